import { Box } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { createRandom, createTrees, Tree } from '../support/random-tree.tsx';

/** Fewer trees may paint too few cells to show anything. */
const RUNS = Math.max(50, Number(process.env.FUZZ_RUNS ?? 200));
const KINDS = ['box', 'box', 'box', 'text', 'text', 'text', 'layer'];

const colorOf = (key) => `#${(Number(key) + 1).toString(16).padStart(6, '0')}`;

/** Gives every element a background of its own, so that a cell's colour tells who painted it. */
function signed(node) {
  const { pointerEvents: _hits, inverse: _swaps, opacity: _blends, wrap: _cuts, ...props } = node.props;
  const color = colorOf(node.key);
  return {
    ...node,
    props: { ...props, backgroundColor: color, borderBackgroundColor: color },
    children: node.children.map(signed),
  };
}

test('the element hit at a cell is the one painted there', async () => {
  let checked = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const trees = createTrees(createRandom(seed), KINDS);
    const tree = signed(trees.create(3, 'box'));
    const app = await mount(
      <Box flexDirection="column" height={12}>
        <Tree node={tree} />
      </Box>,
      { columns: 30, rows: 12 },
    );
    for (let y = 0; y < 12; y++) {
      for (let x = 0; x < 30; x++) {
        const { backgroundColor, text } = app.cellAt(x, y);
        const hit = app.elementAt(x, y);
        const testID = hit?.attributes.testID;
        // Like a block on the web, a text also takes the pointer in the blank part of its box.
        const isBesideText = hit?.nodeName === 'ink-text' && backgroundColor !== colorOf(testID);
        if (isBesideText) {
          const { left, right, top, bottom } = hit.getBoundingClientRect();
          expect(x >= left && x < right && y >= top && y < bottom, `seed ${seed} at ${x},${y}`).toBe(true);
        } else if (text !== '' && backgroundColor !== undefined) {
          expect(testID && colorOf(testID), `seed ${seed} at ${x},${y}\n${app.text()}`).toBe(backgroundColor);
          checked++;
        }
      }
    }
    await app.unmount();
  }
  expect(checked).toBeGreaterThan(RUNS * 20);
}, 600_000);
