import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { Mouse as OriginalMouse } from 'xterm-mouse';
import { buildFixture, spawnFixture } from '../../../../tests/support/fixture.ts';
import { type MouseClass, openMouse, report } from '../../../../tests/support/mouse-rig.ts';
import { DEFAULT_MODES, type Pty, type PtyOptions, spawnShell } from '../../../../tests/support/pty.ts';
import { Mouse } from './index.ts';

const program = new URL('./mouse.fixture.tsx', import.meta.url);

test.each([
  ['a report cut across reads', ['\x1b[<6', '5;10;5M'], [], ['wheel 10']],
  ['repeated wheel steps', [report(65, 1).repeat(3)], ['wheel 1'], ['wheel 1', 'wheel 1', 'wheel 1']],
  ['a pasted report', [`\x1b[200~${report(0, 1)}\x1b[201~`], ['press 1'], []],
  ['a drag outside the window', [report(32, -2)], [], ['drag -2']],
  [
    'a release at NaN',
    [report(0, 4), report(32, 'NaN'), report(32, 'NaN', 'm')],
    ['press 4'],
    ['press 4', 'release 4'],
  ],
  ['button 3 going down', [report(3, 1)], ['press 1'], ['release 1']],
  ['a release of the wheel', [report(66, 1, 'm')], ['release 1'], []],
  ['the legacy wheel with Ctrl', ['\x1b[Mp!!'], ['press 1'], ['wheel 1']],
  ['odd motion', [report(35, 1, 'm'), report(96, 2)], ['release 1', 'drag 2'], ['move 1', 'move 2']],
])('%s is read better than by xterm-mouse', async (_, chunks, theirs, ours) => {
  const read = async (Class: MouseClass): Promise<string[]> => {
    const { events, send } = openMouse(Class);
    await send(...chunks);
    return events.map(({ action, x }) => `${action} ${x}`);
  };
  expect({ theirs: await read(OriginalMouse), ours: await read(Mouse) }).toEqual({ theirs, ours });
});

test('destroy ends a stream', async () => {
  const { mouse } = openMouse(Mouse);
  const next = mouse.stream().next();
  mouse.destroy();
  expect(await next).toEqual({ done: true, value: undefined });
});

test('after a listener disables it, the rest of the read is dropped', async () => {
  const { mouse, events, send } = openMouse(Mouse);
  mouse.on('press', mouse.disable);
  await send(report(0, 1) + report(32, 2));
  expect(events).toMatchObject([{ action: 'press' }]);
});

test('a terminal that goes away disables it quietly', () => {
  const { mouse, terminal } = openMouse(Mouse);
  terminal.stdin.emit('error', Object.assign(new Error('read EIO'), { code: 'EIO' }));
  expect(mouse.isEnabled()).toBe(false);
});

test('a threshold that no click could meet is refused', () => {
  expect(() => new Mouse({ clickDistanceThreshold: Number.NaN })).toThrow('clickDistanceThreshold must be');
});

test('it does not load React', async () => {
  expect(await readFile(await buildFixture(program), 'utf8')).not.toMatch(/["']react[-"'/]/);
});

describe('in a real terminal', () => {
  async function runInShell(options?: PtyOptions): Promise<{ shell: Pty; pid: number }> {
    const shell = await spawnShell(options);
    shell.send(`node ${await buildFixture(program)}\r`);
    await shell.waitFor(/pid \d+\./);
    return { shell, pid: Number(/pid (\d+)/.exec(shell.text())?.[1]) };
  }

  test.each([
    ['destroy', 'q', 0],
    ['process.exit', 'x', 3],
    ['an uncaught error', 't', 1],
  ])('clicks land, and %s puts the terminal back', async (_, key, code) => {
    const app = await spawnFixture(program);
    await app.waitFor('pid');
    app.click({ x: 4, y: 2 });
    await app.waitFor('left click at 5,3');
    app.send(key);
    expect(await app.waitForExit()).toEqual({ code, signal: 0 });
    expect(app.modes()).toEqual(DEFAULT_MODES);
  });

  test.each([
    ['SIGHUP', 1],
    ['SIGINT', 2],
    ['SIGTERM', 15],
  ] as const)('%s puts the terminal back and still ends the process', async (name, signal) => {
    const app = await spawnFixture(program);
    await app.waitFor('pid');
    app.kill(name);
    expect(await app.waitForExit()).toMatchObject({ signal });
    expect(app.modes()).toEqual(DEFAULT_MODES);
  });

  test('closing the window ends the program', async () => {
    const app = await spawnFixture(program);
    await app.waitFor('pid');
    app.hangUp();
    // Either the signal or the end of input may come first.
    expect([0, 1]).toContain((await app.waitForExit()).signal);
  });

  test('reports in flight over a slow link do not reach the shell', async () => {
    const { shell } = await runInShell({ lagMs: 30 });
    shell.send('q');
    await shell.waitFor(() => {
      shell.hover({ x: 9, y: 9 });
      return shell.modes().mouse === 'none';
    });
    await shell.waitForPrompt();
    shell.send('echo clean$?\r');
    await shell.waitFor('clean0');
    expect(shell.text()).not.toMatch(/35;10|\[\?/);
  });

  test('the shell has the terminal while the program is stopped, and clicks land after fg', async () => {
    const { shell, pid } = await runInShell();
    process.kill(pid, 'SIGTSTP');
    await shell.waitForPrompt();
    expect(shell.modes()).toEqual(DEFAULT_MODES);
    shell.send('fg\r');
    await shell.waitForMouse();
    shell.click({ x: 0, y: 0 });
    await shell.waitFor('left click at 1,1');
  });
});
