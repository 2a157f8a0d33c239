import { Box, useFocusManager, useInput, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from '../controls/button.tsx';
import { Select } from './select.tsx';

const FRUIT = ['Apple', { value: 'b', label: 'Banana', disabled: true }, 'Cherry', 'Clementine'];
const MANY = Array.from({ length: 100_000 }, (_, index) => `Row ${index}`);

test('a click opens the list, and another chooses', async () => {
  const onChange = vi.fn();
  const app = await mount(<Select label="Fruit" options={FRUIT} defaultValue="Cherry" onChange={onChange} />);
  await app.click('Cherry');
  await app.click('Banana');
  expect(app.text()).toBe(screen`
    Fruit [ Cherry     ▴ ]
          ╭──────────────╮
          │   Apple      │
          │   Banana     │
          │ ✓ Cherry     │
          │   Clementine │
          ╰──────────────╯`);
  await app.click('Apple');
  expect(app.text()).toBe('Fruit [ Apple      ▾ ]');
  expect(onChange.mock.calls).toEqual([['Apple']]);
});

test('the keys open it, skip what is disabled and choose, even in one read', async () => {
  const app = await mount(<Select options={FRUIT} />);
  await app.write('\t\r\x1b[B\r');
  expect(app.text()).toBe('[ Cherry     ▾ ]');
  expect(app.cellAt('Cherry').bold).toBe(true);
});

test('Escape, a click outside and a click on the field close it with no change', async () => {
  const [onChange, onPress] = [vi.fn(), vi.fn()];
  const app = await mount(
    <Box gap={2}>
      <Select options={FRUIT} onChange={onChange} autoFocus />
      <Button label="Go" onPress={onPress} />
    </Box>,
  );
  const closed = app.text();
  const go = app.locate('Go');
  for (const close of [() => app.press('escape'), () => app.click(go), () => app.click({ x: 3, y: 0 })]) {
    await app.press('space', 'down');
    expect(app.text()).toContain('Apple');
    await close();
    expect(app.text()).toBe(closed);
  }
  expect(onChange).not.toHaveBeenCalled();
  expect(onPress).not.toHaveBeenCalled();
});

test('typing finds an option, and neither shortcuts nor useInput hear it', async () => {
  const heard = vi.fn();
  function Example() {
    useKey('c', heard);
    useInput((input) => input && input !== '\r' && heard(input));
    return <Select autoFocus options={[...FRUIT, 'Éclair', 'New Delhi', 'New York']} />;
  }
  const app = await mount(<Example />);
  for (const [typed, found] of [
    ['cl', 'Clementine'],
    ['ccc', 'Cherry'],
    ['ec', 'Éclair'],
    ['new y', 'New York'],
    ['b', 'New York'],
  ]) {
    await app.type(`\n${typed}\n`);
    expect(app.text()).toContain(`[ ${found}`);
  }
  await app.type('\nc');
  await app.advanceTime(1000);
  await app.type('a\n');
  expect(app.text()).toContain('[ Apple');
  expect(heard).not.toHaveBeenCalled();
});

test('a huge list opens at its value, and scrolls by keys and by wheel', async () => {
  const app = await mount(<Select autoFocus options={MANY} defaultValue="Row 50000" maxRows={3} />);
  const shown = (): string => (app.text().match(/(?<=│.*Row )\d+/g) ?? []).join();
  await app.press('enter');
  expect(shown()).toBe('49999,50000,50001');
  await app.press('end');
  expect(shown()).toBe('99997,99998,99999');
  await app.press('down', 'pagedown');
  expect(shown()).toBe('1,2,3');
  await app.wheel('Row 2', 10);
  expect(shown()).toBe('31,32,33');
  await app.click('Row 32');
  expect(app.text()).toBe('[ Row 32    ▾ ]');
});

test('near the bottom it opens upwards, no taller than the room', async () => {
  const app = await mount(
    <Box height={7} alignItems="flex-end">
      <Select options={MANY.slice(0, 20)} />
    </Box>,
    { rows: 7 },
  );
  await app.click('Select');
  expect(app.text()).toMatch(/^╭─+╮\n.*Row 0.*\n.*\n.*\n.*Row 3.*\n╰─+╯\n\[ Select/);
});

test('Tab closes it and moves on, and onChange may move the focus', async () => {
  function Example() {
    const { focus } = useFocusManager();
    return (
      <Box>
        <Select autoFocus options={FRUIT} onChange={() => focus('last')} />
        <Button label="Next" />
        <Button label="Last" id="last" />
      </Box>
    );
  }
  const app = await mount(<Example />);
  await app.press('enter', 'tab');
  expect(app.cellAt('Next').bold).toBe(true);
  await app.press('shift+tab', 'enter', 'enter');
  expect(app.cellAt('Last').bold).toBe(true);
});

test('its options may shrink to nothing while it is open, and disabling closes it', async () => {
  const app = await mount(<Select autoFocus options={MANY.slice(0, 50)} />);
  await app.press('enter', 'end');
  await app.rerender(<Select autoFocus options={FRUIT} />);
  expect(app.text()).toContain('Apple');
  await app.rerender(<Select autoFocus options={[]} />);
  await app.press('down', 'pagedown', 'a', 'enter');
  expect(app.text()).toContain('Nothing to choose');
  await app.rerender(<Select autoFocus options={[]} disabled />);
  expect(app.text()).toBe('[ Select… ▾ ]');
});

test('it speaks its options', async () => {
  const app = await mount(<Select autoFocus label="Fruit" options={FRUIT} value="Apple" />, {
    isScreenReaderEnabled: true,
  });
  await app.press('enter', 'down');
  expect(app.text()).toBe(screen`
    combobox: (expanded) Fruit Apple
    listbox: option: (checked) Apple
    option: (disabled) Banana
    option: (selected) Cherry
    option: Clementine`);
});
