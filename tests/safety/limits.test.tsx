import { MAX_PASTE_BYTES, MAX_SEQUENCE_BYTES } from '@inkpaw/input';
import { countYogaNodes, DEEPEST_NESTING } from '@inkpaw/scene';
import { Box, Canvas, Layer, ScrollView, Text, useInput, usePaste } from 'inkpaw';
import { type ReactElement, type ReactNode, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { DEFAULT_MODES, Emulator } from '../support/emulator.ts';
import { renderOn } from './emulated.ts';

type Wrapper = (inner: ReactNode) => ReactElement;

const nest = (depth: number, wrap: Wrapper, leaf: ReactElement): ReactElement =>
  Array.from({ length: depth }).reduce<ReactElement>((inner) => wrap(inner), leaf);

/** The app ends with this error on a restored screen, and the next one works. */
async function expectRefused(node: ReactNode, message: RegExp): Promise<void> {
  const screen = new Emulator({ columns: 200 });
  const nodes = countYogaNodes();
  await expect(renderOn(screen, node).waitUntilExit()).rejects.toThrow(message);
  expect(screen.history()).toMatch(message);
  expect([screen.modes(), countYogaNodes()]).toEqual([DEFAULT_MODES, nodes]);
  renderOn(screen, <Text>still works</Text>);
  await screen.waitFor('still works');
}

describe('nesting', () => {
  const WRAPPERS: [name: string, wrap: Wrapper, levels?: number][] = [
    ['rows', (inner) => <Box>{inner}</Box>],
    [
      'growing columns',
      (inner) => (
        <Box flexDirection="column" flexGrow={1}>
          {inner}
        </Box>
      ),
    ],
    ['wrapping rows', (inner) => <Box flexWrap="wrap">{inner}</Box>],
    ['baselines', (inner) => <Box alignItems="baseline">{inner}</Box>],
    ['absolute boxes', (inner) => <Box position="absolute">{inner}</Box>],
    ['scroll views', (inner) => <ScrollView>{inner}</ScrollView>, 2],
    ['layers', (inner) => <Layer>{inner}</Layer>],
    ['texts', (inner) => <Text>{inner}</Text>],
  ];

  test.each(WRAPPERS)('of %s up to the limit is laid out and clicked', async (_name, wrap, levels = 1) => {
    const screen = new Emulator();
    let clicks = 0;
    const leaf = <Text onClick={() => clicks++}>deep 漢字 text</Text>;
    renderOn(screen, <Box height={3}>{nest((DEEPEST_NESTING - 2) / levels, wrap, leaf)}</Box>);
    await screen.waitFor('deep 漢字 text');
    await screen.waitForMouse();
    screen.click('deep');
    await screen.waitFor(() => clicks === 1);
  });

  test('past the limit is refused', async () => {
    const tree = nest(DEEPEST_NESTING, (inner) => <Box>{inner}</Box>, <Text>deep</Text>);
    await expectRefused(tree, /nested more than 300 deep/);
  });
});

test('a frame of too many cells is refused', () =>
  expectRefused(<Box height={1_000_000} />, /over the limit of 16000000 cells/));

test('a canvas of too many cells is refused', () =>
  expectRefused(
    <Canvas width={2000} height={2000} draw={() => {}} />,
    /canvas>? of 2000.+2000.* is over the limit/i,
  ));

describe('a size that makes no sense', () => {
  const PROPS = 'width height minWidth minHeight maxWidth maxHeight padding margin gap top left'
    .concat(' flexGrow flexShrink flexBasis aspectRatio zIndex')
    .split(' ');

  test.each([Number.NaN, Infinity, -Infinity, -5, -1e30, 0.3])('%d breaks no frame', async (value) => {
    const screen = new Emulator();
    const app = renderOn(screen, null);
    for (const prop of PROPS) {
      for (const Component of [Box, ScrollView, Layer]) {
        app.rerender(
          <>
            <Box height={5} overflow="hidden">
              <Component borderStyle="single" backgroundColor="red" {...{ [prop]: value }}>
                <Text>some words</Text>
              </Component>
            </Box>
            <Text>{`${' '.repeat(30)}after ${prop}`}</Text>
          </>,
        );
        await app.waitUntilRenderFlush();
        expect(screen.output).not.toMatch(/NaN|Infinity|ERROR/);
      }
    }
    app.rerender(<Text>the end</Text>);
    await screen.waitFor(/^the end$/);
  });

  test.each([
    [0, false],
    [0, true],
    [1, false],
    [1, true],
  ])('a window of %i cells recovers when it grows (full screen: %s)', async (size, alternateScreen) => {
    const screen = new Emulator({ columns: 10, rows: 4 });
    Object.assign(screen.stdout, { columns: size, rows: size });
    let clicks = 0;
    const button = (
      <Box borderStyle="single" onClick={() => clicks++}>
        <Text>漢字 ok</Text>
      </Box>
    );
    await renderOn(screen, button, { alternateScreen }).waitUntilRenderFlush();
    screen.resize(12, 6);
    await screen.waitFor('┌──────────┐\n│漢字 ok   │\n└──────────┘');
    screen.click('ok');
    await screen.waitFor(() => clicks === 1);
  });
});

describe('long input', () => {
  function Counter(): ReactElement {
    const [pasted, setPasted] = useState(0);
    const [typed, setTyped] = useState('');
    usePaste((text) => setPasted(text.length));
    useInput((input) => setTyped((before) => before + input));
    return <Text>{`pasted ${pasted}, typed "${typed}"`}</Text>;
  }

  async function start(): Promise<Emulator> {
    const screen = new Emulator({ columns: 120 });
    renderOn(screen, <Counter />);
    await screen.waitFor(() => screen.modes().bracketedPaste);
    return screen;
  }

  test('a 10 MB paste arrives whole', async () => {
    const screen = await start();
    screen.paste('\x1b[A word\r'.repeat(1_000_000).padEnd(10_000_000));
    await screen.waitFor('pasted 10000000, typed ""');
  });

  test.each([
    ['paste', '\x1b[200~', MAX_PASTE_BYTES, '\x1b[201~', /paste was dropped.*64 MiB/],
    ['sequence', '\x1b]11;', MAX_SEQUENCE_BYTES, '\x07', /sequence.*1 MiB/],
  ])('a %s past its limit is refused in sight of the user', async (_name, opener, limit, closer, message) => {
    const screen = await start();
    for (const chunk of [opener, Buffer.alloc(limit + 1, 'a'), closer, 'k']) screen.send(chunk);
    await screen.waitFor('pasted 0, typed "k"');
    expect(screen.lines()[0]).toMatch(message);
    expect(screen.output).toContain('\x07');
  });

  test('an unfinished paste ends by itself, and the keyboard works again', async () => {
    const screen = await start();
    screen.send('\x1b[200~abc');
    await screen.waitFor('pasted 3');
    screen.send('k');
    await screen.waitFor('typed "k"');
  });

  // Quadratic work on a million characters would take far longer than a test may.
  test.each([
    ['words', 'word '],
    ['one word', 'x'],
    ['spaces', ' '],
    ['wide characters', '漢'],
    ['emoji', '👩‍👩‍👧'],
    ['combining marks', '\u0301'],
    ['colours', '\x1b[31ma\x1b[32mb'],
    ['unfinished escapes', '\x1b[1;'],
  ])('a 1 MB line of %s is wrapped and truncated', async (_name, unit) => {
    const line = `a${unit.repeat(1_000_000 / Buffer.byteLength(unit))}m end`;
    const screen = new Emulator();
    renderOn(
      screen,
      <>
        <ScrollView height={3} stickToBottom>
          <Text>{line}</Text>
        </ScrollView>
        <Text wrap="truncate-middle">{line}</Text>
      </>,
    );
    await screen.waitFor(/end.*\n+a.*end$/);
  });
});
