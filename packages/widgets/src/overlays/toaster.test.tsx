import { Box, renderToString } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import type { ReactNode } from 'react';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from './dialog.tsx';
import { Toaster, type Toasts, useToast } from './toaster.tsx';

function Trigger({ onPress }: { readonly onPress: (toasts: Toasts) => void }) {
  const toasts = useToast();
  return <Button autoFocus label="Go" onPress={() => onPress(toasts)} />;
}

const mountToaster = (children: ReactNode, rows = 12) =>
  mount(
    <Toaster limit={2}>
      <Box height={rows}>{children}</Box>
    </Toaster>,
    { columns: 36, rows },
  );

test('a toast shows in the corner for its time, and longer under the pointer', async () => {
  const app = await mountToaster(
    <Trigger onPress={({ show }) => show('Saved', { variant: 'success' })} />,
    4,
  );
  await app.click('Go');
  expect(app.text()).toBe(screen`
    [ Go ]
                           ╭───────────╮
                           │ ✓ Saved × │
                           ╰───────────╯`);
  await app.hover('Saved');
  await app.advanceTime(9000);
  await app.hover('Go');
  await app.advanceTime(3900);
  expect(app.text()).toContain('Saved');
  await app.advanceTime(100);
  expect(app.text()).toBe('[ Go ]');
});

test('those past the limit wait, and the cross and Escape dismiss', async () => {
  const app = await mountToaster(
    <Trigger onPress={({ show }) => ['one', 'two', 'three'].map((text) => show(text))} />,
  );
  const shown = () => app.text().match(/(?<=• )\w+/g);
  await app.press('enter');
  expect(shown()).toEqual(['one', 'two']);
  await app.advanceTime(4000);
  expect(shown()).toEqual(['three']);
  await app.click('×');
  await app.press('enter', 'escape');
  expect(shown()).toEqual(['one', 'three']);
  expect(app.cellAt('Go').bold).toBe(true);
});

test('an id replaces a toast, and dismisses it', async () => {
  const steps = [
    ({ show }: Toasts) => show('Sending', { id: 'mail', duration: Infinity }),
    ({ show }: Toasts) => show('Sent', { id: 'mail' }),
    ({ dismiss }: Toasts) => dismiss('mail'),
  ];
  const app = await mountToaster(<Trigger onPress={(toasts) => steps.shift()?.(toasts)} />);
  await app.press('enter');
  await app.advanceTime(60_000);
  expect(app.text()).toContain('Sending');
  await app.press('enter');
  expect(app.text().match(/Sen\w+/g)).toEqual(['Sent']);
  await app.press('enter');
  expect(app.text()).toBe('[ Go ]');
});

test('an action runs by click or by key, above a dialog that stays open', async () => {
  const [onPress, onClose] = [vi.fn(), vi.fn()];
  const app = await mountToaster(
    <Dialog onClose={onClose}>
      <Trigger onPress={({ show }) => show('Deleted', { action: { label: 'Undo', onPress } })} />
    </Dialog>,
  );
  await app.press('enter');
  await app.click('Undo');
  await app.press('enter', 'f6', 'f6');
  expect(onPress).toHaveBeenCalledTimes(2);
  expect(onClose).not.toHaveBeenCalled();
  expect(app.text()).not.toContain('Deleted');
});

test('useToast says that it needs a Toaster', () => {
  expect(() => renderToString(<Trigger onPress={() => {}} />)).toThrow('needs a <Toaster>');
});

test('placed after the app, a toast covers nothing', async () => {
  const app = await mount(
    <Toaster placement="after">
      <Trigger onPress={({ show }) => show('Saved')} />
    </Toaster>,
  );
  await app.press('enter');
  expect(app.text()).toBe(screen`
    [ Go ]
    ╭───────────╮
    │ • Saved × │
    ╰───────────╯`);
});
