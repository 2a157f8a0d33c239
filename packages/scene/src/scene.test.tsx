import { Box, Layer, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, Suspense } from 'react';
import { expect, test } from 'vitest';
import { suspendUntil } from '../../../tests/support/suspend.ts';
import { countYogaNodes } from './layout/yoga.ts';

/** What it costs to go from one tree to another. */
async function costOf(build, before, after) {
  const ref = createRef();
  const tree = (state) => (
    <Box ref={ref} flexDirection="column">
      {build(state)}
    </Box>
  );
  const app = await mount(tree(before), { columns: 60, rows: 50 });
  const { work } = ref.current.scene;
  const start = { ...work };
  await app.rerender(tree(after));
  await app.unmount();
  return Object.fromEntries(Object.entries(work).map(([name, total]) => [name, total - start[name]]));
}

const rows = (count) => Array.from({ length: count }, (_, at) => <Text key={at}>{`row ${at}`}</Text>);
const headed = (props) => [<Text key="head" {...props} />, ...rows(40)];

test('a change of colour runs no layout and paints one row', async () => {
  const cost = await costOf(headed, { children: 'a', color: 'red' }, { children: 'a', color: 'blue' });
  expect(cost).toEqual({ nodesLaidOut: 0, nodesPainted: 3, rowsPainted: 1 });
});

test('text that keeps its size runs no layout', async () => {
  expect(await costOf(headed, { children: '12' }, { children: '13' })).toMatchObject({ nodesLaidOut: 0 });
});

test('text that grows along a row that it already fills runs no layout, and paints one row', async () => {
  const cost = await costOf(headed, { children: '9' }, { children: '10' });
  expect(cost).toMatchObject({ nodesLaidOut: 0, rowsPainted: 1 });
});

test('text that grows inside a cell of fixed width runs no layout, until it wraps', async () => {
  const cell = (text) => (
    <Box width={5}>
      <Text>{text}</Text>
    </Box>
  );
  expect(await costOf(cell, '9', '12345')).toMatchObject({ nodesLaidOut: 0 });
  expect((await costOf(cell, '9', '123456')).nodesLaidOut).toBeGreaterThan(0);
});

test('a word added to a long paragraph paints only its last rows', async () => {
  const paragraph = (words) => <Text>{'漢字 word '.repeat(100) + words}</Text>;
  const { nodesLaidOut, rowsPainted } = await costOf(paragraph, 'one', 'one two');
  expect([nodesLaidOut, rowsPainted]).toEqual([0, 1]);
});

test('a row added to a tall frame paints only the end of it', async () => {
  const log = (count) => (
    <Box flexDirection="column" borderStyle="single">
      {Array.from({ length: count }, (_, at) => (
        <Text key={at}>{at}</Text>
      ))}
    </Box>
  );
  expect((await costOf(log, 500, 501)).rowsPainted).toBeLessThanOrEqual(3);
  expect((await costOf(log, 501, 500)).rowsPainted).toBeLessThanOrEqual(3);
});

test('text that changed while its width was given is measured afresh once it is not', async () => {
  const cell = (text, props) => (
    <Box width={6} {...props}>
      <Text>{text}</Text>
    </Box>
  );
  const app = await mount(cell('a', { flexDirection: 'column' }));
  await app.rerender(cell('abcde', { flexDirection: 'column' }));
  await app.rerender(cell('abcde', { justifyContent: 'flex-end' }));
  await app.rerender(cell('a', { justifyContent: 'flex-end' }));
  expect(app.text()).toBe('     a');
});

test('a new handler costs nothing', async () => {
  const cost = await costOf(headed, { children: 'a', onClick() {} }, { children: 'a', onClick() {} });
  expect(cost).toEqual({ nodesLaidOut: 0, nodesPainted: 0, rowsPainted: 0 });
});

test('scrolling costs what comes into view, however long the list', async () => {
  const list = (count) => (offset) => (
    <Box height={10} overflow="hidden" flexDirection="column" contentOffsetY={offset}>
      <Box flexDirection="column" flexShrink={0}>
        {rows(count)}
      </Box>
    </Box>
  );
  const expected = { nodesLaidOut: 0, nodesPainted: 5, rowsPainted: 1 };
  expect(await costOf(list(50), 20, 21)).toEqual(expected);
  expect(await costOf(list(5000), 20, 21)).toEqual(expected);
});

test('a long column that is hidden and shown again is not laid out', async () => {
  const ref = createRef();
  const tab = (display) => (
    <ScrollView ref={ref} display={display} height={10}>
      {rows(500)}
    </ScrollView>
  );
  const app = await mount(tab('flex'));
  const [text, before] = [app.text(), ref.current.scene.work.nodesLaidOut];
  await app.rerender(tab('none'));
  await app.rerender(tab('flex'));
  expect(app.text()).toBe(text);
  expect(ref.current.scene.work.nodesLaidOut - before).toBeLessThan(10);
});

test('a long column in a layer shows what was added to it while the layer was hidden', async () => {
  const menu = (display, count) => (
    <Box display={display} height={10}>
      <Layer anchor={{ x: 0, y: 0 }}>
        <ScrollView height={3} width={10} stickToBottom>
          {rows(count)}
        </ScrollView>
      </Layer>
    </Box>
  );
  const app = await mount(menu('none', 30));
  await app.rerender(menu('none', 40));
  await app.rerender(menu('flex', 40));
  expect(app.text()).toContain('row 39');
});

test('a row that joins a chat at either end paints itself and at most one neighbour', async () => {
  const chat = ([first, end]) => (
    <ScrollView height={40} stickToBottom scrollbar={false}>
      {rows(end).slice(first)}
    </ScrollView>
  );
  expect((await costOf(chat, [1, 200], [1, 201])).rowsPainted).toBeLessThanOrEqual(2);
  expect((await costOf(chat, [1, 200], [0, 200])).rowsPainted).toBeLessThanOrEqual(2);
});

test('every Yoga node is freed with its element, and a render that is thrown away makes none', async () => {
  const before = countYogaNodes();
  const never = new Promise(() => {});
  const Stuck = () => suspendUntil(never);
  const app = await mount(<Box>{rows(10)}</Box>);
  expect(countYogaNodes()).toBe(before + 12);
  await app.rerender(
    <Suspense fallback={<Text>waiting</Text>}>
      <Box>{rows(10)}</Box>
      <Stuck />
    </Suspense>,
  );
  expect([app.text(), countYogaNodes()]).toEqual(['waiting', before + 2]);
  await app.unmount();
  expect(countYogaNodes()).toBe(before);
});
