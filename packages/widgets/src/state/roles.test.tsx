import { mount } from 'inkpaw/testing';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import {
  Button,
  Checkbox,
  Collapsible,
  Dialog,
  Divider,
  Field,
  Form,
  Menu,
  MultiSelect,
  ProgressBar,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
  TextInput,
  Toaster,
  Tooltip,
  useToast,
} from '../index.ts';

const OPTIONS = ['One', 'Two'];

test.each([
  ['button', 'Save', <Button key={0} label="Save" />],
  ['button', 'Save', <Button key={0} label="💾" aria-label="Save" />],
  ['button', 'File', <Menu key={0} label="File" items={OPTIONS} />],
  ['button', 'Details', <Collapsible key={0} title="Details" description="3 files" />],
  ['checkbox', 'Agree', <Checkbox key={0} label="Agree" defaultValue />],
  ['switch', 'Wrap', <Switch key={0}>Wrap</Switch>],
  ['radiogroup', 'Count', <RadioGroup key={0} label="Count" options={OPTIONS} />],
  ['radiogroup', 'Count', <RadioGroup key={0} aria-label="Count" options={OPTIONS} />],
  ['radio', 'Two', <RadioGroup key={0} options={OPTIONS} />],
  ['listbox', 'Count', <MultiSelect key={0} label="Count" options={OPTIONS} />],
  ['listbox', 'Count', <MultiSelect key={0} aria-label="Count" options={OPTIONS} />],
  ['option', 'Two', <MultiSelect key={0} options={OPTIONS} />],
  ['combobox', 'Count', <Select key={0} label="Count" options={OPTIONS} />],
  ['slider', 'Volume', <Slider key={0} label="Volume" />],
  ['progressbar', 'Upload', <ProgressBar key={0} label="Upload" value={4} />],
  ['separator', 'Staged', <Divider key={0} label="Staged" />],
  ['tablist', 'Pages', <Tabs key={0} aria-label="Pages" items={OPTIONS} />],
  ['tab', 'Two', <Tabs key={0} items={OPTIONS} />],
  [
    'dialog',
    'Quit?',
    <Dialog key={0} title="Quit?">
      Sure?
    </Dialog>,
  ],
  [
    'dialog',
    'Quit?',
    <Dialog key={0} aria-label="Quit?">
      Sure?
    </Dialog>,
  ],
] as const)('%#: a test finds the %s named "%s"', async (role, name, widget) => {
  const app = await mount(widget);
  expect(() => app.locate({ role, name })).not.toThrow();
});

test('a field names its input', async () => {
  const onSubmit = vi.fn();
  const app = await mount(
    <Form onSubmit={onSubmit}>
      <Field name="host" label="Host" required>
        <TextInput placeholder="localhost" />
      </Field>
      <Field name="zone" label="Zone">
        <Select options={OPTIONS} />
      </Field>
      <Button type="submit" label="Save" />
    </Form>,
  );
  await app.click({ role: 'textbox', name: 'Host' });
  await app.type('db');
  await app.click({ role: 'combobox', name: 'Zone' });
  await app.click({ role: 'option', name: 'Two' });
  await app.click({ role: 'button', name: 'Save' });
  expect(onSubmit).toHaveBeenCalledWith({ host: 'db', zone: 'Two' });
});

test('what floats is found too, without the keys that it shows', async () => {
  const run = vi.fn();
  function Example() {
    const toast = useToast();
    useEffect(() => void toast.show('Deleted', { action: { label: 'Undo', onPress: run } }), [toast]);
    return (
      <Tooltip label="Opens and saves" placement="right">
        <Menu
          autoFocus
          label="File"
          items={[{ value: 'New', shortcut: 'Ctrl+N' }]}
          onSelect={run}
          marginBottom={8}
        />
      </Tooltip>
    );
  }
  const app = await mount(
    <Toaster>
      <Example />
    </Toaster>,
  );
  expect(app.text()).toContain('Opens and saves');
  await app.click({ role: 'button', name: 'Undo' });
  await app.click({ role: 'button', name: 'File' });
  await app.click({ role: 'menuitem', name: 'New' });
  expect(run.mock.calls).toEqual([[], ['New']]);
});
