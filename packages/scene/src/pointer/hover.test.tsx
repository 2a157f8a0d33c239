import { Box, MouseProvider, ScrollView, Text, useMouse, useMouseControl } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { Activity, useRef, useState } from 'react';
import { expect, test, vi } from 'vitest';

function Item({ name, onRender }) {
  const ref = useRef(null);
  const { isOver, isPressed } = useMouse(ref);
  onRender?.();
  return <Text ref={ref}>{`${name}${isOver ? ' over' : ''}${isPressed ? ' pressed' : ''}`}</Text>;
}

test('enter runs outside in and leave inside out, and neither bubbles', async () => {
  const log = [];
  const watch = (name) => ({
    onMouseEnter: () => log.push(`+${name}`),
    onMouseLeave: () => log.push(`-${name}`),
  });
  const app = await mount(
    <Box gap={1} {...watch('box')}>
      <Text {...watch('a')}>a</Text>
      <Text {...watch('b')}>b</Text>
    </Box>,
  );
  await app.hover('a');
  await app.hover('b');
  await app.hover({ x: 0, y: 5 });
  expect(log).toEqual(['+box', '+a', '-a', '+b', '-b', '-box']);
});

test('useMouse follows hover and press', async () => {
  const app = await mount(<Item name="item" />);
  await app.hover('item');
  expect(app.text()).toBe('item over');
  await app.mouseDown('item');
  expect(app.text()).toBe('item over pressed');
  await app.hover({ x: 0, y: 3 });
  expect(app.text()).toBe('item pressed');
  await app.mouseUp();
  expect(app.text()).toBe('item');
});

test('useMouse renders again only for the fields that were read', async () => {
  const onRender = vi.fn();
  const app = await mount(<Item name="a long item" onRender={onRender} />);
  for (let x = 0; x < 8; x++) await app.hover({ x, y: 0 });
  expect(onRender).toHaveBeenCalledTimes(2);
});

test('positions are null until known, and local to the element', async () => {
  function Position() {
    const ref = useRef(null);
    const whole = useMouse();
    const { localX, localY } = useMouse(ref);
    return (
      <Box ref={ref} marginLeft={3} marginTop={1}>
        <Text>{`${whole.x},${whole.y} ${localX},${localY}`}</Text>
      </Box>
    );
  }
  const app = await mount(<Position />);
  expect(app.text()).toContain('null,null null,null');
  await app.hover({ x: 5, y: 1 });
  expect(app.text()).toContain('5,1 2,0');
});

test('content that moves under a still pointer is hovered in the same frame', async () => {
  const app = await mount(
    <ScrollView height={3} scrollbar={false}>
      {[...'abcdef'].map((name) => (
        <Item key={name} name={name} />
      ))}
    </ScrollView>,
  );
  await app.hover({ x: 0, y: 1 });
  const frames = [];
  app.onFrame(() => frames.push(app.text()));
  await app.wheel({ x: 0, y: 1 });
  expect(frames[0]).toBe('d\ne over\nf');
});

test('an element that flees the pointer does not keep the app busy', async () => {
  const onRender = vi.fn();
  function Shy() {
    const ref = useRef(null);
    const { isOver } = useMouse(ref);
    return (
      <Box marginLeft={isOver ? 10 : 0}>
        <Text ref={ref}>shy</Text>
      </Box>
    );
  }
  const app = await mount(<Shy />, { onRender });
  await app.hover('shy');
  expect(onRender.mock.calls.length).toBeLessThan(5);
});

test('the pointer takes the shape of the nearest cursor prop', async () => {
  const app = await mount(
    <Box cursor="grab" gap={1}>
      <Text>card</Text>
      <Text cursor="pointer">link</Text>
    </Box>,
  );
  await app.hover('card');
  expect(app.pointerShape).toBe('grab');
  await app.hover('link');
  expect(app.pointerShape).toBe('pointer');
  await app.hover({ x: 0, y: 4 });
  expect(app.pointerShape).toBeUndefined();
});

test('tracking is on only while something listens, at the lowest level that serves', async () => {
  const handler = () => {};
  function Pressable() {
    return <Text>{String(useMouse().isPressed)}</Text>;
  }
  const app = await mount(null);
  const levels = [];
  for (const node of [
    <Text key="a">plain</Text>,
    <Text key="a" onClick={handler}>
      click
    </Text>,
    <Text key="a" userSelect="text">
      select
    </Text>,
    <Text key="a" onMouseEnter={handler}>
      hover
    </Text>,
    <Pressable key="b" />,
    <Item key="c" name="hook" />,
    <MouseProvider key="d" enabled={false}>
      <Text onClick={handler}>off</Text>
      <Item name="off" />
    </MouseProvider>,
  ]) {
    await app.rerender(node);
    levels.push(app.tracking);
  }
  expect(levels).toEqual(['off', 'buttons', 'drags', 'motion', 'buttons', 'motion', 'off']);
});

test('a disabled provider shuts out its subtree only', async () => {
  const log = [];
  const app = await mount(
    <Box gap={1}>
      <Text onClick={() => log.push('on')}>on</Text>
      <MouseProvider enabled={false}>
        <Text onClick={() => log.push('off')}>off</Text>
      </MouseProvider>
    </Box>,
  );
  await app.click('off');
  await app.click('on');
  expect(log).toEqual(['on']);
});

test('useMouseControl gives the mouse back to the terminal, which ends hover', async () => {
  let control = {};
  function Example() {
    control = useMouseControl();
    const [name] = useState('item');
    return (
      <Box gap={1} onClick={control.disable}>
        <Item name={name} />
        <Text>{control.isEnabled ? 'enabled' : 'disabled'}</Text>
      </Box>
    );
  }
  const app = await mount(<Example />);
  await app.click('item');
  expect([app.text(), app.tracking]).toEqual(['item disabled', 'off']);
  control.enable();
  await app.waitFor('enabled');
  expect(app.tracking).toBe('motion');
  await mount(<Example />, { mouse: false });
  expect(control).toMatchObject({ isSupported: false, isEnabled: false });
});

test('a ref on Text works under a provider', async () => {
  const app = await mount(
    <MouseProvider wheelStep={1}>
      <Item name="item" />
    </MouseProvider>,
  );
  await app.hover('item');
  expect(app.text()).toBe('item over');
});

test.runIf(Activity)('handlers in a hidden Activity leave the mouse to the terminal', async () => {
  const tab = (mode) => (
    <Activity mode={mode}>
      <Box>
        <Text onMouseEnter={() => {}}>tab</Text>
      </Box>
    </Activity>
  );
  const app = await mount(tab('hidden'));
  const levels = [app.tracking];
  for (const next of [tab('visible'), tab('hidden'), null, tab('visible'), null]) {
    await app.rerender(next);
    levels.push(app.tracking);
  }
  expect(levels).toEqual(['off', 'motion', 'off', 'off', 'motion', 'off']);
});
