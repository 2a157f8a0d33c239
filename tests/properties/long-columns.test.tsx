// Long columns are laid out child by child, and partly not until they are looked at.
import { boxOf, subtreeOf } from '@inkpaw/scene';
import { Box, measureElement, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, memo } from 'react';
import { expect, test, vi } from 'vitest';
import { createRandom } from '../support/random-tree.tsx';

const RUNS = Number(process.env.FUZZ_RUNS) || 70;
const FIRST = Number(process.env.FUZZ_SEED ?? 0);
/** Text that spills in over rows that await layout, a hidden box that once had a size, and too wide a child. */
const RARE_SEEDS = [165, 507, 163, 204];
const WORDS = ['a', 'to', 'ink', 'paws', 'terminal', '漢字', 'x\ny'];

const COLUMN = {
  flexDirection: ['column-reverse'],
  gap: [1],
  padding: [1],
  alignItems: ['flex-start', 'flex-end'],
  justifyContent: ['flex-end'],
  flexGrow: [1],
  flexShrink: [0],
};
const CHILD = {
  flexDirection: ['row'],
  marginTop: [1],
  marginBottom: [1, 2],
  marginLeft: [2],
  paddingX: [1],
  borderStyle: ['round'],
  width: [10, 50],
  maxWidth: [12],
  height: [2, 3],
  minHeight: [2],
  maxHeight: [3],
  flexShrink: [0],
  flexGrow: [1],
  alignSelf: ['flex-start', 'flex-end'],
  display: ['none'],
  position: ['absolute', 'sticky'],
  top: [-1, 0, 1],
  overflow: ['hidden'],
  zIndex: [1],
  backgroundColor: ['blue'],
};
/** What makes the children of a column depend on each other. */
const ENTANGLING = {
  height: ['100%'],
  marginTop: [-1, -3],
  marginBottom: [-1],
  flexWrap: ['wrap'],
  position: ['static'],
};

const FRAMES = [
  (props, rows) => (
    <ScrollView height={10} {...props}>
      {rows}
    </ScrollView>
  ),
  (props, rows) => (
    <ScrollView height={10} stickToBottom borderStyle="single">
      <Box height={1} flexShrink={0} />
      <Box flexDirection="column" {...props}>
        {rows}
      </Box>
      <Box height={1} flexShrink={0} />
    </ScrollView>
  ),
  (props, rows) => (
    <Box height={10}>
      <Box width={6} flexShrink={0} />
      <ScrollView flexGrow={1} {...props}>
        {rows}
      </ScrollView>
    </Box>
  ),
  (props, rows) => (
    <ScrollView axis="both" height={10} {...props}>
      {rows}
    </ScrollView>
  ),
  (props, rows) => (
    <Box flexDirection="column" {...props}>
      {rows}
    </Box>
  ),
  (props, rows) => (
    <Box height={10} overflow="hidden" flexDirection="column" contentOffsetY={7}>
      <Box flexDirection="column" {...props} flexShrink={0}>
        {rows}
      </Box>
    </Box>
  ),
];

/** In these, Yoga also asks how wide the column would like to be. */
const LOOSE_FRAMES = [
  (props, rows) => (
    <Box height={10}>
      <ScrollView {...props}>{rows}</ScrollView>
      <Box width={4} flexShrink={0} backgroundColor="red" />
    </Box>
  ),
  (props, rows) => (
    <Box height={10}>
      <Box width={3} flexShrink={0} />
      <Box flexDirection="column" flexGrow={1}>
        <ScrollView flexGrow={1} stickToBottom {...props}>
          {rows}
        </ScrollView>
      </Box>
    </Box>
  ),
  (props, rows) => (
    <Box flexDirection="column" alignItems="flex-start">
      <ScrollView maxHeight={10} {...props}>
        {rows}
      </ScrollView>
    </Box>
  ),
  (props, rows) => (
    <Box>
      <Box flexDirection="column" {...props} flexShrink={0}>
        {rows}
      </Box>
      <Box width={4} flexShrink={0} backgroundColor="red" />
    </Box>
  ),
  (props, rows) => (
    <ScrollView height={10} alignItems="flex-start">
      <Box flexDirection="column" {...props}>
        {rows}
      </Box>
    </ScrollView>
  ),
];

const Row = memo(function Row({ node }) {
  if (!node.children)
    return (
      <Text testID={node.key} wrap="prose">
        {node.text}
      </Text>
    );
  const Container = node.scrolls ? ScrollView : Box;
  const isRow = node.props.flexDirection === 'row';
  // Text that shrinks splits cells, and Yoga then rounds by the layouts that came before.
  const children = node.children.map((child) => (
    <Box key={child.key} flexDirection="column" flexShrink={0} width={isRow ? 8 : undefined}>
      <Row node={child} />
    </Box>
  ));
  // A view as wide as its content keeps or loses its scrollbar by what came before.
  const width = node.scrolls ? { width: 14 } : {};
  return (
    <Container flexDirection="column" {...node.props} {...width} testID={node.key}>
      {children}
    </Container>
  );
});

function* history(seed) {
  const random = createRandom(seed);
  let keys = 0;
  const words = () => Array.from({ length: random.int(1, 9) }, () => random.pick(WORDS)).join(' ');
  const someOf = (choices, most) => {
    const picked = Array.from({ length: random.int(0, most) }, () => random.pick(Object.entries(choices)));
    return Object.fromEntries(picked.map(([name, values]) => [name, random.pick(values)]));
  };
  const kind = random.pick(['plain', 'plain', 'styled', 'styled', 'styled', 'entangled']);
  // Entangled children overflow their column. Were they to shrink, they would split cells.
  const entangling = () => ({
    ...(random.chance(0.03) && someOf(ENTANGLING, 2)),
    flexShrink: 0,
    flexGrow: 0,
  });
  const propsOf = () => ({
    ...someOf(CHILD, kind === 'plain' ? 0 : 2),
    ...(kind === 'entangled' && entangling()),
  });
  const create = (depth = 2) => {
    const key = String(keys++);
    if (depth === 0 || (kind !== 'entangled' && random.chance(0.4))) return { key, text: words() };
    const isLong = depth === 2 && random.chance(0.02);
    const children = Array.from({ length: isLong ? 26 : random.int(1, 2) }, () =>
      create(isLong ? 0 : depth - 1),
    );
    return { key, props: propsOf(), children, scrolls: random.chance(0.02) };
  };
  const change = (node) => {
    if (!node.children) return { ...node, text: random.chance(0.5) ? words() : `${node.text} ${words()}` };
    if (random.chance(0.3)) return { ...node, props: propsOf() };
    const at = random.int(0, node.children.length - 1);
    return { ...node, children: node.children.with(at, change(node.children[at])) };
  };
  const frame = random.pick(seed % 5 >= 3 ? LOOSE_FRAMES : FRAMES);
  let props = someOf(COLUMN, 2);
  let rows = Array.from({ length: random.pick([22, 30, 105, 105]) }, () => create());
  let columns = 30;
  for (let step = 0; step < 8; step++) {
    const tree = frame(
      props,
      rows.map((node) => <Row key={node.key} node={node} />),
    );
    const isHidden = seed % 3 === 1 && (step + seed) % 4 < 2;
    yield { tree, isHidden, columns, wheel: random.int(-4, 4), isRead: random.chance(0.6) };
    if (random.chance(0.3)) columns = random.int(20, 44);
    for (let count = random.int(1, 3); count > 0; count--) {
      const at = random.pick([0, rows.length - 1, random.int(0, rows.length - 1)]);
      random.pick([
        () => (rows = [...rows, create()]),
        () => (rows = rows.toSpliced(at, 0, create())),
        () => (rows = rows.toSpliced(at, 1)),
        () => (rows = rows.with(at, change(rows[at]))),
        () => (rows = rows.with(at, change(rows[at]))),
        () => (rows = rows.toSpliced(at, 1).toSpliced(random.int(0, 20), 0, rows[at])),
        () => (props = random.chance(0.3) ? someOf(COLUMN, 2) : props),
      ])();
    }
  }
}

const elementsIn = (ref) => subtreeOf(ref.current).filter((element) => boxOf(element));
const describe = (element) =>
  `${element.attributes.testID} ${Object.values(measureElement(element))} ${element.scrollWidth},${element.scrollHeight}`;
const withoutThumbs = (text) => text.replaceAll('┃', '│').replaceAll('━', '─');
const picture = (app) => ({
  ansi: app.ansi(),
  hits: Array.from({ length: 10 }, (_, y) =>
    [1, 8, 15].map((x) => app.elementAt(x, y)?.attributes.testID).join(),
  ),
});

test('after any changes, every box and cell of a long column is that of a fresh, whole Yoga layout', async () => {
  const seen = { stacked: 0, estimated: 0 };
  for (const seed of [...Array.from({ length: RUNS }, (_, at) => FIRST + at), ...RARE_SEEDS]) {
    const [ours, whole] = [createRef(), createRef()];
    const page = (ref, tree, isHidden = false) => (
      <Box ref={ref} flexDirection="column" display={isHidden ? 'none' : 'flex'}>
        {tree}
      </Box>
    );
    const app = await mount(null, { columns: 30, rows: 12 });
    for (const { tree, isHidden, columns, wheel, isRead } of history(seed)) {
      await app.rerender(page(ours, tree, isHidden));
      if (columns !== app.columns) await app.resize(columns, 12);
      await app.write(`\x1b[<${wheel < 0 ? 64 : 65};12;3M`.repeat(Math.abs(wheel)));
      seen.stacked += Number(elementsIn(ours).some((element) => boxOf(element).stack));
      seen.estimated += ours.current.scene.layout.stacks.estimated.length;
      if (!isRead) continue;

      const fresh = await mount(page(whole, null), { columns, rows: 12 });
      vi.spyOn(whole.current.scene.layout.stacks, 'consider').mockReturnValue();
      await fresh.rerender(page(whole, tree, isHidden));
      const unasked = app.text();
      expect(elementsIn(ours).map(describe), `seed ${seed}`).toEqual(elementsIn(whole).map(describe));
      const twins = elementsIn(whole);
      for (const [at, view] of elementsIn(ours).entries())
        twins[at].scrollTo(view.scrollLeft, view.scrollTop);
      await Promise.all([app.advanceTime(0), fresh.advanceTime(0)]);
      expect(picture(app), `seed ${seed}`).toEqual(picture(fresh));
      // What was estimated was out of view, so making it exact moves at most the scrollbar's thumb.
      expect(withoutThumbs(unasked), `seed ${seed}`).toBe(withoutThumbs(app.text()));
      await fresh.unmount();
    }
    await app.unmount();
  }
  expect(seen.stacked).toBeGreaterThan(RUNS * 3);
  expect(seen.estimated).toBeGreaterThan(RUNS / 20);
}, 600_000);
