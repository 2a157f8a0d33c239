import { Box } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from './dialog.tsx';
import { Tooltip } from './tooltip.tsx';

const example = (
  <Box gap={1}>
    <Tooltip label="Writes it">
      <Button label="Save" />
    </Tooltip>
    <Button label="Quit" />
  </Box>
);

test('it shows once the pointer has rested, and goes when it leaves', async () => {
  const app = await mount(example);
  await app.hover('Save');
  await app.advanceTime(400);
  expect(app.text()).not.toContain('Writes');
  await app.advanceTime(100);
  expect(app.text()).toBe(screen`
    [ Save ] [ Quit ]
    ╭───────────╮
    │ Writes it │
    ╰───────────╯`);
  await app.hover('Quit');
  expect(app.text()).not.toContain('Writes');
});

test('a click puts it away, although that gives the focus', async () => {
  const app = await mount(example);
  await app.click('Save');
  await app.advanceTime(1000);
  expect(app.text()).not.toContain('Writes');
  await app.hover('Quit');
  expect(app.text()).not.toContain('Writes');
  await app.hover('Save');
  await app.advanceTime(500);
  expect(app.text()).toContain('Writes');
});

test('the focus shows it, and Escape puts it away until the focus comes again', async () => {
  const app = await mount(example);
  await app.press('tab');
  expect(app.text()).toContain('Writes');
  await app.press('escape');
  expect(app.text()).not.toContain('Writes');
  expect(app.cellAt('Save').bold).toBe(true);
  await app.press('tab', 'tab');
  expect(app.text()).toContain('Writes');
});

test('in a dialog, the first Escape is for the hint', async () => {
  const onClose = vi.fn();
  const app = await mount(<Dialog onClose={onClose}>{example}</Dialog>);
  expect(app.text()).toContain('Writes');
  await app.press('escape');
  expect(onClose).not.toHaveBeenCalled();
  await app.press('escape');
  expect(onClose).toHaveBeenCalledOnce();
});
