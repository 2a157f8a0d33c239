import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  Box,
  renderToString,
  ScrollView,
  type SuspendTerminal,
  type TabProgress,
  Text,
  useApp,
  useInput,
  useNotify,
  useTabProgress,
  useTerminalColors,
  useTerminalFeatures,
} from 'inkpaw';
import { type ReactElement, useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { DEFAULT_MODES, Emulator } from '../support/emulator.ts';
import { renderOn } from './emulated.ts';

/** A terminal that also gives its name and its colours. */
class Talkative extends Emulator {
  colors = { 10: '0000/0000/0000', 11: 'ffff/ffff/ffff' };

  constructor(name = 'unheard-of 1.0') {
    super();
    const { parser } = this.xterm;
    const say = (text: string): boolean => {
      this.reply(text);
      return true;
    };
    for (const code of [10, 11] as const)
      parser.registerOscHandler(code, () => say(`\x1b]${code};rgb:${this.colors[code]}\x1b\\`));
    parser.registerCsiHandler({ prefix: '>', final: 'q' }, () => say(`\x1bP>|${name}\x1b\\`));
  }
}

function Keys({ isActive = true }): ReactElement {
  const [typed, setTyped] = useState('');
  useInput((input) => setTyped((before) => before + input), { isActive });
  return <Text>typed [{typed}]</Text>;
}

function Colors({ reads = true }): ReactElement {
  const { scheme, foreground, background } = useTerminalColors();
  return (
    <>
      <Text>{`${scheme} ${foreground} ${background}`}</Text>
      <Keys isActive={reads} />
    </>
  );
}

describe('useTerminalColors', () => {
  test('has the colours in the first frame', async () => {
    const screen = new Talkative();
    await renderOn(screen, <Colors />).waitUntilRenderFlush();
    expect(screen.text()).toBe('light #000000 #ffffff\ntyped []');
    expect(screen.output).not.toContain('undefined');
  });

  test.each([
    ['reports a new theme', '\x1b[?997;1n', '\x1b[?2031'],
    ['regains the focus', '\x1b[O\x1b[I', '\x1b[?1004'],
  ])('follows a terminal that %s', async (_, report, mode) => {
    const screen = new Talkative();
    const app = renderOn(screen, <Colors />);
    await screen.waitFor('light');
    expect(screen.output).toContain(`${mode}h`);
    screen.colors = { 10: 'cd/d6/f4', 11: '1e/1e/2e' };
    screen.send(report);
    await screen.waitFor('dark #cdd6f4 #1e1e2e\ntyped []');
    app.unmount();
    expect(screen.output).toContain(`${mode}l`);
  });

  test('draws without an answer, and takes a late one without typing it', async () => {
    const screen = new Emulator({ replies: false });
    renderOn(screen, <Colors />);
    await screen.waitFor('undefined undefined undefined');
    screen.send('\x1b]10;rgb:ffff/ffff/ffff\x07\x1b]11;rgb:0000/0000/0000\x07\x1b[?62ck');
    await screen.waitFor('dark #ffffff #000000\ntyped [k]');
  });

  test('takes the reported scheme where the terminal gives no colours', async () => {
    const screen = new Emulator();
    await renderOn(screen, <Colors />).waitUntilRenderFlush();
    screen.send('\x1b[?997;2n');
    await screen.waitFor('light undefined undefined');
  });

  test('asks only once the app reads input, and not for an app that does not use it', async () => {
    const screen = new Talkative();
    const app = renderOn(screen, <Keys />);
    app.rerender(<Keys isActive={false} />);
    await nextTurn();
    app.rerender(<Colors reads={false} />);
    await app.waitUntilRenderFlush();
    expect(screen.output).not.toMatch(/\x1b\]1|2031/);
    app.rerender(<Colors />);
    await screen.waitFor('light');
  });

  test('colorScheme overrides the scheme, and spares the first frame its wait', async () => {
    const screen = new Talkative();
    renderOn(screen, <Colors />, { colorScheme: 'dark' });
    expect(screen.text()).toContain('dark undefined undefined');
    await screen.waitFor('dark #000000 #ffffff');
  });

  test('knows nothing in a string', () => {
    expect(renderToString(<Colors />)).toContain('undefined undefined undefined');
  });
});

function Task({ progress, message }: { progress?: TabProgress; message?: string }): ReactElement {
  const notify = useNotify();
  const { hyperlinks, images } = useTerminalFeatures();
  useTabProgress(progress);
  useEffect(() => {
    if (message) notify(message, { title: 'Build' });
  }, [notify, message]);
  return (
    <>
      <Text>{`links ${hyperlinks}, images ${images}`}</Text>
      <Keys />
    </>
  );
}

const commandsIn = (screen: Emulator): string[] => screen.output.match(/(?<=\x1b\])[^\x07\x1b]*/g) ?? [];

test.each([
  ['kitty(0.41.1)', 'links true, images true', /^99;i=.*:d=0;Build 99;i=.*:p=body;Done$/],
  ['kitty(0.26.5)', 'links true, images false', /^99;.*Done$/],
  ['ghostty 1.2.0', 'links true, images true', /^777;notify;Build;Done 9;4;1;50$/],
  ['iTerm2 3.5.0', 'links true, images false', /^9;Build: Done$/],
  ['tmux 3.3a', 'links false, images false', /^$/],
])('%s is sent only what it understands', async (name, features, commands) => {
  const screen = new Talkative(name);
  await renderOn(screen, <Task progress={0.5} message="Done" />).waitUntilRenderFlush();
  expect(screen.text()).toBe(`${features}\ntyped []`);
  expect(commandsIn(screen).join(' ')).toMatch(commands);
});

test('progress follows the newest task, and is cleared at the end', async () => {
  const screen = new Talkative('ghostty 1.2.0');
  const tasks = (first: TabProgress, second?: TabProgress) => (
    <>
      <Task progress={first} />
      {second !== undefined && <Task progress={second} />}
    </>
  );
  const app = renderOn(screen, tasks('busy'));
  await app.waitUntilRenderFlush();
  for (const next of [tasks(0.251), tasks(0.252), tasks(0.3, 'error'), tasks(0.4, 'error'), tasks(7)]) {
    app.rerender(next);
    await app.waitUntilRenderFlush();
  }
  app.unmount();
  const steps = commandsIn(screen).map((command) => command.replace('9;4;', ''));
  expect(steps).toEqual(['3', '1;25', '1;30', '2', '1;40', '1;100', '0']);
});

test('a wrong kind of progress is named', () => {
  expect(() => renderToString(<Task progress={'half' as never} />)).toThrow('not "half"');
});

test("xterm is given the X cursor font's name for a shape", async () => {
  const screen = new Talkative('XTerm(379)');
  renderOn(screen, <Text cursor="pointer">link</Text>);
  await screen.waitForMouse();
  screen.hover('link');
  await screen.waitFor(() => screen.modes().pointerShape === 'hand2');
});

describe('nativeScroll', () => {
  function Chat(): ReactElement {
    const [clicks, setClicks] = useState(0);
    return (
      <Box flexDirection="column">
        <ScrollView height={1}>
          <Text>{'one\ntwo\nthree\nfour\nfive'}</Text>
        </ScrollView>
        <Text onClick={() => setClicks(clicks + 1)}>clicks {clicks}</Text>
        <Keys />
      </Box>
    );
  }

  test('gives an unused wheel to the terminal until the next key', async () => {
    const screen = new Emulator();
    renderOn(screen, <Chat />, { nativeScroll: true });
    await screen.waitForMouse();
    screen.wheel('one', 'down');
    await screen.waitFor(() => !screen.text().includes('one'));
    expect(screen.modes().mouse).not.toBe('none');

    screen.wheel('clicks', 'up');
    await screen.waitFor(() => screen.modes().mouse === 'none');
    // A click that was already on its way, and Shift alone, which scrolls no terminal back.
    screen.send('\x1b[<0;1;2M\x1b[<0;1;2m\x1b[57441;2u');
    await nextTurn();
    expect(screen.modes().mouse).toBe('none');
    screen.send('k');
    await screen.waitFor('clicks 0\ntyped [k]');
    await screen.waitForMouse();
    screen.click('clicks');
    await screen.waitFor('clicks 1');
  });

  test.each([{}, { nativeScroll: true, alternateScreen: true }])(
    'keeps the mouse with %j',
    async (options) => {
      const screen = new Emulator();
      renderOn(screen, <Chat />, options);
      await screen.waitForMouse();
      screen.wheel('clicks', 'up');
      screen.click('clicks');
      await screen.waitFor('clicks 1');
      expect(screen.modes().mouse).not.toBe('none');
    },
  );
});

describe.each([true, false])('when setRawMode throws once in suspendTerminal (mouse: %s)', (mouse) => {
  test.each([
    ['leaving', false],
    ['coming back', true],
  ])('on %s, the app goes on and can suspend again', async (_, failingMode) => {
    let suspendTerminal: SuspendTerminal | undefined;
    function App(): ReactElement {
      ({ suspendTerminal } = useApp());
      return (
        <Box onClick={() => {}}>
          <Keys />
        </Box>
      );
    }
    const screen = new Emulator();
    await renderOn(screen, <App />, { mouse }).waitUntilRenderFlush();
    const { stdin } = screen;
    const setRawMode = stdin.setRawMode.bind(stdin);
    const spy = vi.spyOn(stdin, 'setRawMode').mockImplementation((isRaw) => {
      if (isRaw !== failingMode) return setRawMode(isRaw);
      spy.mockImplementation(setRawMode);
      throw new Error('refused');
    });
    await expect(suspendTerminal?.(() => {})).rejects.toThrow('refused');
    screen.send('k');
    await screen.waitFor('typed [k]');
    await suspendTerminal?.(() => expect([screen.modes(), stdin.isRaw]).toEqual([DEFAULT_MODES, false]));
    expect([screen.text(), stdin.isRaw]).toEqual(['typed [k]', true]);
  });
});
