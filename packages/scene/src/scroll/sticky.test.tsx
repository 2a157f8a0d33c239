import { Box, ScrollView, Text, useFocus } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, useRef } from 'react';
import { expect, test } from 'vitest';
import { createRandom } from '../../../../tests/support/random-tree.tsx';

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

test.each([10, 80])(
  'among %i changing rows, headers of any height and offset pile up as in CSS',
  async (count) => {
    for (let seed = 0; seed < 15; seed++) {
      const random = createRandom(seed);
      let keys = 100;
      const create = (key = keys++) => ({
        key,
        height: random.int(1, 2),
        top: random.pick([0, 1, undefined]),
      });
      let items = Array.from({ length: count }, () => create());
      const view = createRef();
      const app = await mount(null, { columns: 20, rows: 7 });
      for (let step = 0; step < 8; step++) {
        const at = random.int(0, items.length - 1);
        items = items.toSpliced(at, 1, ...random.pick([[], [create(items[at].key)], [create(), items[at]]]));
        const boxes = items.map(({ key, height, top }) => (
          <Box key={key} flexShrink={0} {...(top !== undefined && { position: 'sticky', top })}>
            <Text>{`${key}${`\n${key}`.repeat(height - 1)}`}</Text>
          </Box>
        ));
        await app.rerender(
          <ScrollView ref={view} height={6} scrollbar={false}>
            {boxes}
          </ScrollView>,
        );
        view.current.scrollTop = random.int(0, 2 * count);
        await app.advanceTime(0);

        const { scrollTop } = view.current;
        const content = items.flatMap(({ key, height }) => Array(height).fill(key));
        const shown = items.flatMap(({ key, height, top }) =>
          Array(height).fill(top === undefined ? key : ''),
        );
        for (const { key, height, top } of items.filter(({ top }) => top !== undefined)) {
          const row = Math.max(content.indexOf(key), scrollTop + top);
          shown.fill(key, row, row + height);
        }
        expect(app.text(), `seed ${seed}`).toBe(shown.slice(scrollTop, scrollTop + 6).join('\n'));
      }
      app.unmount();
    }
  },
);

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

function Stop({ name }) {
  const ref = useRef(null);
  const { isFocused } = useFocus({ ref });
  return (
    <Box ref={ref}>
      <Text>{isFocused ? `> ${name}` : name}</Text>
    </Box>
  );
}

const STOPS = ['a', 'b', 'c'].map((letter) => Array.from({ length: 12 }, (_, at) => `${letter}${at}.`));

const framed = (
  <ScrollView height={8} scrollbar={false}>
    {STOPS.map((names, at) => (
      <Box key={at} flexDirection="column">
        <Box position="sticky" top={0} height={at + 1} backgroundColor="blue" />
        {names.map((name) => (
          <Stop key={name} name={name} />
        ))}
      </Box>
    ))}
    <Box position="sticky" bottom={0} height={2} backgroundColor="red" />
  </ScrollView>
);

test('what gains the focus comes out from under stuck headers and footers', async () => {
  const app = await mount(framed, { columns: 20, rows: 8 });
  for (const [key, names] of [
    ['tab', STOPS.flat()],
    ['shift+tab', STOPS.flat().toReversed().slice(1)],
  ]) {
    for (const name of names) {
      await app.press(key);
      expect(app.text()).toContain(`> ${name}`);
    }
  }
});

test('the page keys skip no row that is under them', async () => {
  const app = await mount(framed, { columns: 20, rows: 8 });
  for (const key of ['pagedown', 'pageup']) {
    let seen = app.text();
    for (let page = 0; page < 12; page++) {
      await app.press(key);
      seen += app.text();
    }
    expect(STOPS.flat().filter((name) => !seen.includes(name))).toEqual([]);
  }
});

test('a stuck box beside the rows does not shorten a page', async () => {
  const app = await scrolled(
    <Box alignItems="flex-start">
      <Box position="sticky" top={0} width={4} height={4} />
      <Box flexDirection="column">{rows('a', 20)}</Box>
    </Box>,
    1,
  );
  await app.press('pagedown');
  expect(app.text()).toMatch(/^ +a row 4/);
});
