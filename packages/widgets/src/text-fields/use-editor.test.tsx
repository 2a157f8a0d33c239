import { mount } from 'inkpaw/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { TextInput } from './index.ts';

interface ParentProps {
  readonly decide: (next: string, set: (value: string) => void) => void;
  readonly onSubmit?: (value: string) => void;
}

function Parent({ decide, onSubmit }: ParentProps) {
  const [value, setValue] = useState('');
  const submit = (text: string): void => {
    onSubmit?.(text);
    setValue('');
  };
  return (
    <TextInput
      autoFocus
      prompt=""
      value={value}
      onChange={(next) => decide(next, setValue)}
      onSubmit={submit}
    />
  );
}

const digitsOnly: ParentProps['decide'] = (next, set) => /^\d*$/.test(next) && set(next);

/** A parent whose updates wait in a queue until the test lets them through. */
async function mountLate() {
  const queue: (() => void)[] = [];
  const onSubmit = vi.fn();
  let stored = '';
  const decide: ParentProps['decide'] = (next, set) =>
    queue.push(() => {
      stored = next;
      set(next);
    });
  const node = () => <Parent decide={decide} onSubmit={onSubmit} />;
  const app = await mount(node());
  const catchUp = async (): Promise<string> => {
    while (queue.length > 0) {
      queue.shift()?.();
      await app.rerender(node());
    }
    return stored;
  };
  return { app, queue, catchUp, onSubmit };
}

test('a parent that clears on submit gets each line of one read', async () => {
  const onSubmit = vi.fn();
  const app = await mount(<Parent decide={(next, set) => set(next)} onSubmit={onSubmit} />);
  await app.write('ls\rpwd\rec');
  expect([onSubmit.mock.calls, app.text()]).toEqual([[['ls'], ['pwd']], 'ec']);
});

test('a refused character leaves the text and the caret as they were', async () => {
  const app = await mount(<Parent decide={digitsOnly} />);
  await app.write('x1a3\x1b[Db2');
  expect([app.text(), app.cursor?.x]).toEqual(['123', 2]);
});

test('refused text is never submitted', async () => {
  const onSubmit = vi.fn();
  const app = await mount(<Parent decide={digitsOnly} onSubmit={onSubmit} />);
  await app.write('x\r');
  await app.advanceTime(1000);
  await app.write('1x\r');
  expect(onSubmit.mock.calls).toEqual([[''], ['1']]);
});

test('the caret keeps its place when the parent rewrites the text', async () => {
  const app = await mount(<Parent decide={(next, set) => set(next.toUpperCase())} />);
  await app.write('ad\x1b[Dbc');
  expect([app.text(), app.cursor?.x]).toEqual(['ABCD', 3]);
});

test('a late parent loses nothing', async () => {
  const { app, catchUp } = await mountLate();
  await app.write('hello');
  expect([await catchUp(), app.text()]).toEqual(['hello', 'hello']);
  await app.write(' wold\x1b[D\x1b[Dr');
  expect(app.text()).toBe('hello world');
  expect([await catchUp(), app.text(), app.cursor?.x]).toEqual(['hello world', 'hello world', 9]);
});

test('a debounced parent, which sees only the last change, loses nothing', async () => {
  const { app, queue, catchUp } = await mountLate();
  await app.write('abc');
  queue.splice(0, queue.length - 1);
  expect([await catchUp(), app.text()]).toEqual(['abc', 'abc']);
});

test('Enter submits what a late parent has yet to see', async () => {
  const { app, catchUp, onSubmit } = await mountLate();
  await app.write('hi\r');
  await catchUp();
  expect(onSubmit.mock.calls).toEqual([['hi']]);
});

test('what a late parent never takes goes away', async () => {
  const { app, queue, catchUp } = await mountLate();
  await app.type('1');
  await catchUp();
  await app.type('x');
  queue.length = 0;
  await app.advanceTime(1000);
  expect(app.text()).toBe('1');
});

test('a new value from outside puts the caret at its end', async () => {
  const app = await mount(<TextInput autoFocus prompt="" value="ab" />);
  await app.rerender(<TextInput autoFocus prompt="" value="abcdef" />);
  expect(app.cursor?.x).toBe(6);
});
