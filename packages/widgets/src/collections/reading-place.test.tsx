import fc from 'fast-check';
import { Box, Text, useKey } from 'inkpaw';
import { mount, type TestApp } from 'inkpaw/testing';
import { createRef, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { TextInput } from '../index.ts';
import { Table, Tree, VirtualList, type VirtualListHandle, type VirtualListProps } from './index.ts';

const SIZE = { columns: 24, rows: 12 };
const names = (prefix: string, length: number): string[] =>
  Array.from({ length }, (_, at) => `${prefix}${at}`);
const MESSAGES = names('m', 50);
const shown = (app: TestApp): string[] => app.text().match(/\b[a-z]\d+(?:\.\d+)?/g) ?? [];

function list(items: readonly string[], props: Partial<VirtualListProps> = {}): ReactElement {
  return (
    <VirtualList
      height={6}
      count={items.length}
      getKey={(index) => items[index] ?? expect.unreachable()}
      renderItem={(index) => <Text>{items[index]}</Text>}
      {...props}
    />
  );
}

const table = (items: readonly string[]): ReactElement => (
  <Table height={8} columns={['name']} rows={items.map((name) => ({ name }))} getKey={({ name }) => name} />
);
const tree = (items: readonly string[]): ReactElement => <Tree height={6} items={items} />;
const without = (...gone: string[]): string[] => MESSAGES.filter((name) => !gone.includes(name));

describe.each([
  ['VirtualList', list],
  ['Table', table],
  ['Tree', tree],
])('%s', (_, view) => {
  test.each([
    ['rows are added above', [...names('n', 20), ...MESSAGES]],
    ['rows are added above and below', [...names('n', 3000), ...MESSAGES, ...names('o', 700)]],
    ['rows are removed above', MESSAGES.slice(15)],
    ['the oldest make way for new ones', [...MESSAGES.slice(7), ...names('n', 7)]],
    ['rows above are reordered', [...MESSAGES.slice(0, 21).reverse(), ...MESSAGES.slice(21)]],
    ['a row moves from below to above', ['m40', ...without('m40')]],
  ])('nothing moves, in any frame, when %s', async (_, next) => {
    const app = await mount(view(MESSAGES), SIZE);
    await app.wheel('m1', 7);
    const frames: string[][] = [];
    app.onFrame(() => frames.push(shown(app)));
    await app.rerender(view(next));
    for (const frame of [...frames, shown(app)]) expect(frame).toEqual(MESSAGES.slice(21, 27));
  });

  test.each([
    ['is removed', without('m21')],
    ['moves to the top', ['m21', ...without('m21')]],
    ['moves to the end', [...without('m21'), 'm21']],
  ])('the other rows stay when the first in view %s', async (_, next) => {
    const app = await mount(view(MESSAGES), SIZE);
    await app.wheel('m1', 7);
    await app.rerender(view(next));
    expect(shown(app)).toEqual(['m20', ...MESSAGES.slice(22, 27)]);
  });

  test('at the very top it stays at the top', async () => {
    const app = await mount(view(MESSAGES), SIZE);
    await app.rerender(view(['n0', ...MESSAGES]));
    expect(shown(app)[0]).toBe('n0');
  });
});

test.each([
  ['Table', table],
  ['Tree', tree],
])('a row added above the selected row of a %s does not push it out of view', async (_, view) => {
  const app = await mount(view(MESSAGES), SIZE);
  await app.click('m5');
  await app.rerender(view(['n0', ...MESSAGES]));
  expect(shown(app).at(-1)).toBe('m5');
  await app.press('pagedown', 'pagedown');
  const before = shown(app);
  await app.rerender(view(['n1', 'n0', ...MESSAGES]));
  expect(shown(app)).toEqual(before);
});

test('a chat that loads older messages at its top holds its place, and its rows their state', async () => {
  const mounted = vi.fn();
  function Message({ name }: { name: string }) {
    useState(() => mounted(name));
    return <Text>{name}</Text>;
  }
  const chat = (items: string[]) =>
    list(items, { stickToBottom: true, renderItem: (index) => <Message name={items[index] ?? ''} /> });
  const app = await mount(chat(MESSAGES), SIZE);
  await app.press('home');
  mounted.mockClear();
  await app.rerender(chat([...names('n', 20), ...MESSAGES]));
  expect(shown(app)).toEqual(MESSAGES.slice(0, 6));
  expect(mounted.mock.calls.flat()).toEqual(['n17', 'n18', 'n19']);
});

test.each([1, 20])('a chat holds its place as %i older messages come under its first row', async (count) => {
  const app = await mount(list(['h0', ...MESSAGES], { stickToBottom: true }), SIZE);
  await app.press('home');
  await app.rerender(list(['h0', ...names('n', count), ...MESSAGES], { stickToBottom: true }));
  expect(shown(app)).toEqual([`n${count - 1}`, ...MESSAGES.slice(0, 5)]);
});

test('whatever changes above, in rows of any height, the view stays', async () => {
  const heights = fc.array(fc.constantFrom(1, 1, 2, 5, 9), { minLength: 4, maxLength: 30 });
  const property = fc.asyncProperty(fc.array(heights, { minLength: 2, maxLength: 4 }), async (versions) => {
    const ref = createRef<VirtualListHandle>();
    const view = (above: number[]): ReactElement => {
      const items = [...names('n', above.length), ...MESSAGES];
      const lines = (index: number) => names(`${items[index]}.`, above[index] ?? 3).join('\n');
      return list(items, { ref, renderItem: (index) => <Text>{lines(index)}</Text> });
    };
    const app = await mount(view(versions[0] ?? []), SIZE);
    ref.current?.scrollToIndex(versions[0]?.length ?? 0, 'start');
    ref.current?.scrollBy(1);
    for (const version of versions) {
      await app.rerender(view(version));
      expect(shown(app)).toEqual(['m0.1', 'm0.2', 'm1.0', 'm1.1', 'm1.2', 'm2.0']);
    }
    await app.unmount();
  });
  await fc.assert(property, { seed: 6, numRuns: 25 });
});

test('the view stays when the hidden top of a tall row grows', async () => {
  const tall = (head: number) =>
    list(MESSAGES, {
      renderItem: (index) => (
        <>
          <Box height={head} />
          <Text>{names(`m${index}.`, 8).join('\n')}</Text>
        </>
      ),
    });
  const app = await mount(tall(1), SIZE);
  await app.wheel({ x: 0, y: 0 }, 1);
  const before = shown(app);
  await app.rerender(tall(5));
  expect(shown(app)).toEqual(before);
});

test('no frame moves when a row above the view grows by itself', async () => {
  function Growing({ name }: { name: string }) {
    const [height, setHeight] = useState(1);
    useKey('g', () => name === 'm4' && setHeight(height + 3));
    return (
      <Box height={height}>
        <Text>{name}</Text>
      </Box>
    );
  }
  const app = await mount(list(MESSAGES, { renderItem: (index) => <Growing name={`m${index}`} /> }), SIZE);
  await app.wheel('m1', 2);
  const frames: string[][] = [];
  app.onFrame(() => frames.push(shown(app)));
  await app.press('g', 'g');
  for (const frame of [...frames, shown(app)]) expect(frame).toEqual(MESSAGES.slice(6, 12));
});

test('scrollBy works from the effect that mounts the list', async () => {
  function Scrolled() {
    const ref = useRef<VirtualListHandle>(null);
    useLayoutEffect(() => ref.current?.scrollBy(10), []);
    return list(MESSAGES, { ref });
  }
  expect(shown(await mount(<Scrolled />, SIZE))).toEqual(MESSAGES.slice(10, 16));
});

test('with focusable off, it is no Tab stop', async () => {
  const app = await mount(
    <Box flexDirection="column">
      {list(MESSAGES, { focusable: false })}
      <TextInput />
    </Box>,
    SIZE,
  );
  await app.press('tab', 'x');
  expect(app.text()).toContain('› x');
});

describe('a click at the tail', () => {
  function Fold({ name }: { name: string }) {
    const [isOpen, setOpen] = useState(false);
    return <Text onClick={() => setOpen(!isOpen)}>{isOpen ? `${name}${'\nmore'.repeat(20)}` : name}</Text>;
  }

  test('leaves what it opens under the pointer', async () => {
    const renderItem = (index: number) => <Fold name={`m${index}`} />;
    const app = await mount(list(MESSAGES, { stickToBottom: true, renderItem }), SIZE);
    const cell = app.locate('m48');
    await app.click(cell);
    expect(app.locate('m48')).toEqual(cell);
    await app.click(cell);
    await app.rerender(list([...MESSAGES, 'm50'], { stickToBottom: true, renderItem }));
    expect(shown(app).at(-1)).toBe('m50');
  });

  test('on a heading leaves it above the rows that it adds', async () => {
    function Log() {
      const [items, setItems] = useState(MESSAGES);
      const open = () => setItems([...MESSAGES, ...names('n', 20)]);
      return list(items, {
        stickToBottom: true,
        renderItem: (at) => <Text onClick={open}>{items[at]}</Text>,
      });
    }
    const app = await mount(<Log />, SIZE);
    await app.click('m49');
    expect(shown(app)).toEqual(MESSAGES.slice(44));
  });

  test('that only adds a message goes on following', async () => {
    function Chat() {
      const [items, setItems] = useState(MESSAGES);
      return list(items, { stickToBottom: true, onClick: () => setItems([...items, 'n0']) });
    }
    const app = await mount(<Chat />, SIZE);
    await app.click('m49');
    expect(shown(app).at(-1)).toBe('n0');
  });
});

test('the handle scrolls by rows and to the bottom, and knows when it is there', async () => {
  const ref = createRef<VirtualListHandle>();
  const items = names('m', 100_000);
  const app = await mount(list(items, { ref, stickToBottom: true }), SIZE);
  const handle = ref.current as VirtualListHandle;
  expect(handle.isAtBottom).toBe(true);
  for (const [rows, first] of [
    [-4, 'm99990'],
    [-50_000, 'm49990'],
    [-Infinity, 'm0'],
    [300, 'm300'],
  ] as const) {
    handle.scrollBy(rows);
    await app.waitFor(() => shown(app)[0] === first);
    expect(handle.isAtBottom).toBe(false);
  }
  handle.scrollToBottom();
  await app.rerender(list([...items, 'n0'], { ref, stickToBottom: true }));
  expect([shown(app).at(-1), handle.isAtBottom]).toEqual(['n0', true]);
});

test.each([
  ['pagedown', 8, false],
  ['pageup', 0, true],
])(
  'with the focus elsewhere, %s skips no line of a tall row at the end',
  async (key, tall, stickToBottom) => {
    const lines = names('m', 9).map((name, at) => names(`${name}.`, at === tall ? 40 : 2));
    const renderItem = (index: number) => <Text>{lines[index]?.join('\n')}</Text>;
    const app = await mount(
      <Box flexDirection="column">
        {list(names('m', 9), { height: 10, stickToBottom, renderItem })}
        <TextInput autoFocus />
      </Box>,
      SIZE,
    );
    const seen = new Set(shown(app));
    for (let page = 0; page < 6; page++) {
      await app.press(key);
      for (const line of shown(app)) seen.add(line);
    }
    expect(seen).toEqual(new Set(lines.flat()));
  },
);

test('when the last row fills the view and is removed, the new end shows', async () => {
  const view = (count: number) =>
    list(names('m', count), {
      renderItem: (index) => <Text>{names(`m${index}.`, index % 5 === 0 ? 20 : 1).join('\n')}</Text>,
    });
  const app = await mount(view(11), SIZE);
  await app.press('end', 'pageup');
  await app.rerender(view(10));
  expect(shown(app)).toEqual(['m5.18', 'm5.19', 'm6.0', 'm7.0', 'm8.0', 'm9.0']);
});

test.each([8, 12, 5000])('End reaches the end of %i rows when the same key adds more', async (count) => {
  function Growing() {
    const [items, setItems] = useState(names('m', count));
    return list(items, {
      autoFocus: true,
      stickToBottom: items.length > count,
      onKeyDown: () => setItems(names('m', count * 2)),
    });
  }
  const app = await mount(<Growing />, SIZE);
  await app.press('end');
  expect(shown(app).at(-1)).toBe(`m${count * 2 - 1}`);
});

test('a scroll up from the end counts from the rows that showed, though others arrive with it', async () => {
  const ref = createRef<VirtualListHandle>();
  const app = await mount(list(MESSAGES, { ref, stickToBottom: true }), SIZE);
  ref.current?.scrollBy(-2);
  await app.rerender(list([...MESSAGES, ...names('n', 9)], { ref, stickToBottom: true }));
  expect(shown(app)).toEqual(MESSAGES.slice(42, 48));
});

test('a key is not lost when it also adds rows above', async () => {
  function Growing() {
    const [items, setItems] = useState(MESSAGES);
    return list(items, { autoFocus: true, onKeyDown: () => setItems([...names('n', 30), ...MESSAGES]) });
  }
  const app = await mount(<Growing />, SIZE);
  await app.wheel('m1', 2);
  await app.press('end');
  expect(shown(app)).toEqual(MESSAGES.slice(-6));
});

test.each([1, 30])('%i wheel steps are not lost when each also adds a row', async (steps) => {
  function Growing() {
    const [count, setCount] = useState(200);
    return list(names('m', count), { onWheel: () => setCount(count + 1) });
  }
  const app = await mount(<Growing />, SIZE);
  await app.write('\x1b[<65;2;2M'.repeat(steps));
  expect(shown(app)[0]).toBe(`m${steps * 3}`);
});

test('rows that share a key all show', async () => {
  const app = await mount(list(MESSAGES, { getKey: () => 'same' }), SIZE);
  await app.wheel('m1', 2);
  expect(shown(app)).toEqual(MESSAGES.slice(6, 12));
});

test.each([
  ['VirtualList', list(['m0'], { autoFocus: true })],
  ['Table', <Table key="" autoFocus columns={['length']} rows={['a']} defaultValue={[0]} />],
  ['Tree', <Tree key="" autoFocus items={['a']} defaultValue="a" />],
])('a %s leaves the app the keys that lead nowhere', async (_, widget) => {
  const keys = ['pageup', 'pagedown', 'up', 'down', 'home', 'end', 'enter'];
  const heard: string[] = [];
  function App() {
    useKey(keys, ({ key }) => heard.push(key));
    return widget;
  }
  await (await mount(<App />, SIZE)).press(...keys);
  expect(heard).toEqual(keys);
});

describe('a row that holds the focus', () => {
  const fields = (items: readonly string[]): ReactElement =>
    list(items, {
      renderItem: (index) => <TextInput defaultValue={`${items[index]} `} />,
    });

  test.each([
    ['below', 'm1', 0, 30],
    ['above', 'm48', 30, -30],
  ])(
    'keeps it and its state with the view far %s, and typing brings it back',
    async (_, name, first, then) => {
      const app = await mount(fields(MESSAGES), SIZE);
      if (first) await app.wheel({ x: 1, y: 1 }, first);
      await app.click({ x: 15, y: app.locate(name).y });
      await app.type('one');
      await app.wheel({ x: 1, y: 1 }, then);
      const before = shown(app);
      expect(before).toHaveLength(6);
      expect(before).not.toContain(name);
      await app.rerender(
        fields([
          ...MESSAGES.slice(0, 1),
          ...(first ? MESSAGES.slice(1) : [...names('n', 40), ...MESSAGES.slice(1)]),
          'o0',
        ]),
      );
      expect(shown(app)).toEqual(before);
      await app.type(' two');
      expect(app.text()).toContain(`${name} one two`);
      expect(shown(app)).toHaveLength(6);
    },
  );

  test('lets go of it when it leaves the data', async () => {
    const app = await mount(fields(MESSAGES), SIZE);
    await app.click('m1');
    await app.wheel({ x: 1, y: 1 }, 30);
    await app.rerender(fields(without('m1')));
    const before = app.text();
    await app.type('x');
    expect(app.text()).toBe(before);
  });
});
