import { Box, renderToString, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';

const titled = (props) => (
  <Box borderStyle="round" width={14} borderTitle="Logs" {...props}>
    <Text>body</Text>
  </Box>
);
const topRow = (text) => text.split('\n')[0];

test.each([
  [{}, '╭─ Logs ─────╮'],
  [{ borderTitleAlign: 'center' }, '╭─── Logs ───╮'],
  [{ borderTitleAlign: 'right' }, '╭───── Logs ─╮'],
  [{ width: 9 }, '╭ Logs ─╮'],
  [{ width: 6 }, '╭Logs╮'],
  [{ width: 5 }, '╭Lo…╮'],
  [{ width: 2 }, '╭╮'],
  [{ borderTitle: 'A title that is too long' }, '╭ A title t… ╮'],
  [{ borderTitle: '日本語のタイトル' }, '╭ 日本語の… ─╮'],
  [{ borderTitle: 'a\r\nb\x07\x1b[2J\x1b]0;x\x07' }, '╭─ a b ──────╮'],
  [{ borderTitle: '' }, '╭────────────╮'],
  [{ borderLeft: false, borderRight: false }, '─ Logs ───────'],
  [{ borderTop: false }, '│body        │'],
  [{ marginLeft: -4 }, 'ogs ─────╮'],
])('%j', async (props, expected) => {
  expect(topRow((await mount(titled(props))).text())).toBe(expected);
  expect(topRow(renderToString(titled(props)))).toBe(expected);
});

test("it has the border's colour unless it brings its own, and follows a change", async () => {
  const app = await mount(titled({ borderColor: 'red' }));
  await app.rerender(titled({ borderColor: 'red', borderTitle: 'one \x1b[32mtwo' }));
  expect([app.cellAt('one').color, app.cellAt('two').color, app.cellAt(13, 0).color]).toEqual([
    'red',
    'green',
    'red',
  ]);
});

test('a screen reader says it before the content', async () => {
  expect((await mount(titled(), { isScreenReaderEnabled: true })).text()).toBe('Logs\nbody');
});
