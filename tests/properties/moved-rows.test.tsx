// Rows that scroll, or that a long column pushes along, are kept and not painted again.
import { Box, Layer, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, useLayoutEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { Picture } from '../../packages/scene/src/paint/picture.ts';
import { createRandom, createTrees, Tree } from '../support/random-tree.tsx';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const FIRST = Number(process.env.FUZZ_SEED ?? 0);
const SIZE = { columns: 24, rows: 16 };
const KINDS = ['box', 'text', 'text', 'text', 'text', 'text', 'scroll', 'canvas'];

const LOOKS = {
  borderStyle: ['single'],
  borderTitle: ['title'],
  borderTop: [false],
  backgroundColor: ['blue'],
  opacity: [0.5],
  padding: [1],
  marginTop: [-1, 1],
  pointerEvents: ['none'],
};
const AROUND = { ...LOOKS, height: [6, 14], overflow: ['hidden'], contentOffsetY: [-1, 2] };
const COLUMN = { ...LOOKS, gap: [1], flexDirection: ['column-reverse'] };

const WINDOWS = [
  ({ offset, ...props }) => <ScrollView height={10} {...props} />,
  ({ offset, ...props }) => <ScrollView height={10} stickToBottom axis="both" {...props} />,
  ({ offset, ...props }) => (
    <Box height={10} flexDirection="column" overflowY="hidden" contentOffsetY={offset} {...props} />
  ),
  ({ offset, ...props }) => <Box flexDirection="column" {...props} />,
];

const NEIGHBOURS = [
  () => null,
  () => null,
  (text) => <Text>{text}</Text>,
  (text, at) => (
    <Box position="absolute" top={at} left={5}>
      <Text>{text}</Text>
    </Box>
  ),
  (text, at) => (
    <Layer anchor={{ x: 8, y: at }} backdrop={at === 3}>
      <Text>{text}</Text>
    </Layer>
  ),
];

const SURROUNDINGS = [
  (props) => <Box flexDirection="column" {...props} />,
  (props) => <Box flexDirection="column" {...props} />,
  (props) => <Box alignItems="flex-start" {...props} />,
  (props) => <ScrollView height={12} {...props} />,
  ({ children }) => <Layer anchor={{ x: 1, y: 1 }}>{children}</Layer>,
];

/** Scrolls after the commit's layout and before its frame. */
function ScrollBy({ views, rows }) {
  useLayoutEffect(() => {
    for (const [at, view] of views.entries()) view.current?.scrollBy(0, rows[at]);
  });
  return null;
}

function* history(seed) {
  const random = createRandom(seed);
  const trees = createTrees(random, KINDS);
  const someOf = (choices) => {
    const picked = Array.from({ length: random.int(0, 2) }, () => random.pick(Object.entries(choices)));
    return Object.fromEntries(picked.map(([name, values]) => [name, random.pick(values)]));
  };
  const depth = random.pick([0, 0, 1, 2]);
  const create = () => ({ node: trees.create(depth), isSticky: seed % 8 === 0 && random.chance(0.2) });
  const [Window, Around, neighbour] = [WINDOWS, SURROUNDINGS, NEIGHBOURS].map(random.pick);
  const views = [createRef(), createRef()];
  const props = { around: someOf(AROUND), window: someOf(LOOKS), column: someOf(COLUMN) };
  let rows = Array.from({ length: random.pick([10, 30, 30, 110]) }, create);
  let [offset, note, noteRow] = [3, 'note', 4];
  for (let step = 0; step < 14; step++) {
    yield (
      <Box flexDirection="column">
        <Text>{'top\n'.repeat(step > 10 ? 2 : 1)}</Text>
        <Around ref={views[1]} {...props.around}>
          <Window ref={views[0]} offset={offset} flexShrink={0} {...props.window}>
            <Box flexDirection="column" flexShrink={0} {...props.column}>
              {rows.map(({ node, isSticky }) => (
                <Box key={node.key} flexShrink={0} {...(isSticky && { position: 'sticky', top: 0 })}>
                  <Tree node={node} />
                </Box>
              ))}
            </Box>
            <Text>end</Text>
          </Window>
          {neighbour(note, noteRow)}
        </Around>
        <ScrollBy views={views} rows={[random.int(-2, 4), random.pick([0, 0, 1, -1])]} />
      </Box>
    );
    for (let count = random.int(0, 2); count > 0; count--) {
      const at = random.pick([0, rows.length - 1, random.int(0, 8), random.int(0, rows.length - 1)]);
      const index = Math.min(at, rows.length - 1);
      random.pick([
        () => (rows = [...rows, create()]),
        () => (rows = rows.toSpliced(index, 0, create())),
        () => (rows = rows.toSpliced(index, Number(rows.length > 1))),
        () => (rows = rows.with(index, { ...rows[index], node: trees.change(rows[index].node, depth) })),
        () => (offset += random.int(-3, 3)),
        () => ([note, noteRow] = [random.pick(['a', 'b\nc', '漢字']), random.int(0, 9)]),
        () => random.chance(0.3) && Object.assign(props, { around: someOf(AROUND), window: someOf(LOOKS) }),
      ])();
    }
  }
}

const picture = (app) => ({
  ansi: app.ansi(),
  hits: Array.from({ length: SIZE.rows }, (_, y) =>
    [0, 2, 6, 9, 23].map((x) => app.elementAt(x, y)?.layoutSlot?.id).join(),
  ),
});

test('after any scrolling and changes, painting every row changes no cell and no target', async () => {
  const moves = vi.spyOn(Picture.prototype, 'moveRow');
  for (let seed = FIRST; seed < FIRST + RUNS; seed++) {
    const root = createRef();
    const app = await mount(null, SIZE);
    for (const tree of history(seed)) {
      await app.rerender(<Box ref={root}>{tree}</Box>);
      await app.write(`\x1b[<${64 + (seed % 2)};3;6M`.repeat(seed % 3));
      const kept = picture(app);
      root.current.scene.damage.addAll();
      await app.resize(SIZE);
      expect(kept, `seed ${seed}`).toEqual(picture(app));
    }
    await app.unmount();
  }
  expect(moves.mock.calls.length).toBeGreaterThan(RUNS * 10);
  moves.mockRestore();
}, 600_000);
