import { boxOf } from '@inkpaw/scene';
import { Box, render, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { cloneElement, createRef } from 'react';
import { expect, test } from 'vitest';
import { Emulator } from '../support/emulator.ts';
import { createRandom, createTrees, Tree } from '../support/random-tree.tsx';

const RUNS = Number(process.env.FUZZ_RUNS ?? 80);
const SIZE = { columns: 30, rows: 12 };
const KINDS = ['box', 'box', 'box', 'box', 'text', 'text', 'text', 'text', 'text', 'scroll', 'canvas'];

const everyCell = (read) =>
  Array.from({ length: SIZE.rows }, (_, y) => Array.from({ length: SIZE.columns }, (_, x) => read(x, y)));

/**
 * The tree without the props that split a cell. Where sizes are fractional, Yoga's rounding depends on
 * the layouts that came before, under Ink too, so only these trees must equal a fresh mount.
 */
function inWholeCells(node) {
  if (node.kind === 'text') {
    return {
      key: `around ${node.key}`,
      kind: 'box',
      props: { flexShrink: 0, flexDirection: 'column' },
      children: [node],
    };
  }
  const splitsCells = ([name, value]) =>
    name === 'flexGrow' || /center|space-|%/.test(name === 'placement' ? '' : value);
  const props = Object.fromEntries(Object.entries(node.props).filter((entry) => !splitsCells(entry)));
  return { ...node, props: { ...props, flexShrink: 0 }, children: node.children.map(inWholeCells) };
}

/** Layers stack in the order they opened, so a tree that is to equal its fresh paint has only one. */
function* history(seed, adjust = inWholeCells) {
  const random = createRandom(seed);
  const trees = createTrees(random, KINDS);
  let main = trees.create(3, 'box');
  let layer = trees.create(1, 'layer');
  let isOpen = false;
  for (let step = 0; step < 10; step++) {
    yield (
      <Box flexDirection="column" maxHeight={SIZE.rows - 1} overflow="hidden">
        <Tree node={adjust(main)} />
        {isOpen && <Tree node={adjust(layer)} />}
      </Box>
    );
    for (let count = random.int(1, 3); count > 0; count--) main = trees.change(main, 3);
    if (random.chance(0.3)) layer = trees.change(layer, 1);
    if (random.chance(0.15)) isOpen = !isOpen;
  }
}

const view = (app) => ({
  text: app.text(),
  ansi: app.ansi(),
  hits: everyCell((x, y) => app.elementAt(x, y)?.attributes.testID ?? '.').map((row) => row.join(' ')),
});

test('after any changes, fractional ones too, the boxes are Yoga’s and painting every row changes nothing', async () => {
  const expectYogaBoxes = (element) => {
    if (!element.yogaNode || element.style.display === 'none') return;
    // Yoga hears of these later. The test of fixed cells below checks their boxes.
    const box = boxOf(element);
    if (element.scene.layout.texts.resized.has(box)) return;
    // Where gaps outgrow a row, Yoga can answer in the hundreds of millions. The scene caps those.
    const { left, top, width, height } = Object.fromEntries(
      Object.entries(element.yogaNode.getComputedLayout()).map(([name, at]) => [name, Math.min(at, 2 ** 28)]),
    );
    expect([box.width, box.height]).toEqual([width | 0, height | 0]);
    if (!box.placeholder) expect([box.left, box.top]).toEqual([left | 0, top | 0]);
    for (const child of element.childNodes) expectYogaBoxes(child);
  };
  for (let seed = 0; seed < RUNS; seed++) {
    const root = createRef();
    const app = await mount(null, SIZE);
    for (const tree of history(seed, (node) => node)) {
      await app.rerender(cloneElement(tree, { ref: root }));
      expectYogaBoxes(root.current);
      const incremental = view(app);
      root.current.scene.damage.addAll();
      await app.resize(SIZE);
      expect(incremental, `seed ${seed}`).toEqual(view(app));
    }
    await app.unmount();
  }
}, 600_000);

test('after any changes, the cells and the hit grid are those of a fresh mount', async () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const app = await mount(null, SIZE);
    for (const tree of history(seed)) {
      await app.rerender(tree);
      const fresh = await mount(tree, SIZE);
      expect(view(app), `seed ${seed}`).toEqual(view(fresh));
      await fresh.unmount();
    }
    await app.unmount();
  }
}, 600_000);

test('texts that change in cells of fixed width, which Yoga is spared, equal a fresh mount', async () => {
  const TEXTS = ['a', 'ab', 'ab cd', 'abcde', 'ab cd ef', '漢字', 'x\ny', 'x\nyz', ''];
  const CELLS = [
    { width: 6 },
    { width: 9, paddingX: 1, borderStyle: 'single' },
    { width: 7, paddingRight: 3, height: 1 },
    { width: 6, justifyContent: 'flex-end' },
    { width: 6, flexDirection: 'column' },
    { width: 8, maxWidth: 4 },
    { width: 5, alignItems: 'flex-end', height: 2 },
    {},
  ];
  let spared = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const random = createRandom(seed);
    const cells = [0, 1, 2].map(() => ({
      props: random.pick(CELLS),
      text: 'a',
      wrap: random.pick(['wrap', 'truncate']),
    }));
    const table = () => (
      <Box testID="row">
        {cells.map(({ props, text, wrap }, at) => (
          <Box key={at} flexShrink={0} {...props}>
            <Text testID={String(at)} wrap={wrap}>
              {text}
            </Text>
          </Box>
        ))}
      </Box>
    );
    const app = await mount(table(), SIZE);
    for (let step = 0; step < 10; step++) {
      Object.assign(
        random.pick(cells),
        random.chance(0.9) ? { text: random.pick(TEXTS) } : { props: random.pick(CELLS) },
      );
      await app.rerender(table());
      spared += app.elementAt(0, 0)?.scene.layout.texts.resized.size ?? 0;
      const fresh = await mount(table(), SIZE);
      expect(view(app), `seed ${seed}`).toEqual(view(fresh));
      await fresh.unmount();
    }
    await app.unmount();
  }
  expect(spared).toBeGreaterThan(RUNS / 2);
}, 600_000);

test('a paragraph that streams in, which is painted only where it grew, equals a fresh mount', async () => {
  const TOKENS = [
    ' a',
    ' word',
    'ing',
    ' 漢字',
    '\u0301',
    '\n',
    ' \x1b[1mbold',
    '\x1b[22m',
    '🐾',
    ' unbreakablewords',
  ];
  for (let seed = 0; seed < RUNS / 4; seed++) {
    const random = createRandom(seed);
    const box = random.pick([
      { flexDirection: 'column', width: 12 },
      { width: 12 },
      { flexDirection: 'column', height: 8 },
    ]);
    const state = { text: '', color: 'red' };
    const paragraph = () => (
      <Box flexShrink={0} {...box}>
        <Text testID="text" color={state.color}>
          {state.text}
        </Text>
      </Box>
    );
    const app = await mount(paragraph(), SIZE);
    for (let step = 0; step < 25; step++) {
      state.text += random.pick(TOKENS);
      if (random.chance(0.1)) state.color = random.pick(['red', 'blue']);
      await app.rerender(paragraph());
      const fresh = await mount(paragraph(), SIZE);
      expect(view(app), `seed ${seed}`).toEqual(view(fresh));
      await fresh.unmount();
    }
    await app.unmount();
  }
}, 600_000);

test.each([false, true])(
  'after any changes, the emulator shows a fresh paint (alternateScreen: %s)',
  async (alternateScreen) => {
    const open = (tree) => {
      const terminal = new Emulator(SIZE);
      const { stdin, stdout } = terminal;
      const options = {
        stdin,
        stdout,
        alternateScreen,
        interactive: true,
        patchConsole: false,
        colorLevel: 3,
      };
      return { terminal, app: render(tree, options) };
    };
    const look = (terminal) => everyCell((x, y) => terminal.cellAt(x, y)).map((row) => JSON.stringify(row));
    for (let seed = 0; seed < RUNS / 4; seed++) {
      const { terminal, app } = open(null);
      for (const tree of history(seed)) {
        app.rerender(tree);
        await app.waitUntilRenderFlush();
        const fresh = open(tree);
        await fresh.app.waitUntilRenderFlush();
        expect(terminal.text(), `seed ${seed}`).toBe(fresh.terminal.text());
        expect(look(terminal), `seed ${seed}`).toEqual(look(fresh.terminal));
        fresh.app.unmount();
      }
      app.unmount();
    }
  },
  600_000,
);
