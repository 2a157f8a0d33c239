import { Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Spinner } from './spinner.tsx';

test('it turns with the clock, also inside text', async () => {
  const app = await mount(
    <Text>
      <Spinner label="Loading" /> now
    </Text>,
  );
  expect(app.text()).toBe('⠋ Loading now');
  await app.advanceTime(160);
  expect(app.text()).toBe('⠹ Loading now');
});

test('it holds still for a screen reader', async () => {
  const onRender = vi.fn();
  const app = await mount(<Spinner label="Loading" />, { isScreenReaderEnabled: true, onRender });
  onRender.mockClear();
  await app.advanceTime(1000);
  expect(app.text()).toBe(screen`(busy) Loading`);
  expect(onRender).not.toHaveBeenCalled();
});
