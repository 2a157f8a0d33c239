import { Box, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { Code, Markdown } from 'inkpaw/widgets';
import { expect, test } from 'vitest';

const lines = (from, to) => Array.from({ length: to - from }, (_, at) => `line ${from + at}`);
const byIndex = (all) => all.map((line, index) => <Text key={index}>{line}</Text>);

/** The rows of a view that is scrolled down by 30, before and after its content changes. */
async function change(before, after) {
  const page = (content) => (
    <ScrollView height={6} scrollbar={false}>
      {content}
    </ScrollView>
  );
  const app = await mount(page(before), { columns: 30, rows: 8 });
  await app.wheel({ x: 0, y: 0 }, 10);
  const rows = app.text().split('\n');
  await app.rerender(page(after));
  return [rows, app.text().split('\n')];
}

test.each([
  ['rows keyed by index', byIndex],
  ['rows with new keys', (all) => all.map((line) => <Text key={line + all[0]}>{line}</Text>)],
  [
    'messages under equal labels',
    (all) =>
      all.map((line, index) => (
        <Box key={index} flexDirection="column">
          <Text>You</Text>
          <Text>{line}</Text>
        </Box>
      )),
  ],
  ['Markdown paragraphs', (all) => <Markdown>{all.join('\n\n')}</Markdown>],
  ['a Markdown list', (all) => <Markdown>{all.map((line) => `- ${line}`).join('\n')}</Markdown>],
  ['Code', (all) => <Code>{all.join('\n')}</Code>],
])('the words that the reader sees stay in %s, as lines come and go above', async (_, show) => {
  for (const next of [lines(0, 80), lines(13, 83), lines(21, 80)]) {
    const [before, after] = await change(show(lines(10, 80)), show(next));
    expect(after).toEqual(before);
  }
});

test('beside line numbers, the words stay and the numbers change', async () => {
  const code = (all) => <Code lineNumbers>{all.join('\n')}</Code>;
  const [before, after] = await change(code(lines(10, 80)), code(lines(5, 80)));
  expect([before[0], after[0]].map((row) => row.trim().split(/ +/))).toEqual([
    ['31', 'line', '40'],
    ['36', 'line', '40'],
  ]);
});

test.each([
  ['a line comes between those in view', lines(0, 80).toSpliced(31, 0, 'new'), 'line 30'],
  ['every line is another', lines(100, 180), 'line 130'],
  ['the order is reversed', lines(0, 80).toReversed(), 'line 49'],
])('the view does not move when %s', async (_, next, top) => {
  const [, after] = await change(byIndex(lines(0, 80)), byIndex(next));
  expect(after[0]).toBe(top);
});

test.each([
  ['counted from the start, as rows come above', (index) => `message number ${index}`, lines(9, 80)],
  ['counted from the end, as rows come below', (index, all) => `${all.length - index}m`, lines(10, 81)],
])('keyed rows stay, and not their labels, which are %s', async (_, label, next) => {
  const show = (all) =>
    all.map((line, index) => (
      <Box key={line} gap={1}>
        <Text>{label(index, all)}</Text>
        <Text>{line}</Text>
      </Box>
    ));
  const [, after] = await change(show(lines(10, 80)), show(next));
  expect(after[0]).toMatch(/line 40$/);
});
