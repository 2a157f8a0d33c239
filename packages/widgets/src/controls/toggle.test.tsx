import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Checkbox, Switch } from './toggle.tsx';

const KINDS = [
  { role: 'checkbox', Toggle: Checkbox, on: '[✓] Wrap', off: '[ ] Wrap' },
  { role: 'switch', Toggle: Switch, on: '━━● Wrap', off: '○── Wrap' },
];

test.each(KINDS)('a $role follows clicks and keys', async ({ Toggle, on, off }) => {
  const onChange = vi.fn();
  const app = await mount(<Toggle label="Wrap" onChange={onChange} />);
  expect(app.text()).toBe(off);
  await app.click('Wrap');
  expect(app.text()).toBe(on);
  await app.press('space');
  expect(app.text()).toBe(off);
  await app.write('\r  ');
  expect(onChange.mock.calls.flat()).toEqual([true, false, true, false, true]);
});

test.each(KINDS)('a controlled $role waits for its parent', async ({ Toggle, on }) => {
  const onChange = vi.fn();
  const app = await mount(<Toggle label="Wrap" value onChange={onChange} />);
  await app.click('Wrap');
  expect(onChange.mock.calls).toEqual([[false]]);
  expect(app.text()).toBe(on);
});

test.each(KINDS)('a disabled $role stays as it is', async ({ Toggle, off }) => {
  const app = await mount(<Toggle label="Wrap" disabled autoFocus />);
  await app.click('Wrap');
  await app.press('tab', 'enter', 'enter');
  expect(app.text()).toBe(off);
});

test.each(KINDS)('a $role speaks its state', async ({ Toggle, role }) => {
  const app = await mount(<Toggle label="Wrap" defaultValue />, { isScreenReaderEnabled: true });
  expect(app.text()).toBe(`${role}: (checked) Wrap`);
});

test('a long label wraps beside its mark', async () => {
  const app = await mount(<Checkbox indeterminate>Select every file</Checkbox>, { columns: 17 });
  expect(app.text()).toBe(screen`
    [-] Select every
        file`);
});
