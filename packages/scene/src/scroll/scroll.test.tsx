import { Box, MouseProvider, ScrollView, Text, useFocus, useInput } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, useRef } from 'react';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';

const rows = (count, name = 'row') =>
  Array.from({ length: count }, (_, at) => <Text key={at}>{`${name} ${at}`}</Text>);

async function mountView(props = {}, content = rows(20), options = {}) {
  const ref = createRef();
  const view = (children) => (
    <ScrollView ref={ref} height={4} {...props}>
      {children}
    </ScrollView>
  );
  const app = await mount(view(content), { columns: 10, ...options });
  return { app, view: ref.current, show: (children) => app.rerender(view(children)) };
}

test('the wheel scrolls, and the scrollbar shows how far', async () => {
  const { app } = await mountView({ borderStyle: 'round', height: 6 });
  await app.wheel('row 0', 2);
  expect(app.text()).toBe(screen`
    ╭────────╮
    │row 6  ││
    │row 7  ┃│
    │row 8  ││
    │row 9  ││
    ╰────────╯`);
});

test('the scrollbar takes room only while the content overflows', async () => {
  const { app, show } = await mountView({ height: 2 }, <Text>0123456789</Text>);
  expect(app.text()).toBe('0123456789');
  await show(rows(3, '0123456'));
  expect(app.text()).toBe('0123456 0┃\n0123456 1│');
  await show(<Text>0123456789</Text>);
  expect(app.text()).toBe('0123456789');
});

test('nine wheel reports in one read are nine steps and one frame, with no layout and no render', async () => {
  const onRender = vi.fn();
  const onRowRender = vi.fn();
  const Row = ({ at }) => onRowRender() ?? <Text>{`row ${at}`}</Text>;
  const content = Array.from({ length: 1000 }, (_, at) => <Row key={at} at={at} />);
  const { app, view } = await mountView({}, content, { onRender });
  onRender.mockClear();
  onRowRender.mockClear();
  await app.write('\x1b[<65;1;1M'.repeat(9));
  expect(view.scrollTop).toBe(27);
  expect(onRowRender).not.toHaveBeenCalled();
  expect(onRender).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ nodesLaidOut: 0 }));
});

test('the innermost view that can move takes the wheel, then it passes outward', async () => {
  const [outer, inner] = [createRef(), createRef()];
  const app = await mount(
    <MouseProvider wheelStep={1}>
      <ScrollView ref={outer} height={4}>
        <ScrollView ref={inner} height={3}>
          {rows(5, 'inner')}
        </ScrollView>
        {rows(9)}
      </ScrollView>
    </MouseProvider>,
  );
  await app.wheel({ x: 0, y: 0 }, 3);
  expect([inner.current.scrollTop, outer.current.scrollTop]).toEqual([2, 1]);
});

test('preventDefault on the wheel keeps the view still', async () => {
  const { app, view } = await mountView({ onWheel: (event) => event.preventDefault() });
  await app.wheel('row 0');
  expect(view.scrollTop).toBe(0);
});

test('both axes scroll, and text is not wrapped to the view', async () => {
  const { app, view } = await mountView({ axis: 'both', height: 3 }, rows(9, 'a long line of text'));
  await app.wheel({ x: 0, y: 0 }, { deltaX: 3 });
  await app.wheel({ x: 0, y: 0 }, { deltaY: 1, shift: true });
  await app.wheel({ x: 0, y: 0 });
  expect(app.text()).toBe(screen`
    of text 2┃
    of text 3│
    ─────━━━━`);
  expect([view.scrollWidth, view.scrollHeight, view.clientWidth, view.clientHeight]).toEqual([21, 9, 9, 2]);
});

test('two scrollbars do not stay for the sake of each other', async () => {
  const { app, show } = await mountView({ axis: 'both', height: 2 }, rows(9, 'a long line of text'));
  await show(rows(2, '12345678'));
  expect(app.text()).toBe('12345678 0\n12345678 1');
});

test.each([
  ['a row goes', rows(3, '12345678'), rows(2, '12345678')],
  [
    'a text gets shorter',
    [<Text key="a">1234567890123</Text>, <Text key="b">b</Text>],
    [<Text key="a">1234567890</Text>, <Text key="b">b</Text>],
  ],
])('a scrollbar does not stay for the wrapping that it causes, when %s', async (_, before, after) => {
  const { app, show } = await mountView({ height: 2 }, before);
  await show(after);
  const fresh = await mountView({ height: 2 }, after);
  expect(app.text()).not.toContain('┃');
  expect(app.text()).toBe(fresh.app.text());
});

test.each(['row', 'column'])('a %s around a view gives up room before its siblings do', async (direction) => {
  const page = (content) => (
    <Box height={6} flexDirection="column">
      <Text>head</Text>
      <Box flexGrow={1} flexDirection={direction}>
        {content}
      </Box>
      <Box borderStyle="round">
        <Text>input</Text>
      </Box>
    </Box>
  );
  const app = await mount(page(<ScrollView flexGrow={1}>{rows(50)}</ScrollView>), { columns: 10 });
  expect(app.text()).toBe(screen`
    head
    row 0    ┃
    row 1    │
    ╭────────╮
    │input   │
    ╰────────╯`);

  const plain = page(<Box height={9} flexShrink={0} />);
  await app.rerender(plain);
  expect(app.text()).toBe((await mount(plain, { columns: 10 })).text());
});

test('a view that scrolls only sideways takes the ordinary wheel', async () => {
  const { app } = await mountView({ axis: 'x', height: 1, scrollbar: false, gap: 1 }, rows(5));
  await app.wheel({ x: 0, y: 0 }, 2);
  expect(app.text()).toBe('row 1 row');
});

test('the thumb is dragged, and a press on the track brings it there', async () => {
  const onClick = vi.fn();
  const { app, view } = await mountView({ height: 5, onClick }, rows(25));
  await app.drag({ x: 9, y: 0 }, { x: 3, y: 2 });
  expect(view.scrollTop).toBe(10);
  await app.click({ x: 9, y: 4 });
  expect(view.scrollTop).toBe(20);
  expect(onClick).not.toHaveBeenCalled();
});

test('keys scroll by a row, by a page and to either end', async () => {
  const { app, view } = await mountView();
  const tops = [];
  for (const key of ['down', 'pagedown', 'up', 'end', 'pageup', 'home']) {
    await app.press(key);
    tops.push(view.scrollTop);
  }
  expect(tops).toEqual([1, 4, 3, 16, 13, 0]);
});

test('arrows are left to useInput until the view has the focus', async () => {
  const Listener = () => useInput(() => {});
  const { app, view } = await mountView({}, [<Listener key="keys" />, ...rows(20)]);
  await app.press('down');
  expect(view.scrollTop).toBe(0);
  await app.press('tab', 'down');
  expect(view.scrollTop).toBe(1);
});

test('stickToBottom follows new content only while the reader is at the end', async () => {
  const { app, view, show } = await mountView({ stickToBottom: true }, rows(2));
  await show(rows(10));
  expect(view.scrollTop).toBe(6);
  await app.wheel({ x: 0, y: 0 }, -1);
  await show(rows(12));
  expect(view.scrollTop).toBe(3);
  await app.wheel({ x: 0, y: 0 }, 9);
  await show(rows(15));
  expect(app.text()).toContain('row 14');
});

test('a view is pulled back when its content shrinks, and onScroll hears of it', async () => {
  const tops = [];
  const { app, view, show } = await mountView({ onScroll: (element) => tops.push(element.scrollTop) });
  view.scrollTo({ top: 99 });
  await app.waitFor('row 19');
  await show(rows(6));
  expect(tops).toEqual([16, 2]);
});

test('the DOM’s scrolling members work, and nonsense is clamped', async () => {
  const target = createRef();
  const { view } = await mountView({}, [
    ...rows(10),
    <Text key="target" ref={target}>
      here
    </Text>,
    ...rows(10, 'x').map((row) => <Box key={`x${row.key}`}>{row}</Box>),
  ]);
  const tops = [
    () => view.scrollTo(0, 5),
    () => view.scrollBy({ top: -2 }),
    () => Object.assign(view, { scrollTop: Number.NaN }),
    () => target.current.scrollIntoView(),
    () => target.current.scrollIntoView({ block: 'start' }),
    () => target.current.scrollIntoView({ block: 'center' }),
  ].map((act) => {
    act();
    return view.scrollTop;
  });
  expect(tops).toEqual([5, 3, 0, 7, 10, 8]);
  expect(target.current.getBoundingClientRect()).toMatchObject({ y: 2, top: 2, bottom: 3 });
});

test('Tab brings the focused child into view, and a click lands on what is shown', async () => {
  const onClick = vi.fn();
  function Field({ at }) {
    const ref = useRef(null);
    const { isFocused } = useFocus({ ref });
    return (
      <Text ref={ref} onClick={(event) => onClick(at, event.localY)}>{`${isFocused ? '>' : '-'} ${at}`}</Text>
    );
  }
  const fields = [0, 1, 2, 3, 4].map((at) => <Field key={at} at={at} />);
  const { app } = await mountView({ height: 2, scrollbar: false }, fields);
  await app.press('tab', 'tab', 'tab', 'tab');
  expect(app.text()).toBe('- 2\n> 3');
  await app.click({ x: 0, y: 0 });
  expect(onClick).toHaveBeenCalledWith(2, 0);
  expect(app.text()).toBe('> 2\n- 3');
});

test('a view that grows takes the room that its siblings leave', async () => {
  const app = await mount(
    <Box flexDirection="column" height={5}>
      <Box borderStyle="single" borderTop={false} borderLeft={false} borderRight={false}>
        <Text>head</Text>
      </Box>
      <ScrollView flexGrow={1} scrollbar={false}>
        {rows(500)}
      </ScrollView>
      <Text>foot</Text>
    </Box>,
    { columns: 6 },
  );
  expect(app.text()).toBe('head\n──────\nrow 0\nrow 1\nfoot');
});

test.each([{}, { maxHeight: 9 }, { height: '100%' }])(
  'a view with %j shrinks, and spares its siblings',
  async (props) => {
    const app = await mount(
      <Box height={4} flexDirection="column">
        <Text>head</Text>
        <ScrollView scrollbar={false} {...props}>
          {rows(20)}
        </ScrollView>
        <Text>foot</Text>
      </Box>,
    );
    expect(app.text()).toBe('head\nrow 0\nrow 1\nfoot');
  },
);

test('a sideways view in a row spares the label beside it', async () => {
  const app = await mount(
    <Box>
      <Text>Tabs:</Text>
      <ScrollView axis="x" scrollbar={false}>
        {rows(20)}
      </ScrollView>
    </Box>,
    { columns: 10 },
  );
  expect(app.text()).toBe('Tabs:row 0');
});

test('a view that fills its box shrinks before one that does not', async () => {
  const app = await mount(
    <Box height={4} flexDirection="column">
      <ScrollView scrollbar={false}>{rows(3, 'pin')}</ScrollView>
      <ScrollView scrollbar={false} flexGrow={1}>
        {rows(50)}
      </ScrollView>
    </Box>,
  );
  expect(app.text()).toBe('pin 0\npin 1\npin 2\nrow 0');
});
