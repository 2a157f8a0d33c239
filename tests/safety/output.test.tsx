import { Box, Text, useDrag, useInput, useMouse } from 'inkpaw';
import { type ReactElement, useRef } from 'react';
import { expect, test } from 'vitest';
import { DEFAULT_MODES, Emulator } from '../support/emulator.ts';
import { renderOn } from './emulated.ts';

test('tracking falls to the level still needed, with SGR reports, and raw mode comes first', async () => {
  function Hovered(): ReactElement {
    return <Text>{String(useMouse().x)}</Text>;
  }
  function Dragged(): ReactElement {
    const ref = useRef(null);
    useDrag(ref, {});
    return <Box ref={ref} />;
  }
  const screen = new Emulator();
  const rawWhenAsked: boolean[] = [];
  screen.xterm.parser.registerCsiHandler({ prefix: '?', final: 'h' }, ([mode]) => {
    if (mode === 1006) rawWhenAsked.push(screen.stdin.isRaw);
    return false;
  });
  const listeners = [
    <Text key="click" onClick={() => {}} />,
    <Dragged key="drag" />,
    <Hovered key="hover" />,
  ];
  const app = renderOn(screen, null);
  for (const [count, mouse] of [[3, 'any'] as const, [2, 'drag'] as const, [0, 'none'] as const]) {
    app.rerender(listeners.slice(0, count));
    await app.waitUntilRenderFlush();
    expect(screen.modes()).toMatchObject({ mouse, sgrMouse: count > 0 });
  }
  expect(rawWhenAsked).toEqual([true]);
});

test('the kitty keyboard is pushed on the alternate screen, and popped before leaving it', async () => {
  function Keys(): null {
    useInput(() => {});
    return null;
  }
  const screen = new Emulator({ kittyKeyboard: true });
  const app = renderOn(screen, <Keys />, { alternateScreen: true, kittyKeyboard: { mode: 'auto' } });
  await screen.waitFor(() => screen.modes().kittyKeyboardDepth === 1);
  app.unmount();
  expect(screen.output).toMatch(/\x1b\[\?1049h.*\x1b\[>5u.*\x1b\[<u.*\x1b\[\?1049l/s);
  expect(screen.modes()).toEqual(DEFAULT_MODES);
});

test('a terminal that answers nothing gets its frame at once, and no query that it might print', async () => {
  const screen = new Emulator({ replies: false });
  const app = renderOn(screen, <Text onClick={() => {}}>hello</Text>, { kittyKeyboard: { mode: 'auto' } });
  expect(screen.text()).toBe('hello');
  await screen.waitForMouse();
  app.unmount();
  await app.waitUntilExit();
  expect(screen.output).toContain('\x1b[?2026h');
  expect(screen.output).not.toMatch(/\$p|\x1b\[\?6n/);
  expect([screen.modes(), screen.stdin.isRaw]).toEqual([DEFAULT_MODES, false]);
});

test.each([false, true])(
  'the bottom right cell is written with wrapping off (full: %s)',
  (alternateScreen) => {
    const screen = new Emulator({ columns: 4, rows: 2 });
    renderOn(screen, <Text>{'abcd\nefgZ'}</Text>, { alternateScreen });
    expect([screen.text(), screen.scrollback(), screen.modes().autoWrap]).toEqual(['abcd\nefgZ', [], true]);
    const before = screen.output.slice(0, screen.output.indexOf('Z'));
    expect(before.lastIndexOf('\x1b[?7l')).toBeGreaterThan(before.lastIndexOf('\x1b[?7h'));
  },
);

test.each(['⚠️', '👍🏽'])('the row stays aligned after %s on a terminal that knows no clusters', (cluster) => {
  const screen = new Emulator();
  screen.xterm.unicode.activeVersion = '6';
  renderOn(screen, <Text>{`${cluster}|${cluster}${cluster}end`}</Text>);
  expect([screen.cellAt(2, 0).text, screen.cellAt(7, 0).text]).toEqual(['|', 'e']);
});

test.each([
  [undefined, '±±±±'],
  [2, '±±'],
] as const)('with ambiguousWidth %s, four columns hold %s', (ambiguousWidth, row) => {
  const screen = new Emulator({ columns: 4 });
  renderOn(screen, <Text>±±±±</Text>, { ambiguousWidth });
  expect(screen.lines()[0]?.replaceAll(' ', '')).toBe(row);
});

test('a wide character never starts in the last column, and half of one is a space', () => {
  const screen = new Emulator({ columns: 5 });
  renderOn(
    screen,
    <>
      <Box width={9} flexShrink={0}>
        <Text>漢字漢字</Text>
      </Box>
      <Text>漢字</Text>
      <Box position="absolute" top={1} left={1}>
        <Text>x</Text>
      </Box>
    </>,
  );
  expect(screen.text()).toBe('漢字\n x字');
});
