import { Box, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef } from 'react';
import { expect, test } from 'vitest';

const rows = (name, count) =>
  Array.from({ length: count }, (_, at) => <Text key={at}>{`${name} row ${at}`}</Text>);

async function scrolled(children, top) {
  const view = createRef();
  const tree = (content) => (
    <ScrollView ref={view} height={4} scrollbar={false}>
      {content}
    </ScrollView>
  );
  const app = await mount(tree(children), { columns: 20, rows: 5 });
  view.current.scrollTop = top;
  await app.advanceTime(0);
  return Object.assign(app, { show: (content) => app.rerender(tree(content)) });
}

const section = (name, count, onClick, title = name) => (
  <Box key={name} flexDirection="column">
    <Box position="sticky" top={0} onClick={onClick}>
      <Text>{title}</Text>
    </Box>
    {rows(name, count)}
  </Box>
);

test.each([6, 40])(
  'a header stays on top of its %i rows, hides them, and is clicked where it shows',
  async (count) => {
    const clicks = [];
    const app = await scrolled(
      [section('A', count, (event) => clicks.push(event.localY)), section('B', 9)],
      2,
    );
    expect(app.text()).toBe('A\nA row 2\nA row 3\nA row 4');
    await app.click({ x: 9, y: 0 });
    expect(clicks).toEqual([0]);
    await app.show([section('A', count, undefined, 'new'), section('B', 9)]);
    expect(app.text()).toMatch(/^new\n/);
  },
);

test('it leaves with the end of its parent', async () => {
  const sections = [section('A', 6), section('B', 9)];
  expect((await scrolled(sections, 6)).text()).toBe('A\nB\nB row 0\nB row 1');
  expect((await scrolled(sections, 9)).text()).toBe('B\nB row 2\nB row 3\nB row 4');
});

test('of headers in one flat list, the last that has scrolled by shows', async () => {
  const flat = ['A', 'B', 'C'].map((name) => [
    <Box key="header" position="sticky" top={0}>
      <Text>{name}</Text>
    </Box>,
    rows(name, 10),
  ]);
  expect((await scrolled(flat, 14)).text()).toBe('B\nB row 3\nB row 4\nB row 5');
});

test('a footer waits at the bottom until its own place comes', async () => {
  const list = [
    rows('A', 6),
    <Box key="sum" position="sticky" bottom={0}>
      <Text>sum</Text>
    </Box>,
    rows('B', 6),
  ];
  expect((await scrolled(list, 0)).text()).toBe('A row 0\nA row 1\nA row 2\nsum');
  expect((await scrolled(list, 5)).text()).toBe('A row 5\nsum\nB row 0\nB row 1');
});

test('outside a view it stays where it is', async () => {
  const app = await mount(
    <Box position="sticky" top={2}>
      <Text>here</Text>
    </Box>,
  );
  expect(app.text()).toBe('here');
});
