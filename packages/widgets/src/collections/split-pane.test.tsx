import { renderToString, Text, useFocusManager } from 'inkpaw';
import { mount, type TestApp } from 'inkpaw/testing';
import { type ReactElement, useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from '../controls/button.tsx';
import { SplitPane, type SplitPaneProps } from './index.ts';

const SIZE = { columns: 21, rows: 7 };
const RULE = /[│┃║]/;

const split = (props: Partial<SplitPaneProps> = {}): ReactElement => (
  <SplitPane height={2} {...props}>
    <Text>a</Text>
    <Text>b</Text>
  </SplitPane>
);

const ruleAt = (app: TestApp): number => app.text().search(RULE);

test('dragging moves the rule within its limits, and a double click puts it back', async () => {
  const onChange = vi.fn();
  const app = await mount(split({ min: 4, minSecond: 5, onChange }), SIZE);
  await app.drag({ x: 10, y: 1 }, { x: 6, y: 4 });
  expect(app.text()).toBe(screen`
    a     │b
          │`);
  expect(onChange).toHaveBeenLastCalledWith(6);
  await app.drag({ x: 6, y: 0 }, { x: 0, y: 0 });
  expect(ruleAt(app)).toBe(4);
  await app.drag({ x: 4, y: 0 }, { x: 20, y: 0 });
  expect(ruleAt(app)).toBe(15);
  await app.doubleClick({ x: 15, y: 0 });
  expect(ruleAt(app)).toBe(10);
});

test('Escape undoes a drag', async () => {
  const app = await mount(split(), SIZE);
  await app.mouseDown({ x: 10, y: 0 });
  await app.hover({ x: 3, y: 0 });
  expect(ruleAt(app)).toBe(3);
  await app.press('escape');
  expect(ruleAt(app)).toBe(10);
});

test('keys move it by one, by five, to its limits and back', async () => {
  const app = await mount(split({ max: '80%', autoFocus: true }), SIZE);
  const places: number[] = [];
  for (const key of ['right', 'shift+left', 'up', 'home', 'end', 'enter']) {
    await app.press(key);
    places.push(ruleAt(app));
  }
  expect(places).toEqual([11, 6, 6, 1, 16, 10]);
});

test('a column splits top from bottom', async () => {
  const app = await mount(split({ direction: 'column', width: 3, height: 7, defaultValue: 1 }), SIZE);
  await app.drag({ x: 1, y: 1 }, { x: 1, y: 4 });
  await app.press('tab', 'up', 'up');
  expect(app.text()).toBe('a\n\n━━━\nb');
});

test('a share follows the window, and a size in cells comes back after a squeeze', async () => {
  const app = await mount(split({ defaultValue: '25%' }), SIZE);
  await app.resize(41, 7);
  expect(ruleAt(app)).toBe(10);
  await app.drag({ x: 10, y: 0 }, { x: 30, y: 0 });
  await app.resize(12, 7);
  expect(ruleAt(app)).toBe(10);
  await app.resize(41, 7);
  expect(ruleAt(app)).toBe(30);
});

test.each([{ value: 10 }, { disabled: true }])('with %o the user cannot move it', async (props) => {
  const app = await mount(split(props), SIZE);
  await app.drag({ x: 10, y: 0 }, { x: 3, y: 0 });
  await app.press('tab', 'left');
  expect(ruleAt(app)).toBe(10);
});

test('the rule shows hover and press without colour', async () => {
  const app = await mount(split(), { ...SIZE, colorLevel: 0 });
  await app.hover({ x: 10, y: 0 });
  expect([app.cellAt(10, 1).text, app.pointerShape]).toEqual(['┃', 'col-resize']);
  await app.mouseDown({ x: 10, y: 0 });
  expect(app.cellAt(10, 1).text).toBe('║');
});

test('Tab visits the rule between the panes, and dragging it leaves the focus where it is', async () => {
  const onPress = vi.fn();
  const app = await mount(
    <SplitPane>
      <Button label="one" />
      <Button label="two" onPress={onPress} />
    </SplitPane>,
    SIZE,
  );
  await app.press('tab', 'tab', 'left', 'tab');
  await app.drag({ x: 9, y: 0 }, { x: 12, y: 0 });
  await app.press('enter');
  expect([ruleAt(app), onPress.mock.calls.length]).toEqual([12, 1]);
});

test('a pane that is left out gives the other all the room', () => {
  expect(renderToString(<SplitPane>{[null, <Text key="b">b</Text>]}</SplitPane>)).toBe('b');
});

test('a size that is neither cells nor a share is named', () => {
  expect(() => renderToString(split({ defaultValue: 'half' as '1%' }))).toThrow(/one is half/);
});

test('a pane takes the focus from the first frame, and none while it has no size', async () => {
  const onPress = vi.fn();
  function Panes({ value }: { value: number }) {
    const { focus } = useFocusManager();
    useEffect(() => focus('a'), [focus]);
    return (
      <SplitPane height={2} min={0} minSecond={0} value={value}>
        <Button id="a" label="a" onPress={() => onPress('a')} />
        <Button label="b" onPress={() => onPress('b')} />
      </SplitPane>
    );
  }
  const app = await mount(<Panes value={10} />, SIZE);
  await app.press('enter', 'shift+tab', 'enter');
  await app.rerender(<Panes value={20} />);
  await app.press('enter', 'tab');
  await app.rerender(<Panes value={0} />);
  await app.press('enter');
  expect(onPress.mock.calls.flat()).toEqual(['a', 'b']);
});
