import { Box, Layer, ScrollView, Text, useDrag, useDrop, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { Activity, useRef } from 'react';
import { expect, test, vi } from 'vitest';

function Card({ log = [], follows = false, ...options }) {
  const ref = useRef(null);
  const { isDragging, dx, dy } = useDrag(ref, {
    data: 'card',
    onStart: (event) => log.push(`start ${event.startX},${event.startY}`),
    onEnd: (event) => log.push(`${event.cancelled ? 'cancel' : 'end'} ${event.dx},${event.dy}`),
    ...options,
  });
  return (
    <Box ref={ref} onClick={() => log.push('click')} {...(follows && { left: dx, top: dy, zIndex: 1 })}>
      <Text>{isDragging ? `Card ${dx},${dy}` : 'Card'}</Text>
    </Box>
  );
}

function Zone({ name, children, ...options }) {
  const ref = useRef(null);
  const { isOver, canDrop } = useDrop(ref, options);
  return (
    <Box ref={ref} flexDirection="column">
      <Text>{`${name}${canDrop ? ' can' : ''}${isOver ? ' over' : ''}`}</Text>
      {children}
    </Box>
  );
}

async function startDrag(props = {}) {
  const log = [];
  const app = await mount(<Card log={log} {...props} />);
  await app.mouseDown({ x: 1, y: 0 });
  await app.hover({ x: 4, y: 2 });
  return { app, log };
}

test('a drag reports its distance, holds the pointer off the element, and is no click', async () => {
  const { app, log } = await startDrag();
  expect(app.text()).toBe('Card 3,2');
  await app.mouseUp({ x: 2, y: 0 });
  expect([app.text(), log]).toEqual(['Card', ['start 1,0', 'end 1,0']]);
});

test('below the threshold a press is still a click', async () => {
  const log = [];
  const app = await mount(<Card log={log} threshold={3} />);
  await app.drag({ x: 0, y: 0 }, { x: 2, y: 0 });
  expect(log).toEqual(['click']);
});

test('an axis lock ignores the other direction', async () => {
  const { app } = await startDrag({ axis: 'y' });
  expect(app.text()).toBe('Card 0,2');
});

test('another button can drag', async () => {
  const log = [];
  const app = await mount(<Card log={log} button="middle" />);
  await app.drag({ x: 0, y: 0 }, { x: 0, y: 2 });
  await app.drag({ x: 0, y: 0 }, { x: 0, y: 2 }, { button: 'middle' });
  expect(log).toEqual(['start 0,0', 'end 0,2']);
});

test('a drag goes on outside the window', async () => {
  const { app, log } = await startDrag();
  await app.write('\x1b[<32;0;-2M\x1b[<32;NaN;NaNM');
  expect(app.text()).toBe('Card -2,-3');
  await app.write('\x1b[<0;NaN;NaNm');
  expect(log).toEqual(['start 1,0', 'end -2,-3']);
});

test.each([
  ['Escape', '\x1b'],
  ['motion with no button', '\x1b[<35;9;9M'],
  ['a new press', '\x1b[<0;9;9M'],
  ['losing the window’s focus', '\x1b[O'],
])('%s ends a drag once, cancelled, with no click', async (_, bytes) => {
  const { app, log } = await startDrag();
  await app.write(bytes);
  await app.write('\x1b[<0;2;1m');
  expect([app.text(), log]).toEqual(['Card', ['start 1,0', 'cancel 3,2']]);
});

test('the Escape that cancels a drag does nothing else', async () => {
  const onEscape = vi.fn();
  function Example() {
    useKey('escape', onEscape);
    return <Card />;
  }
  const app = await mount(<Example />);
  await app.mouseDown('Card');
  await app.hover({ x: 9, y: 3 });
  await app.press('escape', 'escape');
  expect(onEscape).toHaveBeenCalledOnce();
});

test.each([
  ['alone', null],
  ['beside another listener', <Card key="other" />],
])('a dragged element that unmounts %s ends its drag, cancelled', async (_, rest) => {
  const { app, log } = await startDrag();
  await app.rerender(rest);
  await app.mouseUp();
  expect(log).toEqual(['start 1,0', 'cancel 3,2']);
});

test('a drop reaches the target beneath the dragged element', async () => {
  const onDrop = vi.fn();
  const app = await mount(
    <Box flexDirection="column">
      <Card follows />
      <Zone name="Done" onDrop={onDrop} />
      <Zone name="Refuses" accept={() => false} onDrop={onDrop} />
    </Box>,
  );
  await app.mouseDown({ x: 20, y: 0 });
  await app.hover({ x: 40, y: 2 });
  expect(app.text()).toMatch(/Done can\nRefuses over +Card 20,2/);
  await app.hover({ x: 39, y: 1 });
  await app.hover({ x: 40, y: 1 });
  expect(app.text()).toMatch(/Done can over +Card 20,1\nRefuses$/);
  await app.mouseUp();
  expect(onDrop).toHaveBeenCalledExactlyOnceWith(
    'card',
    expect.objectContaining({ localX: 40, localY: 0, dy: 1 }),
  );
  await app.drag('Card', 'Refuses');
  expect(onDrop).toHaveBeenCalledOnce();
  expect(app.text()).toBe('Card\nDone\nRefuses');
});

test('a preview in a layer of the dragged element hides no target', async () => {
  const onDrop = vi.fn();
  function Previewed() {
    const ref = useRef(null);
    const { isDragging, dx, dy } = useDrag(ref);
    return (
      <Box ref={ref}>
        <Text>Card</Text>
        {isDragging && (
          <Layer anchor={{ x: dx, y: dy }} placement="center">
            <Text>preview</Text>
          </Layer>
        )}
      </Box>
    );
  }
  const app = await mount(
    <Box flexDirection="column" gap={1}>
      <Previewed />
      <Zone name="Done" onDrop={onDrop} />
    </Box>,
  );
  await app.drag({ x: 0, y: 0 }, 'Done');
  expect(onDrop).toHaveBeenCalledOnce();
});

test('a target that refuses passes the drop outward', async () => {
  const log = [];
  const app = await mount(
    <Box flexDirection="column">
      <Card />
      <Zone name="outer" onDrop={() => log.push('outer')}>
        <Zone name="picky" accept={(data) => data !== 'card'} onDrop={() => log.push('picky')} />
        <Zone name="easy" onDrop={() => log.push('easy')} />
      </Zone>
    </Box>,
  );
  await app.drag('Card', 'picky');
  await app.drag('Card', 'easy');
  expect(log).toEqual(['outer', 'easy']);
});

test('a drag that rests on a view’s edge scrolls it, until it leaves the edge', async () => {
  const view = { current: null };
  const app = await mount(
    <ScrollView ref={view} height={4}>
      <Card />
      <Box height={40} flexShrink={0} />
    </ScrollView>,
  );
  await app.mouseDown('Card');
  await app.hover({ x: 1, y: 3 });
  await app.advanceTime(250);
  expect(view.current.scrollTop).toBe(5);
  await app.hover({ x: 1, y: 2 });
  await app.advanceTime(250);
  expect(view.current.scrollTop).toBe(5);
});

test('a target hears where an accepted drag is over it', async () => {
  const columns = [];
  const app = await mount(
    <Box flexDirection="column">
      <Card />
      <Zone name="Done" onMove={(data, event) => columns.push(`${data} ${event.localX}`)} />
    </Box>,
  );
  await app.mouseDown('Card');
  for (const x of [3, 5]) await app.hover({ x, y: 1 });
  expect(columns).toEqual(['card 3', 'card 5']);
});

test.runIf(Activity).each([{ mode: 'hidden' }, { isActive: false }])(
  'a drag is cancelled by %j',
  async (change) => {
    const log = [];
    const board = ({ mode = 'visible', isActive = true }) => (
      <Box onClick={() => log.push('click')}>
        <Activity mode={mode}>
          <Card log={log} isActive={isActive} />
        </Activity>
      </Box>
    );
    const app = await mount(board({}));
    await app.mouseDown({ x: 0, y: 0 });
    await app.hover({ x: 2, y: 0 });
    await app.rerender(board(change));
    await app.mouseUp();
    expect(log).toEqual(['start 0,0', 'cancel 2,0']);
  },
);
