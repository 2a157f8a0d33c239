import { Box, ScrollView, Text, useSelection } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { LayoutBox } from '../layout/box.ts';

async function mountList(count, row) {
  const state = { text: '' };
  function Selected() {
    state.text = useSelection().text;
    return null;
  }
  const app = await mount(
    <ScrollView height={10} userSelect="text">
      {Array.from({ length: count }, (_, index) => (
        <Box key={index} flexDirection="column" flexShrink={0}>
          {row(index)}
        </Box>
      ))}
      <Selected />
    </ScrollView>,
    { columns: 20, rows: 10 },
  );
  return { app, state };
}

const label = (index) => <Text>{`row ${index}`}</Text>;

test('selecting in a long list looks at no more boxes than in a short one', async () => {
  const readsAmong = async (count) => {
    const { app, state } = await mountList(count, label);
    const props = vi.spyOn(LayoutBox.prototype, 'props', 'get');
    await app.drag({ x: 4, y: 3 }, { x: 2, y: 1 });
    const reads = props.mock.calls.length;
    props.mockRestore();
    expect(state.text).toBe('w 1\nrow 2\nrow 3');
    await app.unmount();
    return reads;
  };
  expect(await readsAmong(3000)).toBeLessThanOrEqual(await readsAmong(100));
});

test('a press on a blank row finds the nearest text, however many rows away', async () => {
  const { app, state } = await mountList(200, (index) =>
    index % 150 === 149 ? label(index) : <Box height={1} />,
  );
  await app.doubleClick({ x: 1, y: 2 });
  await app.click({ x: 1, y: 2 });
  expect(state.text).toBe('row 149');
});

test('a long list with nothing to select gives no selection', async () => {
  const { app, state } = await mountList(200, (index) => (
    <Box height={1} display={index % 2 ? 'none' : 'flex'} />
  ));
  await app.drag({ x: 0, y: 0 }, { x: 5, y: 5 });
  expect(state.text).toBe('');
});

test('a selection goes on over rows that the wheel has passed, and leaves out hidden ones', async () => {
  const { app, state } = await mountList(200, (index) => (
    <Box display={index === 5 ? 'none' : 'flex'}>{label(index)}</Box>
  ));
  await app.write(`\x1b[<0;1;3M\x1b[<32;3;4M${'\x1b[<65;3;4M'.repeat(10)}\x1b[<32;9;4M\x1b[<0;9;4m`);
  const last = Number(/\d+/.exec(app.text().split('\n')[3])[0]);
  const rows = Array.from({ length: last - 1 }, (_, at) => at + 2).filter((index) => index !== 5);
  expect(last).toBeGreaterThan(12);
  expect(state.text).toBe(rows.map((index) => `row ${index}`).join('\n'));
});
