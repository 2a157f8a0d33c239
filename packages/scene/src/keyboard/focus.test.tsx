import fc from 'fast-check';
import { Box, Layer, ScrollView, Text, useFocus, useFocusManager } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { Button, TextArea, TextInput } from 'inkpaw/widgets';
import { StrictMode, Suspense, useRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

/** Its name, in capitals while it has the focus. */
function Item({ name, isHidden, isEmpty, ...options }) {
  const ref = useRef(null);
  const { isFocused } = useFocus({ ref, ...options });
  if (isEmpty) return null;
  return (
    <Box ref={ref} display={isHidden ? 'none' : 'flex'}>
      <Text>{isFocused ? name.toUpperCase() : name}</Text>
    </Box>
  );
}

function RefLess({ name, ...options }) {
  return <Text>{useFocus(options).isFocused ? name.toUpperCase() : name}</Text>;
}

let manager = { activeId: undefined };
function Row({ children }) {
  manager = useFocusManager();
  return (
    <StrictMode>
      <Box>{children}</Box>
    </StrictMode>
  );
}

const items = (names, props = {}) =>
  [...names].map((name) => <Item key={name} name={name} {...props[name]} />);
const row = (names, props) => <Row>{items(names, props)}</Row>;
const never = new Promise(() => {});
function Waiting({ isWaiting }) {
  if (isWaiting) throw never;
  return null;
}

/** Each way for `b` to go, as a function of whether it has. */
const WAYS = {
  disabled: (gone) => <Item name="b" isActive={!gone} />,
  hidden: (gone) => <Item name="b" isHidden={gone} />,
  'inside a hidden box': (gone) => <Box display={gone ? 'none' : 'flex'}>{items('b')}</Box>,
  'folded away': (gone) => (
    <Box overflow="hidden" {...(gone && { width: 0, height: 0 })}>
      {items('b')}
    </Box>
  ),
  'in a scroll view of no size': (gone) => <ScrollView width={gone ? '0%' : 1}>{items('b')}</ScrollView>,
  'rendering nothing': (gone) => <Item name="b" isEmpty={gone} />,
  suspended: (gone) => (
    <Suspense>
      {items('b')}
      <Waiting isWaiting={gone} />
    </Suspense>
  ),
  removed: (gone) => !gone && <Item name="b" id="b" />,
  'removed with its parent': (gone) =>
    !gone && (
      <Box>
        <Item name="b" id="b" />
      </Box>
    ),
};

describe.each(Object.entries(WAYS))('a holder that is %s', (_, b) => {
  const tree = (gone) => (
    <Row>
      {items('za')}
      {b(gone)}
      {items('cd')}
    </Row>
  );
  async function lose() {
    const app = await mount(tree(false));
    await app.press('tab', 'tab', 'tab');
    expect(app.text()).toBe('zaBcd');
    await app.rerender(tree(true));
    expect(manager.activeId).toBeUndefined();
    return app;
  }

  test.each([
    ['tab', 'zabCd'],
    ['shift+tab', 'zAbcd'],
  ])('loses the focus, and %s goes on from its place', async (key, expected) => {
    const app = await lose();
    await app.press(key);
    await app.rerender(tree(false));
    expect(app.text()).toBe(expected);
  });

  test('gets the focus back if nothing has had it since', async () => {
    const app = await lose();
    await app.rerender(tree(false));
    await app.waitFor(/zaBcd/);
  });

  test('does not get it back after Escape', async () => {
    const app = await lose();
    await app.press('escape');
    await app.rerender(tree(false));
    await app.waitFor(/zabcd/);
  });
});

test('a hidden field takes no text or paste, and Enter presses no hidden button', async () => {
  const [onChange, onPress] = [vi.fn(), vi.fn()];
  for (const control of [
    <TextInput key="a" autoFocus onChange={onChange} />,
    <Button key="b" autoFocus onPress={onPress}>
      Go
    </Button>,
  ]) {
    const app = await mount(<Box>{control}</Box>);
    await app.rerender(<Box display="none">{control}</Box>);
    await app.type('a \n');
    await app.paste('b');
    expect(app.cursor).toBeUndefined();
  }
  expect([onChange.mock.calls, onPress.mock.calls]).toEqual([[], []]);
});

test('a key that hides its field is the last that the field gets, even within one read', async () => {
  const onChange = vi.fn();
  function Once() {
    const [value, setValue] = useState('');
    onChange(value);
    return (
      <Box display={value ? 'none' : 'flex'}>
        <TextInput autoFocus value={value} onChange={setValue} />
      </Box>
    );
  }
  await (await mount(<Once />)).write('abc');
  expect(onChange).toHaveBeenLastCalledWith('a');
});

test('Tab finds the gap that a holder left, wherever it had moved and whatever went with it', async () => {
  const app = await mount(row('abcde', { b: { autoFocus: true } }));
  await app.rerender(row('acdbe', { b: { autoFocus: true } }));
  expect(app.text()).toBe('acdBe');
  await app.rerender(row('dxe'));
  await app.press('tab');
  expect(app.text()).toBe('dXe');
});

test('Tab wraps around from the last item, once that has gone', async () => {
  const app = await mount(row('abc', { c: { autoFocus: true } }));
  await app.rerender(row('ab'));
  await app.press('tab');
  expect(app.text()).toBe('Ab');
});

test('the focus survives a change of id or autoFocus, and a move to another parent with the same id', async () => {
  const app = await mount(row('ab', { b: { autoFocus: true, id: 'one' } }));
  await app.rerender(row('ab', { b: { id: 'two' } }));
  expect([app.text(), manager.activeId]).toEqual(['aB', 'two']);
  await app.rerender(
    <Row>
      <Box>{items('b', { b: { id: 'two' } })}</Box>
      {items('a')}
    </Row>,
  );
  expect(app.text()).toBe('Ba');
});

describe('autoFocus', () => {
  test('takes the focus when a field is enabled, at first or again', async () => {
    const app = await mount(<TextArea autoFocus disabled />);
    for (const letter of 'ab') {
      await app.rerender(<TextArea autoFocus />);
      await app.type(letter);
      await app.press('escape');
      await app.rerender(<TextArea autoFocus disabled />);
      await app.type('x');
    }
    expect(app.text()).toMatch(/ab(?!x)/);
  });

  test('takes it when it is shown, but never from another', async () => {
    const tree = (isHidden) => row('ab', { b: { autoFocus: true, isHidden } });
    const app = await mount(tree(true));
    await app.rerender(tree(false));
    expect(app.text()).toBe('aB');
    await app.rerender(tree(true));
    await app.press('tab');
    await app.rerender(tree(false));
    expect(app.text()).toBe('Ab');
    await app.press('escape');
    expect(app.text()).toBe('ab');
  });

  test.each([{ isActive: false }, { isHidden: true }])(
    'takes it from a holder that gets %o as it mounts',
    async (props) => {
      const app = await mount(row('b', { b: { autoFocus: true } }));
      await app.rerender(row('ab', { a: { autoFocus: true }, b: { autoFocus: true, ...props } }));
      expect(app.text()).toMatch(/^A/);
    },
  );
});

test("without a ref, Ink's rules hold", async () => {
  const tree = (isActive, display) => (
    <Row>
      <RefLess name="a" />
      <Box display={display}>
        <RefLess name="b" id="b" autoFocus isActive={isActive} />
      </Box>
      <RefLess name="c" />
    </Row>
  );
  const app = await mount(tree(true, 'none'));
  expect(manager.activeId).toBe('b');
  await app.rerender(tree(false, 'flex'));
  await app.rerender(tree(true, 'flex'));
  expect(app.text()).toBe('abc');
  await app.press('tab');
  expect(app.text()).toBe('Abc');
});

describe('when a layer closes', () => {
  const tree = (names, layer, props) => (
    <Row>
      {items(names, { b: { autoFocus: true, ...props } })}
      {layer && (
        <Layer placement="bottom" {...layer}>
          {items('xy')}
        </Layer>
      )}
    </Row>
  );

  test('the focus leaves it for where it was before, though it is not modal', async () => {
    const app = await mount(tree('abc', {}));
    await app.click(/x/);
    await app.press('tab');
    await app.rerender(tree('abc'));
    expect(app.text()).toBe('aBc');
  });

  test('and what opened it has gone, Tab goes on from there', async () => {
    const app = await mount(tree('abc'));
    await app.rerender(tree('abc', { modal: true }));
    await app.rerender(tree('ac'));
    await app.press('tab');
    expect(app.text()).toBe('aC');
  });

  test('and what opened it is disabled, that gets the focus once it is enabled', async () => {
    const app = await mount(tree('abc', undefined, { autoFocus: false }));
    await app.click(/b/);
    await app.rerender(tree('abc', { modal: true }, { autoFocus: false, isActive: false }));
    await app.rerender(tree('abc', undefined, { autoFocus: false, isActive: false }));
    await app.rerender(tree('abc', undefined, { autoFocus: false }));
    expect(app.text()).toBe('aBc');
  });
});

test('whatever changes, the focus is on nothing or on something that shows and can be reached', async () => {
  const state = fc.constantFrom('shown', 'shown', 'hidden', 'disabled', 'removed');
  const step = fc.record({
    states: fc.array(state, { minLength: 5, maxLength: 5 }),
    order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    layer: fc.constantFrom(undefined, 'plain', 'modal'),
    key: fc.constantFrom('x', 'tab', 'shift+tab', 'escape'),
  });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
    const app = await mount(<Row />);
    for (const { states, order, layer, key } of steps) {
      const item = (at) =>
        states[at] !== 'removed' && (
          <Item
            key={at}
            id={`${at}`}
            name="i"
            autoFocus={at % 2 === 1}
            keepsFocus={at === 0}
            isHidden={states[at] === 'hidden'}
            isActive={states[at] !== 'disabled'}
          />
        );
      await app.rerender(
        <Row>
          {order.map(item)}
          {layer && <Layer modal={layer === 'modal'}>{[3, 4].map(item)}</Layer>}
        </Row>,
      );
      const reachable = [...(layer === 'modal' ? [] : order), ...(layer ? [3, 4] : [])]
        .filter((at) => states[at] === 'shown')
        .map(String);
      expect([undefined, ...reachable]).toContain(manager.activeId);
      await app.press(key);
      expect(key.endsWith('tab') && reachable.length > 0 ? reachable : [undefined, ...reachable]).toContain(
        manager.activeId,
      );
    }
    await app.unmount();
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS) || 40 });
});

test('keepsFocus outlasts an Escape while it is disabled', async () => {
  const tree = (isActive) => row('a', { a: { keepsFocus: true, isActive } });
  const app = await mount(tree(true));
  await app.press('tab');
  await app.rerender(tree(false));
  await app.press('escape');
  await app.rerender(tree(true));
  expect(app.text()).toBe('A');
});

describe('beside a view that scrolls', () => {
  const chat = (names) => (
    <Box flexDirection="column">
      <ScrollView height={2}>
        <Text>{'1\n2\n3\n4'}</Text>
      </ScrollView>
      <Row>{items(names, { p: { autoFocus: true, keepsFocus: true } })}</Row>
    </Box>
  );

  test('keepsFocus outlasts Escape and a press on the view, and takes a focus whose holder has gone', async () => {
    const app = await mount(chat('py'));
    await app.press('escape');
    await app.click('1');
    expect(app.text()).toMatch(/Py$/);
    await app.click(/y/);
    expect(app.text()).toMatch(/pY$/);
    await app.rerender(chat('p'));
    expect(app.text()).toMatch(/P$/);
  });

  test('Page Down scrolls the view, and arrows do not', async () => {
    const app = await mount(chat('p'));
    await app.press('down', 'pagedown');
    expect(app.text()).toMatch(/^2.*\n3/);
  });
});

test('typing in a field that was scrolled out of sight brings it back', async () => {
  const app = await mount(
    <ScrollView height={3}>
      <TextInput autoFocus />
      <Box height={20} />
    </ScrollView>,
  );
  await app.wheel({ x: 0, y: 1 }, 3);
  await app.type('hello');
  expect(app.text()).toContain('hello');
});

test.each([
  ['wholly transparent', { opacity: 0 }],
  ['disabled', { 'aria-state': { disabled: true } }],
])('what is in a box that is %s takes no focus, until that ends', async (_, props) => {
  const tree = (box) => (
    <Row>
      <Box {...box}>{items('a', { a: { id: 'a', autoFocus: true } })}</Box>
    </Row>
  );
  const app = await mount(tree({}));
  await app.rerender(tree(props));
  await app.press('tab');
  expect(manager.activeId).toBeUndefined();
  await app.rerender(tree({}));
  expect(manager.activeId).toBe('a');
});

test('a modal that fades in takes the focus once it shows', async () => {
  const tree = (opacity) => (
    <Layer modal opacity={opacity}>
      {items('ab')}
    </Layer>
  );
  const app = await mount(tree(0));
  await app.rerender(tree(0.5));
  expect(app.text()).toMatch(/A\s*b/);
});
