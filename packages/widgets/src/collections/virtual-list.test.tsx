import fc from 'fast-check';
import { Box, renderToString, Text, useSelection } from 'inkpaw';
import { mount, type TestApp } from 'inkpaw/testing';
import { createRef, type ReactElement, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { VirtualList, type VirtualListHandle } from './index.ts';

const row = (index: number): ReactElement => <Text>row {index}</Text>;
const SIZE = { columns: 20, rows: 8 };

const lines = (app: TestApp): string[] =>
  app
    .text()
    .split('\n')
    .map((line) => line.replace(/ *[│┃]$/, ''));

const rowsFrom = (first: number, length: number): string[] =>
  Array.from({ length }, (_, at) => `row ${first + at}`);

describe.each([100, 1_000_000, 5_000_000_000])('with %i rows', (count) => {
  test('only the rows near the view are drawn', async () => {
    const drawn = new Set<number>();
    const renderItem = (index: number): ReactElement => {
      drawn.add(index);
      return row(index);
    };
    const app = await mount(<VirtualList count={count} height={4} renderItem={renderItem} />, SIZE);
    expect(lines(app)).toEqual(rowsFrom(0, 4));
    expect(drawn.size).toBeLessThan(10);
  });

  test('keys move by a row, by a page and to either end', async () => {
    const app = await mount(<VirtualList count={count} height={4} renderItem={row} autoFocus />, SIZE);
    await app.press('down', 'pagedown');
    expect(lines(app)).toEqual(rowsFrom(4, 4));
    await app.press('end');
    expect(lines(app)).toEqual(rowsFrom(count - 4, 4));
    await app.press('pageup', 'up');
    expect(lines(app)).toEqual(rowsFrom(count - 8, 4));
    await app.press('home');
    expect(lines(app)).toEqual(rowsFrom(0, 4));
  });

  test('the wheel moves three rows a step, and the scrollbar reaches the end', async () => {
    const app = await mount(<VirtualList count={count} height={6} renderItem={row} />, SIZE);
    await app.wheel('row 1', 9);
    expect(lines(app)).toEqual(rowsFrom(27, 6));
    await app.drag('┃', { x: 19, y: 7 });
    expect(lines(app)).toEqual(rowsFrom(count - 6, 6));
  });
});

test('rows of any heights scroll exactly as one long text would', async () => {
  const moves = { up: -1, down: 1, pageup: -5, pagedown: 5, wheelUp: -3, wheelDown: 3, home: -1e9, end: 1e9 };
  const names = Object.keys(moves) as (keyof typeof moves)[];
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(1, 1, 1, 2, 3, 14), { minLength: 1, maxLength: 60, size: 'max' }),
    fc.array(fc.constantFrom(...names), { maxLength: 25, size: 'max' }),
    async (heights, steps) => {
      const texts = heights.map((length, index) => Array.from({ length }, (_, line) => `${index}.${line}`));
      const all = texts.flat();
      const renderItem = (index: number): ReactElement => <Text>{texts[index]?.join('\n')}</Text>;
      const app = await mount(
        <VirtualList count={texts.length} height={6} renderItem={renderItem} autoFocus />,
        SIZE,
      );
      let top = 0;
      for (const step of steps) {
        if (step.startsWith('wheel')) await app.wheel({ x: 0, y: 0 }, Math.sign(moves[step]));
        else await app.press(step);
        top = Math.max(0, Math.min(all.length - 6, top + moves[step]));
        expect(lines(app)).toEqual(all.slice(top, top + 6));
      }
      await app.unmount();
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 40 });
});

test('the scrollbar reaches the end of rows that are taller than the first ones', async () => {
  const renderItem = (index: number): ReactElement => (
    <Text>{index < 20 ? index : `${index}\n.\n.\nend of ${index}`}</Text>
  );
  const app = await mount(<VirtualList count={60} height={8} renderItem={renderItem} />, SIZE);
  await app.drag({ x: 19, y: 0 }, { x: 19, y: 7 });
  expect(lines(app).at(-1)).toBe('end of 59');
});

test('rows as high as the view are not drawn by the dozen to find that out', async () => {
  const drawn = new Set<number>();
  const renderItem = (index: number): ReactElement => {
    drawn.add(index);
    return <Box height={40}>{row(index)}</Box>;
  };
  await mount(<VirtualList count={1000} height={40} renderItem={renderItem} />, { rows: 40 });
  expect(drawn.size).toBeLessThan(10);
});

test('with flexGrow it fills what its siblings leave, and follows a resize', async () => {
  const page = (height: number): ReactElement => (
    <Box flexDirection="column" height={height}>
      <Text>head</Text>
      <Box flexGrow={1} flexDirection="column">
        <VirtualList count={1_000_000} flexGrow={1} renderItem={row} />
      </Box>
      <Text>foot</Text>
    </Box>
  );
  const app = await mount(page(4), SIZE);
  expect(lines(app)).toEqual(['head', ...rowsFrom(0, 2), 'foot']);
  await app.rerender(page(8));
  expect(lines(app)).toEqual(['head', ...rowsFrom(0, 6), 'foot']);
});

test('with no size it is as high as its rows, up to the height of the window', async () => {
  const app = await mount(<VirtualList count={2} renderItem={row} />, SIZE);
  expect(lines(app)).toEqual(rowsFrom(0, 2));
  await app.rerender(<VirtualList count={1_000_000} renderItem={row} />);
  expect(lines(app)).toEqual(rowsFrom(0, 8));
});

test('the top row stays when a narrower window wraps the rows', async () => {
  const renderItem = (index: number): ReactElement => <Text>row {index} of many</Text>;
  const app = await mount(<VirtualList count={500} height={4} renderItem={renderItem} />, SIZE);
  await app.wheel({ x: 0, y: 0 }, 10);
  await app.resize(9, 8);
  expect(lines(app)).toEqual(
    ['row 30', 'of many', 'row 31', 'of many'].map((line) => expect.stringContaining(line)),
  );
});

test('a row that shrinks by itself makes room for more', async () => {
  function Folding(): ReactElement {
    const [isOpen, setOpen] = useState(true);
    return <Text onClick={() => setOpen(false)}>{isOpen ? `fold${'\n.'.repeat(9)}` : 'row 0'}</Text>;
  }
  const renderItem = (index: number): ReactElement => (index === 0 ? <Folding /> : row(index));
  const app = await mount(<VirtualList count={50} height={8} renderItem={renderItem} />, SIZE);
  await app.click('fold');
  expect(lines(app)).toEqual(rowsFrom(0, 8));
});

test('stickToBottom follows new rows only while the reader is at the end', async () => {
  const log = (count: number): ReactElement => (
    <VirtualList count={count} height={3} renderItem={row} stickToBottom />
  );
  const app = await mount(log(0), SIZE);
  await app.rerender(log(1000));
  expect(lines(app)).toEqual(rowsFrom(997, 3));
  await app.wheel('row 998', -1);
  await app.rerender(log(2000));
  expect(lines(app)).toEqual(rowsFrom(994, 3));
  await app.press('end');
  await app.rerender(log(2001));
  expect(lines(app)).toEqual(rowsFrom(1998, 3));
});

test('a list that shrinks shows its new end, and never asks for a row that is gone', async () => {
  const list = (count: number): ReactElement => (
    <VirtualList
      count={count}
      height={3}
      renderItem={(index) => row(index < count ? index : expect.unreachable())}
    />
  );
  const app = await mount(list(1000), SIZE);
  await app.press('end');
  await app.rerender(list(10));
  expect(lines(app)).toEqual(rowsFrom(7, 3));
  await app.rerender(list(0));
  expect(app.text()).toBe('');
});

test.each([
  ['start', 5000],
  ['center', 4998],
  ['end', 4996],
  ['nearest', 4996],
] as const)('scrollToIndex aligns a row at the %s', async (align, first) => {
  const ref = createRef<VirtualListHandle>();
  const ranges: unknown[] = [];
  const app = await mount(
    <VirtualList
      ref={ref}
      count={10_000}
      height={5}
      renderItem={row}
      onRangeChange={(range) => ranges.push(range)}
    />,
    SIZE,
  );
  ref.current?.scrollToIndex(5000, align);
  await app.waitFor('row 5000');
  expect(lines(app)).toEqual(rowsFrom(first, 5));
  expect(ranges).toEqual([
    { first: 0, last: 4 },
    { first, last: first + 4 },
  ]);
});

test('a selection dragged past the edge keeps the rows that scrolled away', async () => {
  let selected = '';
  function Selectable(): ReactElement {
    selected = useSelection().text;
    return <VirtualList count={1000} height={4} renderItem={row} userSelect="text" />;
  }
  const app = await mount(<Selectable />, SIZE);
  await app.mouseDown({ x: 0, y: 1 });
  await app.hover({ x: 10, y: 2 });
  await app.hover({ x: 10, y: 5 });
  await app.advanceTime(500);
  await app.mouseUp();
  const copied = selected.split('\n');
  expect(copied.length).toBeGreaterThan(20);
  expect(copied).toEqual(rowsFrom(1, copied.length));
});

test('it renders to a string', () => {
  expect(
    renderToString(<VirtualList count={1e6} height={2} renderItem={row} scrollbar={false} />),
  ).toBe(screen`
    row 0
    row 1`);
});

test('a count that is no whole number is named', () => {
  expect(() => renderToString(<VirtualList count={-1} renderItem={row} />)).toThrow(/count .* is -1/);
});

test('filling a bordered row between two lines, it leaves both lines whole', async () => {
  const app = await mount(
    <Box height={6} flexDirection="column">
      <Text>head</Text>
      <Box flexGrow={1} borderStyle="round">
        <VirtualList flexGrow={1} count={99} renderItem={(index) => <Text>{index}</Text>} />
      </Box>
      <Text>status</Text>
    </Box>,
    { columns: 8, rows: 24 },
  );
  expect(app.text().split('\n')).toEqual(['head', '╭──────╮', '│0    ┃│', '│1    ││', '╰──────╯', 'status']);
});
