import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { Markdown } from './index.ts';
import { loadMarked } from './markdown/marked.ts';

/** Streams a source a character at a time, and returns every frame. */
async function stream(source: string, props = {}, columns = 40) {
  const view = (text: string, streaming: boolean) => (
    <Box flexDirection="column">
      <Markdown streaming={streaming} {...props}>
        {text}
      </Markdown>
      <Text>END</Text>
    </Box>
  );
  const app = await mount(view('', true), { columns, rows: 60 });
  const frames: string[] = [];
  for (let end = 1; end <= source.length; end++) {
    await app.rerender(view(source.slice(0, end), true));
    frames.push(app.text());
  }
  await app.rerender(view(source, false));
  const whole = await mount(view(source, false), { columns, rows: 60 });
  expect(app.text()).toBe(whole.text());
  return [...frames, app.text()];
}

const heights = (frames: string[]) => frames.map((frame) => frame.split('\n').length);

test.each([
  ['emphasis', 'Some **bold *and* more**, ***both***, _it_, __b__ and ~~gone~~ 🙂 text.'],
  ['Chinese', '## 步骤\n\n**注意：**这会删除`文件`，见[文档](https://example.com)。'],
  [
    'code and links',
    'Run `` a b `` or `c`, see [the **guide**](https://example.com/a) &amp; <kbd>Esc</kbd>.<br>More',
  ],
  ['headings and rules', '# One\n\nText\n\n---\n\nTwo\n===\n\n### Three'],
  ['lists', '* a **b\n  c**\n  * inner\n\n  ```sh\n  ls\n  ```\n* d\n\n1. one\n2. two'],
  ['quotes', '> a `b`\n>\n> * c\n> ```\n> d\n> ```\n\nAfter'],
  [
    'a table',
    'Sizes:\n| Name | Size |\n|:--|--:|\n| **a** | `1` |\n| a much longer name than that one was | 2 |\n\nDone',
  ],
  ['a reference', 'See [the guide][1] first.\n\n[1]: #guide "Title"\n'],
  ['a fence', 'Text\n```ts\nlet a\n\nlet b\n```\nAfter'],
  ['markup', '<details>\n<summary>More</summary>\n\nText <!-- note --> here\n\n</details>'],
])('%s: no mark shows raw, and the height never shrinks', async (_, source) => {
  const frames = await stream(source);
  expect(frames.filter((frame) => /[*_`~#|[\]<>=\ufffd]|--|&a|https/.test(frame))).toEqual([]);
  expect(heights(frames)).toEqual(heights(frames).toSorted((one, other) => one - other));
});

test('text that only looks like a mark shows as it arrives', async () => {
  const frames = await stream('a[0] is 2*3 or 3~5, x_y < 4 * 5');
  expect(frames.at(-2)).toBe('a[0] is 2*3 or 3~5, x_y < 4 * 5\nEND');
});

test('indexes and citations are not taken for references', async () => {
  const app = await mount(<Markdown streaming>{'grid[y][x] is true [1][2].'}</Markdown>);
  expect(app.text()).toBe('grid[y][x] is true [1][2].');
});

test('an open mark has its style at once', async () => {
  const app = await mount(<Markdown streaming>{'A **bold *and'}</Markdown>);
  expect(app.text()).toBe('A bold and');
  expect(app.cellAt('and')).toMatchObject({ bold: true, italic: true });
});

test('the height holds where more text needs fewer rows', async () => {
  const frames = await stream('A [label here] [a]\n\n[a]: https://example.com\n', {}, 17);
  const rows = heights(frames.slice(0, -1));
  expect(rows).toEqual(rows.toSorted((one, other) => one - other));
});

test('a highlighter is given no half of a language', async () => {
  const highlight = vi.fn((code) => code);
  await stream('```ts\nlet a\n```', { highlight });
  expect(new Set(highlight.mock.calls.map((call) => call[1]))).toEqual(new Set(['ts']));
});

test('a highlighter that throws leaves plain code', async () => {
  const highlight = () => {
    throw new Error('Unknown language');
  };
  expect((await stream('```ts\nlet a\n```', { highlight, streaming: false })).at(-1)).toContain('│ let a');
});

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

test.each([
  ['paragraphs', (count) => lines(count, (n) => `Paragraph **${n}** of many\n`)],
  ['a list', (count) => lines(count, (n) => `- Item **${n}** of many`)],
  ['a nested list', (count) => `- Outer\n${lines(count, (n) => `  - Item **${n}** of many`)}`],
  [
    'a table',
    (count) => `| a | a column that is wide enough |\n|-|-|\n${lines(count, (n) => `| ${n % 9} | of many`)}`,
  ],
  ['a quote', (count) => lines(count, (n) => `>\n> Line **${n}** of many`)],
  ['a quote of one paragraph', (count) => lines(count, (n) => `> Line **${n % 9}** of many`)],
  ['a fence', (count) => `\`\`\`ts\n${lines(count, (n) => `let a${n} = 1; // of many`)}`],
])('a chunk costs as much after many rows of %s as after few', async (_, make) => {
  const { prototype } = loadMarked().Lexer;
  const work = async (count: number) => {
    const source = make(count).trimEnd();
    const app = await mount(<Markdown streaming>{source}</Markdown>);
    const spies = [vi.spyOn(prototype, 'blockTokens'), vi.spyOn(prototype, 'inlineTokens')];
    await app.rerender(<Markdown streaming>{`${source} more`}</Markdown>);
    expect(app.text()).toMatch(/many\W+more/);
    const lexed = spies.flatMap((spy) => spy.mock.calls).reduce((sum, [text]) => sum + text.length, 0);
    vi.restoreAllMocks();
    return lexed;
  };
  const few = await work(100);
  expect(few).toBeGreaterThan(0);
  expect(await work(500)).toBeLessThan(few * 1.2);
});
