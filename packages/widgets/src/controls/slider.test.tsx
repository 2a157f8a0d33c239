import { renderToString } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Slider } from './slider.tsx';

test('a click sets it, and a drag goes on past the ends', async () => {
  const app = await mount(<Slider max={10} width={14} />);
  expect(app.text()).toBe(screen`●──────────  0`);
  await app.click({ x: 4, y: 0 });
  expect(app.text()).toBe(screen`━━━━◆──────  4`);
  await app.drag('◆', { x: 30, y: 3 });
  expect(app.text()).toBe(screen`━━━━━━━━━━◆ 10`);
});

test('the thumb is under the pointer in every cell', async () => {
  const app = await mount(<Slider label="Gain" width={30} showValue={false} />);
  await app.mouseDown('●');
  for (let x = 6; x < 30; x++) {
    await app.hover({ x, y: 0 });
    expect(app.locate('◆').x).toBe(x);
  }
});

test('Escape takes a drag back, and clicking the thumb or the label changes nothing', async () => {
  const app = await mount(<Slider label="Gain" defaultValue={37} width={20} />);
  await app.click('●');
  await app.click('Gain');
  await app.mouseDown('◆');
  await app.hover({ x: 15, y: 0 });
  expect(app.text()).toMatch(/100$/);
  await app.press('escape');
  expect(app.text()).toMatch(/ 37$/);
});

test('the keys step exactly, and stop at the ends', async () => {
  const onChange = vi.fn();
  const app = await mount(<Slider autoFocus max={5} step={0.1} onChange={onChange} />);
  await app.press('left', 'right', 'right', 'up', 'pageup', 'shift+left', 'end', 'right', 'home');
  expect(onChange.mock.calls.flat()).toEqual([0.1, 0.2, 0.3, 0.8, 0.3, 5, 0]);
});

test('a max that no step lands on is still reached, and left for the nearest step', async () => {
  const onChange = vi.fn();
  const app = await mount(<Slider autoFocus max={10} step={4} defaultValue={8} onChange={onChange} />);
  await app.press('right', 'left');
  expect(onChange.mock.calls.flat()).toEqual([10, 8]);
});

test('a disabled slider ignores the mouse, and a value out of range shows at the end', async () => {
  const onChange = vi.fn();
  const app = await mount(<Slider disabled value={99} max={5} width={8} onChange={onChange} />);
  await app.drag('●', { x: 0, y: 0 });
  expect(app.text()).toBe('━━━━━● 5');
  expect(onChange).not.toHaveBeenCalled();
});

test('a bad range is named', () => {
  expect(() => renderToString(<Slider min={5} max={1} />)).toThrow('min and max');
  expect(() => renderToString(<Slider step={0} />)).toThrow('step must be above 0');
});
