import { ScrollView, Text, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { MultiSelect } from './multi-select.tsx';

const TOOLS = ['Lint', { value: 'Types', disabled: true }, 'Tests', 'Docs'];
const MANY = Array.from({ length: 5000 }, (_, at) => `item ${at}`);

test('clicks check and clear, and the values come in the order of the options', async () => {
  const onChange = vi.fn();
  const app = await mount(<MultiSelect label="Run" options={TOOLS} onChange={onChange} />);
  for (const target of ['Docs', 'Types', 'Lint', 'Tests', 'Docs']) await app.click(target);
  expect(app.text()).toBe(screen`
    Run
    [✓] Lint
    [ ] Types
    [✓] Tests
    [ ] Docs`);
  expect(onChange.mock.calls).toEqual([
    [['Docs']],
    [['Lint', 'Docs']],
    [['Lint', 'Tests', 'Docs']],
    [['Lint', 'Tests']],
  ]);
});

test('arrows skip what is disabled, Space checks, Ctrl+A checks or clears all, and Enter submits', async () => {
  const onSubmit = vi.fn();
  const app = await mount(<MultiSelect autoFocus options={TOOLS} onSubmit={onSubmit} />);
  await app.press('down', 'space', 'enter', 'ctrl+a', 'enter', 'ctrl+a', 'enter');
  expect(onSubmit.mock.calls).toEqual([[['Tests']], [['Lint', 'Tests', 'Docs']], [[]]]);
});

test('keys that it has no use for reach the shortcuts', async () => {
  const heard: string[] = [];
  function Example() {
    useKey(['enter', 'pageup', 'left', 'q', 'down', 'space'], ({ key }) => heard.push(key));
    return <MultiSelect autoFocus options={TOOLS} />;
  }
  const app = await mount(<Example />);
  await app.press('enter', 'pageup', 'left', 'q', 'down', 'space');
  expect(heard).toEqual(['enter', 'pageup', 'left', 'q']);
});

test('filtering the options keeps the hidden choices and the current option', async () => {
  const onChange = vi.fn();
  const list = (options: string[]) => (
    <MultiSelect autoFocus options={options} value={['a']} onChange={onChange} />
  );
  const app = await mount(list(['a', 'b', 'c']));
  await app.press('end');
  await app.rerender(list(['c', 'd']));
  await app.press('space');
  expect(onChange).toHaveBeenLastCalledWith(['c', 'a']);
});

test('a long list scrolls by key and by wheel', async () => {
  const app = await mount(<MultiSelect autoFocus options={MANY} maxRows={3} />, { columns: 20 });
  await app.press('pagedown');
  expect(app.text()).toMatch(/^\[ \] item 1 .*item 3 /s);
  await app.press('end', 'space');
  expect(app.text()).toContain('[✓] item 4999');
  await app.wheel('item 4999', -5);
  expect(app.text()).not.toContain('item 4999');
  await app.press('home');
  expect(app.cellAt('item 0').bold).toBe(true);
});

test('a scroll view around it follows the current option', async () => {
  const app = await mount(
    <ScrollView height={3}>
      <Text>Choose</Text>
      <MultiSelect autoFocus options={MANY.slice(0, 8)} />
    </ScrollView>,
  );
  await app.press('end');
  expect(app.text()).toContain('item 7');
});

test('a screen reader hears its name, what is checked, and the current option', async () => {
  const app = await mount(
    <MultiSelect autoFocus aria-label="Run" options={['Lint', 'Docs']} defaultValue={['Docs']} />,
    {
      isScreenReaderEnabled: true,
    },
  );
  expect(app.text()).toBe(screen`
    listbox: (multiselectable) Run
    option: (selected) Lint
    option: (checked) Docs`);
});

test('a value that is no list is named', async () => {
  await expect(mount(<MultiSelect options={['a']} value={'a' as never} />)).rejects.toThrow(
    "MultiSelect's value must be an array, not string.",
  );
});
