import { useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, type ReactNode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Button, Form, Field as FormField } from '../index.ts';
import { Prompt, TextArea, type TextFieldHandle, TextInput } from './index.ts';

describe.each([
  ['TextInput', TextInput],
  ['TextArea', TextArea],
  ['Prompt', Prompt],
])('%s', (_, Field) => {
  test('its ref selects, inserts and focuses', async () => {
    const ref = createRef<TextFieldHandle>();
    const onChange = vi.fn();
    const app = await mount(<Field ref={ref} defaultValue="one two 👍" onChange={onChange} />);
    const field = ref.current as TextFieldHandle;
    field.setSelection(4, 7);
    field.insert('2');
    expect({ ...field }).toMatchObject({ value: 'one 2 👍', selectionStart: 5, selectionEnd: 5 });
    field.focus();
    await app.type('!');
    expect(onChange.mock.calls).toEqual([['one 2 👍'], ['one 2! 👍']]);
    field.setSelection(8, 99);
    expect([field.selectionStart, field.selectionEnd]).toEqual([9, 9]);
    expect(() => field.setSelection(Number.NaN)).toThrow('must be a number');
  });

  test('controlled, it keeps every edit that one handler makes', async () => {
    const ref = createRef<TextFieldHandle>();
    function Editor() {
      const [value, setValue] = useState('a');
      useKey('f2', () => {
        ref.current?.insert('(');
        ref.current?.insert(')');
        ref.current?.setSelection(2);
      });
      return <Field ref={ref} autoFocus value={value} onChange={setValue} />;
    }
    const app = await mount(<Editor />);
    await app.press('f2', 'x');
    expect(app.text()).toContain('a(x)');
  });

  test('inside a Field it shows and edits the value of the form', async () => {
    const onSubmit = vi.fn();
    const app = await mount(
      <Form defaultValue={{ note: 'a' }} onSubmit={onSubmit}>
        <FormField name="note" label="Note">
          <Field autoFocus />
        </FormField>
        <Button type="submit">Save</Button>
      </Form>,
    );
    await app.write('bc');
    await app.click('Save');
    await app.waitFor(() => expect(onSubmit.mock.calls[0]?.[0]).toEqual({ note: 'abc' }));
  });

  test('onPaste hears a paste, and may change it or drop it', async () => {
    const onPaste = vi.fn((text: string) => ({ 'a\nb': 'joined', secret: '' })[text]);
    const app = await mount(<Field autoFocus onPaste={onPaste} />);
    for (const text of ['a\r\nb', 'secret', ' kept']) await app.paste(text);
    expect(onPaste).toHaveBeenCalledTimes(3);
    expect(app.text()).toContain('joined kept');
  });

  test('a recalled entry keeps its edits until a line is submitted', async () => {
    const ref = createRef<TextFieldHandle>();
    const app = await mount(
      <Field ref={ref} autoFocus history={['ls', 'pwd']} defaultValue="new" onSubmit={() => {}} />,
    );
    const after = async (...keys: string[]) => {
      await app.press(...keys);
      return ref.current?.value;
    };
    expect(await after('up', 'x', 'down')).toBe('new');
    expect(await after('up')).toBe('pwdx');
    expect(await after('up', 'ctrl+u', 'down')).toBe('pwdx');
    expect(await after('down')).toBe('new');
    expect(await after(Field === TextArea ? 'alt+enter' : 'enter', 'up')).toBe('pwd');
    expect(await after('up')).toBe('ls');
  });

  test('empty, it leaves the app the keys that it has no use for', async () => {
    const idle = 'pageup pagedown shift+pageup up down home end ctrl+end ctrl+p ctrl+k left'.split(' ');
    const { app, heard } = await withShortcuts([...idle, 'backspace'], <Field autoFocus />);
    await app.press(...idle, 'backspace');
    expect(heard).toEqual(idle);
  });

  test('with one row of text, the page keys are still for the app', async () => {
    const { app, heard } = await withShortcuts(['pageup', 'pagedown', 'home'], <Field autoFocus />);
    await app.press('a', 'pageup', 'home', 'home', 'pagedown');
    expect(heard).toEqual(['pageup', 'pagedown']);
  });
});

test('a text area pages until it reaches its first row', async () => {
  const { app, heard } = await withShortcuts(['pageup'], <TextArea autoFocus defaultValue={'a\nb'} />);
  await app.press('pageup');
  expect([heard, app.cursor]).toEqual([[], { x: 2, y: 1 }]);
  await app.press('pageup');
  expect(heard).toEqual(['pageup']);
});

test('a prompt leaves Ctrl+P to the app, and Page Up too while all its text shows', async () => {
  const prompt = <Prompt autoFocus defaultValue={'a\nb'} history={['old']} />;
  const { app, heard } = await withShortcuts(['pageup', 'ctrl+p'], prompt);
  await app.press('pageup', 'ctrl+p');
  expect(heard).toEqual(['pageup', 'ctrl+p']);
});

async function withShortcuts(bindings: string[], field: ReactNode) {
  const heard: (string | undefined)[] = [];
  function App() {
    useKey(bindings, (event) => heard.push(bindings.find((binding) => event.matches(binding))));
    return field;
  }
  return { app: await mount(<App />), heard };
}
