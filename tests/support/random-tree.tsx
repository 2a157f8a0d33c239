import { Box, Canvas, Layer, ScrollView, Text } from 'inkpaw';
import { memo } from 'react';

/** A small seeded generator, so that a failing seed replays exactly. */
export function createRandom(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return { int, pick: (items) => items[int(0, items.length - 1)], chance: (odds) => next() < odds };
}

const COLORS = ['red', 'green', 'blueBright', '#123456', 'ansi256(99)'];
const WORDS = ['a', 'to', 'ink', 'paws', 'terminal', '漢字', '🐾', 'é', 'x\ny', '', '\x1b[4mu\x1b[24m'];

const BOX_CHOICES = {
  flexDirection: ['row', 'column', 'column', 'column-reverse'],
  flexGrow: [0, 1, 2],
  flexShrink: [0, 1],
  flexWrap: ['wrap', 'nowrap'],
  justifyContent: ['center', 'flex-end', 'space-between'],
  alignItems: ['center', 'flex-start', 'flex-end'],
  width: [0, 3, 8, 15, 40, '50%'],
  height: [0, 1, 2, 5],
  padding: [0, 1],
  marginTop: [-1, 1],
  marginLeft: [-2, 2],
  gap: [0, 1],
  position: ['absolute', 'relative'],
  top: [-1, 0, 2],
  left: [-1, 3],
  display: ['flex', 'flex', 'none'],
  overflow: ['hidden', 'visible'],
  overflowY: ['hidden', 'visible'],
  contentOffsetX: [-1, 1, 3],
  contentOffsetY: [-2, 1, 7],
  borderStyle: ['single', 'round'],
  borderColor: COLORS,
  borderTop: [false, true],
  borderTitle: ['ink', '漢字 and paws'],
  borderTitleAlign: ['left', 'right'],
  opacity: [0, 0.3, 0.8],
  backgroundColor: COLORS,
  zIndex: [-1, 1, 2],
  pointerEvents: ['none', 'auto'],
};
const TEXT_CHOICES = {
  color: COLORS,
  backgroundColor: COLORS,
  bold: [true, false],
  inverse: [true, false],
  wrap: ['wrap', 'hard', 'truncate', 'truncate-middle'],
};
const CHOICES = {
  box: BOX_CHOICES,
  text: TEXT_CHOICES,
  canvas: { width: [2, 6], height: [1, 3] },
  scroll: { height: [2, 4], width: [9, 20], axis: ['x', 'y', 'both'], borderStyle: ['single'] },
  layer: {
    anchor: [
      { x: 2, y: 1 },
      { x: 25, y: 6 },
    ],
    placement: ['top', 'right-end', 'center'],
    zIndex: [1, 2],
    borderStyle: ['round'],
    borderTitle: ['menu'],
    backdrop: [true, 0.2],
    opacity: [0.6],
  },
};

/** Random trees as plain data, and small random changes to them. */
export function createTrees(random, kinds = ['box', 'box', 'box', 'text', 'text', 'text', 'text']) {
  let nextKey = 0;
  const words = () => Array.from({ length: random.int(1, 4) }, () => random.pick(WORDS)).join(' ');
  const withRandomProp = (kind, props) => {
    const [name, values] = random.pick(Object.entries(CHOICES[kind]));
    const { [name]: _old, ...rest } = props;
    return random.chance(0.2) ? rest : { ...rest, [name]: random.pick(values) };
  };

  const create = (depth, kind = depth === 0 ? 'text' : random.pick(kinds)) => {
    let props = {};
    for (let count = random.int(0, 3); count > 0; count--) props = withRandomProp(kind, props);
    const node = { key: nextKey++, kind, props, text: words(), children: [] };
    if (kind === 'text' && depth > 0 && random.chance(0.3)) node.children = [create(depth - 1, 'text')];
    if (kind === 'text' || kind === 'canvas') return node;
    // Long stacks are found by search, short ones by a scan.
    const isLong = random.chance(0.1);
    node.children = Array.from({ length: isLong ? 20 : random.int(0, 3) }, () =>
      create(isLong ? 0 : depth - 1),
    );
    return node;
  };

  const change = (node, depth) => {
    const { children, kind } = node;
    const at = random.int(0, Math.max(0, children.length - 1));
    if (children.length > 0 && random.chance(0.7)) {
      return { ...node, children: children.with(at, change(children[at], Math.max(0, depth - 1))) };
    }
    const added = () => create(Math.max(0, depth - 1), kind === 'text' ? 'text' : undefined);
    return random.pick([
      () => ({ ...node, props: withRandomProp(kind, node.props) }),
      () => ({ ...node, props: withRandomProp(kind, node.props) }),
      () => ({ ...node, text: words() }),
      () => ({ ...node, text: `${node.text} ${words()}` }),
      () => ({ ...node, text: node.text.replace(/[a-z] /, 'Z ') }),
      () => ({ ...node, children: children.toSpliced(at, 1) }),
      () => ({ ...node, children: children.toSpliced(at, 0, added()) }),
      () => ({ ...node, children: children.toReversed() }),
    ])();
  };

  return { create, change };
}

const CONTAINERS = { box: Box, scroll: ScrollView, layer: Layer };

/** Renders a tree. Unchanged branches do not render again, as in an app that memoises. */
export const Tree = memo(function Tree({ node }) {
  const { kind, props, text, key } = node;
  const children = node.children.map((child) => <Tree key={child.key} node={child} />);
  if (kind === 'canvas') return <Canvas {...props} draw={(context) => context.text(0, 0, text)} />;
  const Component = CONTAINERS[kind] ?? Text;
  const content = kind !== 'text' ? children : children.length > 0 ? [text, ...children] : text;
  return (
    <Component {...props} testID={String(key)}>
      {content}
    </Component>
  );
});
