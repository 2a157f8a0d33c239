import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { ink, setColorLevel } from './libraries.ts';
import { TreeMaker } from './random-tree.ts';

const TEXTS = ['one', 'two', 'ab cd', 'abcde', 'ab cd ef', 'a bcdefg', 'abcdefghijkl', 'a\nb', '日本語', ''];
const MODES = ['wrap', 'hard', 'truncate', 'truncate-middle'] as const;

// A live app skips layout where changed text measures as before, which strings never do.
test('after each of a series of text changes, a live screen shows what Ink renders afresh', async () => {
  setColorLevel(0);
  const random = new TreeMaker(1, false);
  const cells = [0, 1, 2].map(() => ({ text: 'one', wrap: MODES[0] as (typeof MODES)[number] }));
  const view = (parts: { Box: typeof Box; Text: typeof Text }) => (
    <parts.Box flexDirection="column" alignItems="flex-start">
      {cells.map(({ text, wrap }, row) => (
        <parts.Box key={row} maxWidth={7 + row} borderStyle="classic" flexDirection="column">
          <parts.Text wrap={wrap}>{text}</parts.Text>
        </parts.Box>
      ))}
    </parts.Box>
  );
  const app = await mount(view({ Box, Text }), { columns: 20, rows: 20 });
  for (let step = 0; step < 200; step++) {
    cells[random.below(3)] = {
      text: TEXTS[random.below(TEXTS.length)] ?? '',
      wrap: MODES[random.below(MODES.length)] ?? 'wrap',
    };
    await app.rerender(view({ Box, Text }));
    expect(app.text()).toBe(ink.renderToString(view(ink as never), { columns: 20 }));
  }
});
