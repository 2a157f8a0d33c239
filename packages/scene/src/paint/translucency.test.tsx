import { Box, Canvas, Layer, render, ScrollView, Text, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Emulator } from '../../../../tests/support/emulator.ts';

/** Text of #272c36 on #fcfcfa. */
const LIGHT = { colorScheme: 'light' };
const PICTURE_CELL = <Text color="ansi256(99)">{'\u{10eeee}\u0305\u0305'}</Text>;

const over = (text, props, children) => (
  <Box backgroundColor="#000000" width={10}>
    <Text color="#ffffff">{text}</Text>
    <Box position="absolute" left={1} width={4} height={1} {...props}>
      {children}
    </Box>
  </Box>
);

describe('opacity', () => {
  const faded = (opacity, text = <Text color="#000000">hi</Text>) => <Box opacity={opacity}>{text}</Box>;

  test("fades toward the terminal's background, which stays its own", async () => {
    const app = await mount(faded(0.5), LIGHT);
    expect(app.cellAt('hi')).toMatchObject({ color: '#7e7e7d', backgroundColor: undefined, dimColor: false });
    await app.rerender(faded(0.5, faded(0.5)));
    expect(app.cellAt('hi').color).toBe('#bdbdbc');
    await app.rerender(faded(0.5, <Text inverse>hi</Text>));
    expect(app.cellAt('hi')).toMatchObject({ color: '#fcfcfa', backgroundColor: '#929498', inverse: false });
  });

  test.each([{}, { colorScheme: 'dark', colorLevel: 1 }, { ...LIGHT, colorLevel: 0 }])(
    'is dim with %j',
    async (options) => {
      expect((await mount(faded(0.5), options)).cellAt('hi').dimColor).toBe(true);
    },
  );

  test.each([1, 7, Number.NaN, undefined])('%s changes nothing', async (opacity) => {
    expect((await mount(faded(opacity), LIGHT)).cellAt('hi').color).toBe('#000000');
  });

  test('tints the text beneath a background, and lays its own text over it', async () => {
    const app = await mount(
      over('abcdefg', { opacity: 0.5, backgroundColor: '#ff0000' }, <Text color="#00ff00">X</Text>),
    );
    expect(app.text().trim()).toBe('aXcdefg');
    expect([1, 2, 5].map((x) => app.cellAt(x, 0))).toMatchObject([
      { color: '#008000', backgroundColor: '#800000' },
      { color: '#ff8080', backgroundColor: '#800000' },
      { color: '#ffffff', backgroundColor: '#000000' },
    ]);
  });

  test.each([
    [0.5, 'abcdefg'],
    [0.8, 'a    fg'],
  ])('of %d, where it cannot blend, leaves "%s"', async (opacity, expected) => {
    const app = await mount(over('abcdefg', { opacity, backgroundColor: 'red' }), { colorLevel: 1 });
    expect(app.text().trim()).toBe(expected);
    expect(app.cellAt(2, 0)).toMatchObject({ backgroundColor: 'red', dimColor: true });
  });

  test('shows a wide character beneath unless it writes on half of it', async () => {
    const app = await mount(
      over(
        '漢字漢字',
        { opacity: 0.5, backgroundColor: '#ff0000', paddingLeft: 2 },
        <Text color="red">x</Text>,
      ),
    );
    expect(app.text().trim()).toBe('漢 x漢字');
  });

  test('at 0 shows nothing, and still takes the pointer', async () => {
    const onClick = vi.fn();
    const app = await mount(
      over('漢字漢字', { opacity: 0, backgroundColor: 'red', onClick }, <Text>xy</Text>),
    );
    expect(app.ansi()).toBe((await mount(over('漢字漢字'))).ansi());
    await app.click({ x: 2, y: 0 });
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('lets the app show through a layer', async () => {
    const app = await mount(
      <>
        <Text>below</Text>
        <Layer placement="top-start" width={5} height={1} opacity={0.5} />
      </>,
      LIGHT,
    );
    expect(app.cellAt('below').color).toBe('#929498');
  });
});

test("in 16 colours on a light background, faded text and a scrollbar's track are gray", async () => {
  const app = await mount(
    <ScrollView width={5} height={3}>
      <Box opacity={0.5} height={9}>
        <Text>hi</Text>
      </Box>
    </ScrollView>,
    { ...LIGHT, colorLevel: 1 },
  );
  const gray = { color: 'gray', dimColor: false };
  expect([app.cellAt('hi'), app.cellAt(4, 2)]).toMatchObject([gray, { ...gray, text: '│' }]);
});

describe('a backdrop', () => {
  const tree = (backdrop, count = 0) => (
    <Box flexDirection="column" height={10}>
      <Text bold>title</Text>
      <Text backgroundColor="#000000">count {count}</Text>
      <Layer backdrop={backdrop}>
        <Text>dialog</Text>
      </Layer>
    </Box>
  );

  test('fades what is under its layer, for as long as it is set', async () => {
    const app = await mount(tree(true), LIGHT);
    expect(['title', 'count', 'dialog'].map((text) => app.cellAt(text))).toMatchObject([
      { color: '#929498', backgroundColor: undefined },
      { backgroundColor: '#7e7e7d' },
      { color: undefined, dimColor: false },
    ]);
    await app.rerender(tree(1));
    expect(app.cellAt('title').color).toBe('#fcfcfa');
    await app.rerender(tree(false));
    expect(app.cellAt('title').color).toBeUndefined();
  });

  test('dims it where the background is unknown', async () => {
    const app = await mount(tree(true));
    expect([app.cellAt('title').dimColor, app.cellAt('dialog').dimColor]).toEqual([true, false]);
  });

  test('leaves a frame beneath it costing the rows that changed', async () => {
    const onRender = vi.fn();
    const app = await mount(tree(true), { ...LIGHT, onRender });
    await app.rerender(tree(true, 1));
    expect(onRender.mock.lastCall[0].rowsPainted).toBe(1);
    expect(app.cellAt('count 1').backgroundColor).toBe('#7e7e7d');
  });
});

test("a picture's cells keep their colour, which is its id", async () => {
  const app = await mount(
    <Box opacity={0.5}>
      {PICTURE_CELL}
      <Layer backdrop />
    </Box>,
    LIGHT,
  );
  expect(app.cellAt(0, 0)).toMatchObject({ color: 'ansi256(99)', dimColor: false });
});

describe('on a live terminal', () => {
  function Keys({ children }) {
    useKey('q', () => {});
    return children;
  }

  function start(node, options = {}) {
    const screen = new Emulator({ columns: 20, rows: 5 });
    const terminal = { background: 'ffff/ffff/ffff', questions: 0 };
    screen.xterm.parser.registerOscHandler(11, () => {
      terminal.questions++;
      screen.send(`\x1b]10;rgb:0000/0000/0000\x1b\\\x1b]11;rgb:${terminal.background}\x1b\\`);
      return true;
    });
    const { stdin, stdout } = screen;
    const app = render(<Keys>{node}</Keys>, {
      stdin,
      stdout,
      interactive: true,
      patchConsole: false,
      colorLevel: 3,
      ...options,
    });
    onTestFinished(() => app.unmount());
    const show = (next) => {
      app.rerender(<Keys>{next}</Keys>);
      return app.waitUntilRenderFlush();
    };
    return { screen, terminal, show };
  }

  const red = (opacity) => (
    <Canvas width={1} height={1} draw={(context) => context.point(0, 0, { color: '#ff0000', opacity })} />
  );

  test.each([
    [
      'a box',
      (opacity) => (
        <Box opacity={opacity}>
          <Text color="#ff0000">x</Text>
        </Box>
      ),
      '#ff8080',
      '#800000',
    ],
    ['a canvas', red, '#ffbcbc', '#bc0000'],
  ])(
    '%s asks for the colours only once it is translucent, and follows them',
    async (_, node, onWhite, onBlack) => {
      const { screen, terminal, show } = start(node(1));
      await screen.waitFor(() => screen.cellAt(0, 0).color === '#ff0000');
      expect(terminal.questions).toBe(0);
      await show(node(0.5));
      await screen.waitFor(() => screen.cellAt(0, 0).color === onWhite);
      terminal.background = '0000/0000/0000';
      screen.send('\x1b[?997;1n');
      await screen.waitFor(() => screen.cellAt(0, 0).color === onBlack);
    },
  );

  test('inline, rows that join the history under a backdrop are not left dim', async () => {
    const tree = (count, isOpen) => (
      <Box flexDirection="column">
        {Array.from({ length: count }, (_, row) => (
          <Text key={row}>row {row}</Text>
        ))}
        {isOpen && (
          <Layer backdrop placement="bottom-end">
            <Text>ok?</Text>
          </Layer>
        )}
      </Box>
    );
    const { screen, show } = start(tree(8, false), { scrollbackDelay: 0 });
    for (const count of [8, 9, 12]) await show(tree(count, true));
    await show(tree(12, false));
    await screen.waitFor(() => !screen.text().includes('ok?'));
    const { active } = screen.xterm.buffer;
    const rows = Array.from({ length: active.length }, (_, y) => active.getLine(y)).filter((row) =>
      row.translateToString(true),
    );
    expect(rows.map((row) => row.translateToString(true).trim())).toEqual(
      Array.from({ length: 12 }, (_, row) => `row ${row}`),
    );
    expect(rows.map((row) => row.getCell(0).isAttributeDefault())).not.toContain(false);
  });
});
