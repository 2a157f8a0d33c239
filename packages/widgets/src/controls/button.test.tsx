import { Box, renderToString, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from './button.tsx';

test('a click presses it, and a click beside it or released elsewhere does not', async () => {
  const onPress = vi.fn();
  const app = await mount(<Button onPress={onPress}>Save</Button>);
  await app.click({ x: 20, y: 0 });
  await app.mouseDown('Save');
  await app.mouseUp({ x: 20, y: 0 });
  await app.rightClick('Save');
  expect(onPress).not.toHaveBeenCalled();
  await app.click('Save');
  expect(onPress.mock.calls).toEqual([[]]);
});

test('Enter and Space press it, and no shortcut hears them', async () => {
  const [onPress, onShortcut] = [vi.fn(), vi.fn()];
  function Example() {
    useKey(['enter', 'space'], onShortcut);
    return <Button label="Save" onPress={onPress} />;
  }
  const app = await mount(<Example />);
  await app.press('tab', 'enter', 'space');
  expect(onPress).toHaveBeenCalledTimes(2);
  expect(onShortcut).not.toHaveBeenCalled();
});

test('every state shows without colour', async () => {
  const app = await mount(<Button label="Save" />, { colorLevel: 0 });
  expect(app.cellAt('Save')).toMatchObject({ bold: false, underline: false, inverse: false });
  await app.hover('Save');
  expect(app.cellAt('Save').underline).toBe(true);
  expect(app.pointerShape).toBe('pointer');
  await app.mouseDown('Save');
  expect(app.cellAt('Save')).toMatchObject({ inverse: true, bold: true });
  await app.mouseUp();
  await app.rerender(<Button label="Save" disabled />);
  expect(app.cellAt('Save')).toMatchObject({ dimColor: true, bold: false, underline: false });
});

test('a disabled button takes neither clicks nor the focus', async () => {
  const [onSave, onQuit] = [vi.fn(), vi.fn()];
  const app = await mount(
    <Box>
      <Button label="Save" disabled onPress={onSave} />
      <Button label="Quit" onPress={onQuit} />
    </Box>,
  );
  await app.click('Save');
  await app.press('tab', 'enter');
  expect(onSave).not.toHaveBeenCalled();
  expect(onQuit).toHaveBeenCalledOnce();
});

test('a wide button centres its label, a narrow one cuts it, and a focused one is solid throughout', async () => {
  const app = await mount(
    <>
      <Button label="Save" width={14} autoFocus />
      <Button label="Save everything" width={10} />
    </>,
  );
  expect(app.text()).toBe(screen`
    [    Save    ]
    [ Save … ]`);
  expect(Array.from({ length: 14 }, (_, x) => app.cellAt(x, 0).inverse)).not.toContain(false);
});

test.each([0, 1, 3] as const)('only the focused button is solid, at colour level %i', async (colorLevel) => {
  const app = await mount(
    <Box gap={1}>
      <Button label="Approve" variant="primary" />
      <Button label="Deny" autoFocus />
    </Box>,
    { colorLevel },
  );
  expect(app.cellAt('Approve')).toMatchObject({ inverse: false, bold: false });
  expect(app.cellAt('Deny')).toMatchObject({ inverse: true, bold: true });
  await app.press('tab');
  expect(app.cellAt('Approve')).toMatchObject({ inverse: true, bold: true });
  expect(app.cellAt('Deny')).toMatchObject({ inverse: false, bold: false });
});

test('with 16 colours a solid button is bold throughout, since xterm brightens what is bold', async () => {
  const app = await mount(<Button label="Save" width={14} autoFocus />, { colorLevel: 1 });
  expect(Array.from({ length: 14 }, (_, x) => app.cellAt(x, 0).bold)).not.toContain(false);
});

test('it renders to a string, and speaks its role', async () => {
  expect(renderToString(<Button label="Save" />)).toContain('Save');
  const app = await mount(<Button label="Save" disabled />, { isScreenReaderEnabled: true });
  expect(app.text()).toBe('button: (disabled) Save');
});
