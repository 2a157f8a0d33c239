// The children of a long column that need no flexbox are added up without Yoga.
import { boxOf, subtreeOf } from '@inkpaw/scene';
import { Box, measureElement, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, memo } from 'react';
import { expect, test, vi } from 'vitest';
import { createRandom } from '../support/random-tree.tsx';

const RUNS = Number(process.env.FUZZ_RUNS) || 30;
const WORDS = ['a', 'to', 'ink', 'paws', 'terminal', '漢字', 'x\ny', '', ' ', 'น้ำ'];
const WRAPS = ['wrap', 'wrap', 'prose', 'hard', 'truncate', 'truncate-middle'];
const PROPS = Object.entries({
  margin: [0, 1],
  marginX: [1, 2],
  marginY: [1],
  marginLeft: [0, 3],
  marginBottom: [0, 2],
  padding: [1],
  paddingX: [0, 2],
  paddingRight: [1],
  paddingTop: [0, 1],
  borderStyle: ['round'],
  borderLeft: [false],
  borderTop: [false],
  gap: [1],
  columnGap: [0, 2],
  rowGap: [0, 1],
  width: [1, 4, 12, 25, '100%'],
  minHeight: [1, 4],
  flexShrink: [0],
  flexGrow: [0, 1],
  backgroundColor: ['blue'],
});

const Node = memo(function Node({ node: { text, props, children } }) {
  if (!children) return <Text {...props}>{text}</Text>;
  return (
    <Box {...props}>
      {children.map((child, index) => (
        <Node key={index} node={child} />
      ))}
    </Box>
  );
});

function createNodes(random) {
  const some = (most, make) => Array.from({ length: random.int(0, most) }, make);
  const create = (depth) => {
    if (depth === 0 || random.chance(0.3)) {
      const text = some(random.pick([2, 2, 12]), () => random.pick(WORDS)).join(' ');
      return { text, props: { wrap: random.pick(WRAPS) } };
    }
    const props = some(3, () => random.pick(PROPS)).map(([name, values]) => [name, random.pick(values)]);
    if (random.chance(0.15)) {
      const beside = (flex) => ({
        props: { ...create(1).props, ...flex },
        children: [create(depth - 1)],
      });
      const children = [
        ...some(2, () => beside({ flexShrink: 0, width: random.pick([3, undefined]) })),
        beside({ flexGrow: 1 }),
      ];
      return { props: Object.fromEntries(props), children };
    }
    return {
      props: { flexDirection: random.pick(['row', 'column', undefined]), ...Object.fromEntries(props) },
      children: some(3, () => create(depth - 1)),
    };
  };
  const change = (node) => {
    if (!node.children?.length || random.chance(0.2)) return create(1);
    if (random.chance(0.2)) return { ...node, props: create(1).props };
    const at = random.int(0, node.children.length - 1);
    return { ...node, children: node.children.with(at, change(node.children[at])) };
  };
  return { create, change };
}

// In a row, the column is first asked how wide it would like to be.
const page = (ref, flexDirection, nodes) => (
  <Box flexDirection={flexDirection}>
    <Box ref={ref} flexDirection="column" flexShrink={0}>
      {nodes.map((node, index) => (
        <Node key={index} node={node} />
      ))}
    </Box>
  </Box>
);

/** The boxes in a child of the column, counted from its own top. */
function boxesIn(child) {
  const { y: top } = measureElement(child);
  return subtreeOf(child).map((element) => {
    const { x, y, width, height } = measureElement(element);
    return `${x},${y - top} ${width}×${height}`;
  });
}

test('a child that is added up has the boxes that Yoga gives it', async () => {
  let compared = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const random = createRandom(seed);
    const { create, change } = createNodes(random);
    const direction = random.pick(['column', 'column', 'row']);
    const [ours, whole] = [createRef(), createRef()];
    let nodes = Array.from({ length: 24 }, () => create(3));
    const app = await mount(page(ours, direction, nodes), { columns: 50, rows: 5 });
    for (let step = 0; step < 3; step++) {
      const fresh = await mount(page(whole, direction, []), { columns: app.columns, rows: 5 });
      vi.spyOn(whole.current.scene.layout.stacks, 'consider').mockReturnValue();
      await fresh.rerender(page(whole, direction, nodes));
      // Children that Yoga shrinks split cells, so the column itself may come out a cell apart.
      const isAsWide = measureElement(ours.current).width === measureElement(whole.current).width;
      for (const [at, child] of ours.current.children.entries()) {
        if (!boxOf(child).flow || !isAsWide) continue;
        const message = `seed ${seed}, step ${step}: ${JSON.stringify(nodes[at])}`;
        expect(boxesIn(child), message).toEqual(boxesIn(whole.current.children[at]));
        compared++;
      }
      await fresh.unmount();
      nodes = nodes.map((node) => (random.chance(0.4) ? change(node) : node));
      await app.rerender(page(ours, direction, nodes));
      if (random.chance(0.5)) await app.resize(random.int(20, 60), 5);
    }
    await app.unmount();
  }
  expect(compared).toBeGreaterThan(RUNS * 25);
}, 600_000);
