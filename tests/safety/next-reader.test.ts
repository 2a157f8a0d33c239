import { describe, expect, test } from 'vitest';
import { buildFixture } from '../support/fixture.ts';
import { type Pty, type PtyOptions, spawnShell } from '../support/pty.ts';
import { expectCleanShell } from './shell.ts';

const fixture = buildFixture(new URL('./next-reader.fixture.tsx', import.meta.url));

async function run(command: string, options?: PtyOptions): Promise<Pty> {
  const shell = await spawnShell({ ...options, env: { NODE: process.execPath, APP: await fixture } });
  shell.send(`${command.replace('app', '"$NODE" "$APP"')}\r`);
  return shell;
}

async function start(command: string, options?: PtyOptions): Promise<Pty> {
  const shell = await run(command, options);
  await shell.waitFor('answers:.');
  if (!command.includes('earlier')) await shell.waitForMouse();
  return shell;
}

async function answer(shell: Pty, count: number, text: string): Promise<void> {
  await shell.waitFor(`question ${count}?`);
  shell.send(`${text}\r`);
}

describe('whoever reads stdin next', () => {
  test.each(['readline', 'inquirer', 'child', 'child --dev-tty'])(
    '%s is waited for in suspendTerminal, time after time',
    async (reader) => {
      const shell = await start(`app during ${reader}`);
      for (const [count, shown] of [
        [1, 'answers: a1.'],
        [2, 'answers: a1 a2.'],
      ] as const) {
        shell.send('s');
        await answer(shell, count, `a${count}`);
        await shell.waitFor(shown);
      }
      shell.send('q');
      await expectCleanShell(shell, 0);
    },
  );

  test.each(['readline', 'inquirer', 'data', 'iterator', 'earlier', 'readline --dev-tty'])(
    '%s is waited for after the app',
    async (reader) => {
      const shell = await start(`app after ${reader}`);
      shell.send('q');
      await answer(shell, 1, 'yes');
      await expectCleanShell(shell, 0);
      expect(shell.history()).toMatch(/\ngot q?yes\n/);
    },
  );

  test.each(['readline', 'iterator', 'child'])(
    '%s may start in the statement after unmount',
    async (reader) => {
      const shell = await start(`app during ${reader}`, { lagMs: 50 });
      shell.send('u');
      await answer(shell, 1, 'yes');
      await expectCleanShell(shell, 0);
      expect(shell.history()).toContain('question 1? yes\ngot yes\n');
    },
  );

  test('a listener that the app forgot does not keep the process alive', async () => {
    const shell = await start('app during none --forgetful');
    shell.send('q');
    await expectCleanShell(shell, 0);
  });
});

describe('over a link with a 320 ms round trip, no answer reaches the shell', () => {
  const slow = { lagMs: 160 };

  test.each([
    ['exit()', 'app during none --fullscreen', 'q', 0],
    ['process.exit', 'app during none --fullscreen', 'x', 3],
    ['process.exit, reading /dev/tty', 'echo | app during none --dev-tty', 'x', 3],
    ['process.exit, with no controlling terminal', 'setsid -w app during none', 'x', 3],
  ])('after %s', async (_, command, key, status) => {
    const shell = await start(command, slow);
    shell.send(key);
    await expectCleanShell(shell, status);
  });

  test('when the colours were asked for, and the progress is cleared', async () => {
    const shell = await run('WT_SESSION=1 COLORFGBG="0;15" app during none --extras', slow);
    shell.xterm.parser.registerOscHandler(11, () => {
      shell.send('x\x1b]11;rgb:0000/0000/0000\x07');
      return true;
    });
    await shell.waitFor('scheme light');
    await expectCleanShell(shell, 3);
    expect(shell.output.match(/(?<=\]9;4;)[\d;]+|2031[hl]/g)?.sort()).toEqual([
      '0',
      '1;50',
      '2031h',
      '2031l',
    ]);
  });

  test.each(['', '--fullscreen'])('when the app ends before the first answer %s', async (flag) => {
    const shell = await run(`app brief none ${flag}`, slow);
    await shell.waitFor(() => shell.output.includes('answers'));
    await expectCleanShell(shell, 0);
  });
});

test('over SSH, even an answer that takes more than a second is waited for', async () => {
  const shell = await run('SSH_TTY=$(tty) app brief none', { lagMs: 550 });
  await shell.waitFor(() => shell.output.includes('answers'));
  await expectCleanShell(shell, 0);
});

test.each([
  ['TERM is dumb', 'TERM=dumb app brief none --fullscreen'],
  ['stdin is a stand-in that the terminal does not reach', 'app brief none --stand-in'],
])('no report is turned on and nothing is asked where %s', async (_, command) => {
  const shell = await run(command);
  await shell.waitFor('answers:.');
  await expectCleanShell(shell, 0);
  expect(shell.output).not.toMatch(/\x1b\[(?:\?10\d\dh|6n|>?c|>q)/);
});
