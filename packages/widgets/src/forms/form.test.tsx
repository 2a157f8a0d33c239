import { Box, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { useState } from 'react';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';
import { screen } from '../../../../tests/support/screen.ts';
import {
  Button,
  Checkbox,
  CommandPalette,
  Dialog,
  Field,
  Form,
  type FormProps,
  MultiSelect,
  Prompt,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Table,
  TextArea,
  TextInput,
  Tooltip,
  Tree,
} from '../index.ts';

function SignUp(props: FormProps<object, unknown>) {
  return (
    <Form gap={0} {...props}>
      <Field name="name" label="Name">
        <TextInput autoFocus />
      </Field>
      <Field name="contact.email" label="Email">
        <TextInput />
      </Field>
      <Button type="submit">Save</Button>
    </Form>
  );
}

function deferred<Value = void>() {
  let [resolve, reject] = [(_: Value) => {}, (_: unknown) => {}];
  const promise = new Promise<Value>((...ends) => {
    [resolve, reject] = ends;
  });
  return { promise, resolve, reject };
}

describe.each(
  Object.entries({
    Zod: z.object({
      contact: z.object({ email: z.email('Not an address') }),
      name: z.string().trim().min(2, 'Too short'),
    }),
    Valibot: v.object({
      contact: v.object({ email: v.pipe(v.string(), v.email('Not an address')) }),
      name: v.pipe(v.string(), v.trim(), v.minLength(2, 'Too short')),
    }),
  }),
)('with a schema of %s', (_, schema) => {
  test('errors show by their fields, the first on screen gets the focus, and each goes when mended', async () => {
    const onSubmit = vi.fn();
    const app = await mount(<SignUp schema={schema} onSubmit={onSubmit} />);
    await app.type('A');
    expect(app.text()).not.toContain('✗');
    await app.click('Save');
    expect(app.text()).toBe(screen`
      Name
      › A
      ✗ Too short
      Email
      ›
      ✗ Not an address
      [ Save ]`);
    await app.type('da ');
    expect(app.text()).not.toContain('Too short');
    await app.press('enter');
    expect(onSubmit).not.toHaveBeenCalled();
    await app.write('ada@example.com\r');
    expect(onSubmit.mock.calls).toEqual([[{ name: 'Ada', contact: { email: 'ada@example.com' } }]]);
  });
});

test("onSubmit gets the type of the schema's output, or else of the values", async () => {
  const onSubmit = vi.fn();
  const app = await mount(
    <>
      <Form
        schema={z.object({ port: z.coerce.number() })}
        defaultValue={{ port: 80 }}
        onSubmit={(values) => {
          expectTypeOf(values).toEqualTypeOf<{ port: number }>();
          onSubmit(values);
        }}
      >
        <Field name="port">
          <TextInput autoFocus />
        </Field>
      </Form>
      <Form
        defaultValue={{ host: '' }}
        onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<{ host: string }>()}
      />
    </>,
  );
  await app.write('80\r');
  expect(onSubmit).toHaveBeenCalledWith({ port: 8080 });
});

test('every input widget works in a field, untouched and changed', async () => {
  const onSubmit = vi.fn();
  const inputs = {
    line: <TextInput autoFocus />,
    area: <TextArea defaultValue="a" />,
    check: <Checkbox label="Agree" />,
    toggle: (
      <Tooltip>
        <Switch defaultValue />
      </Tooltip>
    ),
    radio: <RadioGroup options={['x', 'y']} />,
    select: <Select options={[1, 2]} />,
    multi: <MultiSelect options={['p', 'q']} />,
    slider: <Slider min={5} />,
  };
  const app = await mount(
    <Form gap={0} onSubmit={onSubmit}>
      {Object.entries(inputs).map(([name, input]) => (
        <Field key={name} name={name}>
          {input}
        </Field>
      ))}
    </Form>,
  );
  await app.press('enter');
  expect(onSubmit).toHaveBeenLastCalledWith({
    line: '',
    area: 'a',
    check: false,
    toggle: true,
    multi: [],
    slider: 5,
  });
  await app.press('l', 'tab', 'b', 'tab', 'space', 'tab', 'space', 'tab', 'down', 'tab');
  await app.press('enter', 'down', 'enter', 'tab', 'space', 'tab', 'right', 'enter');
  expect(onSubmit).toHaveBeenCalledTimes(2);
  expect(onSubmit).toHaveBeenLastCalledWith({
    line: 'l',
    area: 'ab',
    check: true,
    toggle: false,
    radio: 'y',
    select: 2,
    multi: ['p'],
    slider: 6,
  });
});

test('a prompt, a tree and a table work in a field too', async () => {
  const onSubmit = vi.fn();
  const app = await mount(
    <Form gap={0} onSubmit={onSubmit}>
      <Field name="note">
        <Prompt autoFocus />
      </Field>
      <Field name="folder" required>
        <Tree items={['src', 'docs']} />
      </Field>
      <Field name="rows">
        <Table columns={['file']} rows={[{ file: 'a.ts' }, { file: 'b.ts' }]} />
      </Field>
      <Button type="submit" label="Save" />
    </Form>,
  );
  await app.type('hi');
  await app.click('Save');
  expect(app.text()).toContain('✗ Required');
  for (const target of ['docs', 'b.ts', 'Save']) await app.click(target);
  expect(onSubmit.mock.calls).toEqual([[{ note: 'hi', folder: 'docs', rows: [1] }]]);
});

test('a function draws an input of your own, and names may index a list', async () => {
  const onSubmit = vi.fn();
  const app = await mount(
    <Form defaultValue={{ counts: [1, 2] }} onSubmit={onSubmit}>
      <Field<number> name="counts.1">
        {({ value = 0, onChange, ...input }) => (
          <Button {...input} label={`Count ${value}`} onPress={() => onChange(value + 1)} />
        )}
      </Field>
      <Button type="submit" label="Save" />
    </Form>,
  );
  await app.click('Count 2');
  await app.click('Save');
  expect(onSubmit).toHaveBeenCalledWith({ counts: [1, 3] });
});

test('a field has rules of its own, which a disabled one is spared', async () => {
  const app = await mount(
    <Form gap={0} defaultValue={{ password: 'secret' }}>
      <Field name="off" required disabled>
        <TextInput />
      </Field>
      <Field name="again" validate={(again, { password }) => again !== password && 'They differ'}>
        <TextInput autoFocus />
      </Field>
      <Field name="terms" label="Terms" required description="You must agree">
        <Checkbox />
      </Field>
    </Form>,
  );
  await app.press('enter');
  expect(app.text()).toBe(screen`
    ›
    ›
    ✗ They differ
    Terms *
    [ ]
    ✗ Required
    You must agree`);
  await app.click('Terms');
  await app.press('space');
  expect(app.text()).not.toContain('Required');
});

test('it waits for a slow onSubmit, submits once, and shows why it failed', async () => {
  const saving = deferred();
  const onSubmit = vi.fn(() => saving.promise);
  const app = await mount(<SignUp onSubmit={onSubmit} />);
  await app.write('Ada\r\r');
  await app.click('Save');
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(app.text()).toContain('[ ⠋ Save ]');
  saving.reject(new Error('The server is down'));
  await app.waitFor('✗ The server is down');
  expect(app.text()).toMatch(/› Ada.*\[ Save \]/s);
  await app.press('enter');
  expect(onSubmit).toHaveBeenCalledTimes(2);
});

test('issues thrown by onSubmit go to their fields, and those of no field go to the foot', async () => {
  const issues = [
    { path: ['contact', 'email'], message: 'Taken' },
    { path: ['plan'], message: 'Missing' },
  ];
  const app = await mount(<SignUp onSubmit={() => Promise.reject({ issues })} />);
  await app.press('enter');
  await app.waitFor('Taken');
  expect(app.text()).toMatch(/Email\n›\n✗ Taken\n\[ Save \]\n✗ plan: Missing$/);
  await app.type('x');
  expect(app.text()).toBe('Name\n›\nEmail\n› x\n[ Save ]');
});

test('a slow check of an older value never overrules a newer one', async () => {
  const slow = deferred<string>();
  const validate = (name: string) => (name === '' ? 'Empty' : name === 'a' ? slow.promise : undefined);
  const app = await mount(
    <Form>
      <Field name="name" validate={validate}>
        <TextInput autoFocus />
      </Field>
    </Form>,
  );
  await app.press('enter', 'a', 'b');
  slow.resolve('Taken');
  await slow.promise;
  await app.press('left');
  expect(app.text()).toBe('› ab');
});

test('an asynchronous schema is waited for', async () => {
  const schema = z.object({ name: z.string().refine(async (name) => name !== 'root', 'Reserved') });
  const app = await mount(<SignUp schema={schema} />);
  await app.write('root\r');
  await app.waitFor('✗ Reserved');
});

test('a controlled form that is emptied after it succeeds shows no errors', async () => {
  function Example() {
    const [value, setValue] = useState<object>({});
    const schema = z.object({ name: z.string().min(1) });
    return <SignUp schema={schema} value={value} onChange={setValue} onSubmit={() => setValue({})} />;
  }
  const app = await mount(<Example />);
  await app.write('\rAda\r');
  expect(app.text()).toBe('Name\n›\nEmail\n›\n[ Save ]');
});

test('a change that a controlled form refuses does not come back with the next', async () => {
  const onChange = vi.fn();
  const app = await mount(<SignUp value={{ name: '' }} onChange={onChange} />);
  await app.press('a', 'tab', 'b');
  expect(onChange).toHaveBeenLastCalledWith({ name: '', contact: { email: 'b' } });
});

test('the first error is scrolled into view, message and all', async () => {
  const app = await mount(
    <ScrollView height={4}>
      <Form>
        <Button type="submit" label="Save" autoFocus />
        <Text>{'\n'.repeat(8)}</Text>
        <Field name="name" label="Name" required>
          <TextInput />
        </Field>
      </Form>
    </ScrollView>,
  );
  await app.press('enter');
  expect(app.text()).toMatch(/Name.*Required/s);
});

test('a screen reader hears each label once, and errors as alerts', async () => {
  const schema = z.object({ name: z.string().min(1, 'Say your name') });
  const app = await mount(<SignUp schema={schema} />, { isScreenReaderEnabled: true });
  await app.press('enter');
  expect(app.text()).toBe(screen`
    form: (invalid) textbox: Name
    alert: Say your name
    textbox: Email
    button: Save`);
});

test('mistakes are named', async () => {
  await expect(mount(<Field name="email" />)).rejects.toThrow('The Field "email" needs a <Form> around it.');
  await expect(mount(<Form schema={{} as never} />)).rejects.toThrow('must be a Standard Schema');
  const two = (
    <Form>
      <Field name="password">
        <TextInput />
        <Checkbox label="Show" />
      </Field>
    </Form>
  );
  await expect(mount(two)).rejects.toThrow('The Field "password" holds two inputs.');
});

test.each([
  ['Zod', z.object({ users: z.array(z.object({ plan: z.string('Choose') })) })],
  ['Valibot', v.object({ users: v.array(v.object({ plan: v.string() }, 'Choose')) })],
])('with %s, a nested field that has no value yet gets its own error', async (_, schema) => {
  const app = await mount(
    <Form gap={0} schema={schema as FormProps['schema']}>
      <Field name="users[0].plan">
        <Select options={['Free']} />
      </Field>
      <Button type="submit" label="Save" />
    </Form>,
  );
  await app.click('Save');
  expect(app.text()).toMatch(/Select.*\n✗ Choose\n\[ Save \]$/);
});

test("a hidden field's error shows at the foot, and the focus goes to one that shows", async () => {
  const app = await mount(
    <Form gap={0}>
      <Box display="none">
        <Field name="token" required>
          <TextInput />
        </Field>
      </Box>
      <Field name="name" required>
        <TextInput />
      </Field>
      <Button type="submit" label="Save" />
    </Form>,
  );
  await app.click('Save');
  await app.type('Ada');
  expect(app.text()).toBe(screen`
    › Ada
    [ Save ]
    ✗ token: Required`);
});

test('a field that was disabled while the form was busy gets the focus for its error', async () => {
  let refuse = (_: unknown): void => {};
  const app = await mount(
    <Form
      onSubmit={() =>
        new Promise((_, reject) => {
          refuse = reject;
        })
      }
    >
      {({ isSubmitting }) => (
        <>
          <Field name="name" disabled={isSubmitting}>
            <TextInput />
          </Field>
          <Button type="submit" label="Save" />
        </>
      )}
    </Form>,
  );
  await app.click('Save');
  refuse({ issues: [{ path: ['name'], message: 'Taken' }] });
  await app.waitFor(/Taken/);
  await app.type('Ada');
  expect(app.text()).toContain('› Ada');
});

test('an input in an overlay is not that of the field around it', async () => {
  const onChange = vi.fn();
  const app = await mount(
    <Form onChange={onChange}>
      <Field name="name">
        <TextInput autoFocus />
        <CommandPalette />
      </Field>
    </Form>,
  );
  await app.press('ctrl+p', 'x');
  expect(app.text()).toContain('No matching command');
  expect(onChange).not.toHaveBeenCalled();
});

test('around a dialog, it shows in the dialog why it failed', async () => {
  const app = await mount(
    <Form onSubmit={() => Promise.reject(new Error('Offline'))}>
      <Dialog actions={<Button type="submit" label="Save" />}>
        <Field name="name">
          <TextInput />
        </Field>
      </Dialog>
    </Form>,
  );
  await app.click('Save');
  await app.waitFor(/│ ✗ Offline/);
  expect(app.text().match(/Offline/g)).toHaveLength(1);
});
