import { Box, ScrollView, Text, useCaret, useFocus, useInput, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { useRef, useState } from 'react';
import { expect, test, vi } from 'vitest';

function Field({ name, keepsTab = false, ...props }) {
  const ref = useRef(null);
  const [value, setValue] = useState('');
  const { isFocused } = useFocus({ ref, autoFocus: props.autoFocus });
  useCaret(ref, isFocused ? { x: name.length + 1 + value.length, y: 0 } : undefined);
  const onKeyDown = (event) => {
    if (event.text || (keepsTab && event.matches('tab', 'escape'))) event.preventDefault();
    setValue(value + event.text);
  };
  return (
    <Box ref={ref} onKeyDown={onKeyDown} onMouseDown={props.onMouseDown}>
      <Text>{`${name}${isFocused ? '>' : ':'}${value}`}</Text>
    </Box>
  );
}

function Form({ onQuit = () => {}, onInput = () => {}, onKeyDown, ...first }) {
  useKey(['q', 'ctrl+q'], onQuit);
  useInput(onInput);
  return (
    <Box flexDirection="column" onKeyDown={onKeyDown}>
      <Field name="a" {...first} />
      <Field name="b" />
    </Box>
  );
}

test('a press focuses the nearest focusable, which then gets the keys', async () => {
  const app = await mount(<Form />);
  await app.click('b:');
  await app.type('hi');
  expect([app.text(), app.cursor]).toEqual(['a:\nb>hi', { x: 4, y: 1 }]);
});

test('preventDefault on the press leaves the focus alone', async () => {
  const app = await mount(<Form onMouseDown={(event) => event.preventDefault()} />);
  await app.click('a:');
  expect(app.text()).toBe('a:\nb:');
});

test('typing q in a field quits nothing, while useInput still hears it', async () => {
  const [onQuit, onInput, onKeyDown] = [vi.fn(), vi.fn(), vi.fn()];
  const app = await mount(<Form autoFocus {...{ onQuit, onInput, onKeyDown }} />);
  await app.type('q');
  expect(onQuit).not.toHaveBeenCalled();
  expect(onInput).toHaveBeenCalledWith('q', expect.anything());
  expect(onKeyDown).toHaveBeenCalledWith(expect.objectContaining({ key: 'q', defaultPrevented: true }));
  await app.press('ctrl+q', 'escape', 'q');
  expect(onQuit).toHaveBeenCalledTimes(2);
});

test('preventDefault cancels Tab and Escape', async () => {
  const app = await mount(<Form autoFocus keepsTab />);
  await app.press('tab', 'escape');
  expect(app.text()).toBe('a>\nb:');
});

test('keys that arrive in one read are all kept, each by the field that then has the focus', async () => {
  const app = await mount(<Form autoFocus />);
  await app.write('on🐾\ttwo');
  expect(app.text()).toBe('a:on🐾\nb>two');
});

test('a paste, a release and lock keys do not disturb shortcuts', async () => {
  const onQuit = vi.fn();
  const app = await mount(<Form onQuit={onQuit} />);
  await app.paste('q');
  await app.write('\x1b[113;5:3u');
  expect(onQuit).not.toHaveBeenCalled();
  await app.write('\x1b[113;133u');
  expect(onQuit).toHaveBeenCalledOnce();
});

test('a binding that names no key is an error', async () => {
  const Typo = () => useKey('ctlr+s', () => {});
  await expect(mount(<Typo />)).rejects.toThrow('ctlr');
});

test('the caret follows scrolling, and hides while it is out of sight', async () => {
  const view = { current: null };
  const app = await mount(
    <ScrollView ref={view} height={2}>
      <Text>top</Text>
      <Field name="a" autoFocus />
      <Box height={9} />
    </ScrollView>,
  );
  expect(app.cursor).toEqual({ x: 2, y: 1 });
  view.current.scrollTop = 1;
  await app.waitFor(() => expect(app.cursor).toEqual({ x: 2, y: 0 }));
  view.current.scrollTop = 2;
  await app.waitFor(() => expect(app.cursor).toBeUndefined());
});

test('Tab follows the tree, wherever a field mounted late', async () => {
  const form = (names) => names.map((name) => <Field key={name} name={name} />);
  const app = await mount(form(['a', 'c']));
  await app.rerender(form(['a', 'b', 'c']));
  await app.press('tab', 'tab');
  expect(app.text()).toBe('a:\nb>\nc:');
});
