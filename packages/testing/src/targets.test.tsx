import { Box, Text } from 'inkpaw';
import { Button, Checkbox, Dialog, Slider, TextInput } from 'inkpaw/widgets';
import { expect, test, vi } from 'vitest';
import { mount } from './mount.ts';

test('a role and a name tell a button from text and from a longer name', async () => {
  const [save, saveAll] = [vi.fn(), vi.fn()];
  const app = await mount(
    <Box flexDirection="column">
      <Text>Save</Text>
      <Button label="Save all" onPress={saveAll} />
      <Button label="Save" onPress={save} />
    </Box>,
  );
  await app.click({ role: 'button', name: 'Save' });
  expect([save.mock.calls.length, saveAll.mock.calls.length]).toEqual([1, 0]);
  await app.click({ role: 'button', name: /all$/ });
  expect(saveAll).toHaveBeenCalledOnce();
  await expect(app.click({ role: 'button' })).rejects.toThrow('ambiguous: 2 elements');
  await expect(app.click({ role: 'button', name: 'Sav' })).rejects.toThrow(/has the names .*"Save all"/);
  await expect(app.click({ role: 'tab', name: 'Save' })).rejects.toThrow('No element with role "tab"');
});

test('a name holds whatever the state or the value is', async () => {
  const app = await mount(
    <Box flexDirection="column">
      <Checkbox label="Remember (me)" />
      <TextInput label="Email" defaultValue="a" />
      <Slider label="Volume" defaultValue={40} />
    </Box>,
  );
  await app.click({ role: 'checkbox', name: 'Remember (me)' });
  await app.click({ role: 'checkbox', name: 'Remember (me)' });
  await app.click({ role: 'textbox', name: 'Email' });
  await app.type('b');
  expect(app.text()).toMatch(/^\[ \] Remember.*Email › ab/s);
  expect(app.locate({ role: 'slider', name: 'Volume' })).toEqual(
    app.locate({ role: 'slider', name: 'Volume 40' }),
  );
});

test('a dialog is named by its title, and shuts out the buttons beneath it', async () => {
  const inside = vi.fn();
  const app = await mount(
    <Box height={12} flexDirection="column">
      <Button label="OK" />
      <Button label="Help" />
      <Dialog open title="Delete?">
        <Button label="OK" onPress={inside} />
      </Dialog>
    </Box>,
  );
  expect(app.locate({ role: 'dialog', name: 'Delete?' })).toEqual(app.locate({ role: 'dialog' }));
  await app.click({ role: 'button', name: 'OK' });
  expect(inside).toHaveBeenCalledOnce();
  await expect(app.click({ role: 'button', name: 'Help' })).rejects.toThrow('covered');
});

test.each([null, false, 0, '', Number.NaN])('waitFor does not take %j for success', async (result) => {
  const app = await mount(<Text>ready</Text>);
  await expect(app.waitFor(() => result, { timeout: 0 })).rejects.toThrow('Waited 0 ms');
  await expect(app.waitFor(async () => result, { timeout: 0 })).rejects.toThrow('Waited 0 ms');
});

test('waitFor takes a match, or an assertion that does not throw', async () => {
  const app = await mount(<Text>ready</Text>);
  await expect(app.waitFor(() => app.text().match(/ready/))).resolves.toBeUndefined();
  await expect(app.waitFor(() => expect(app.text()).toBe('ready'))).resolves.toBeUndefined();
});
