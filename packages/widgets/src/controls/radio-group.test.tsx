import { renderToString, ScrollView } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from './button.tsx';
import { RadioGroup } from './radio-group.tsx';

const SIZES = ['Small', { value: 'm', label: 'Medium', disabled: true }, 'Large'];

test('a click chooses an option that is not disabled', async () => {
  const onChange = vi.fn();
  const app = await mount(<RadioGroup label="Size" options={SIZES} onChange={onChange} />);
  await app.click('Large');
  await app.click('Medium');
  expect(app.text()).toBe(screen`
    Size
    ( ) Small
    ( ) Medium
    (•) Large`);
  expect(onChange.mock.calls).toEqual([['Large']]);
});

test('it is one Tab stop, whose arrows skip what is disabled and go round', async () => {
  const onChange = vi.fn();
  const app = await mount(
    <>
      <RadioGroup options={SIZES} onChange={onChange} />
      <Button label="Next" />
    </>,
  );
  await app.press('tab', 'space', 'down', 'down', 'up', 'home', 'end', 'tab');
  expect(onChange.mock.calls.flat()).toEqual(['Small', 'Large', 'Small', 'Large', 'Small', 'Large']);
  expect(app.cellAt('Next').bold).toBe(true);
});

test('numbers, 0 among them, are values, and null clears the choice', async () => {
  const app = await mount(<RadioGroup orientation="horizontal" options={[0, 2]} value={0} />);
  expect(app.text()).toBe('(•) 0  ( ) 2');
  await app.rerender(<RadioGroup orientation="horizontal" options={[0, 2]} value={null} />);
  expect(app.text()).toBe('( ) 0  ( ) 2');
});

test('the keys keep the choice in view', async () => {
  const app = await mount(
    <ScrollView height={2} scrollbar={false}>
      <RadioGroup autoFocus options={['a', 'b', 'c', 'd']} />
    </ScrollView>,
  );
  await app.press('end');
  expect(app.text()).toBe('( ) c\n(•) d');
});

test('it speaks its options', async () => {
  const app = await mount(<RadioGroup aria-label="Size" options={SIZES} value="Small" />, {
    isScreenReaderEnabled: true,
  });
  expect(app.text()).toBe(screen`
    radiogroup: Size
    radio: (checked) Small
    radio: (disabled) Medium
    radio: Large`);
});

test('bad options are named', () => {
  expect(() => renderToString(<RadioGroup options={undefined as never} />)).toThrow(
    "RadioGroup's options must be an array",
  );
  expect(() => renderToString(<RadioGroup options={[{ label: 'a' } as never]} />)).toThrow('"value"');
});
