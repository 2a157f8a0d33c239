import { Box, Layer, Text, useInput, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { Button, TextInput } from 'inkpaw/widgets';
import { useState } from 'react';
import { beforeEach, expect, test } from 'vitest';

let answers = [];
beforeEach(() => {
  answers = [];
});

function Question() {
  useKey('y', () => answers.push('y'));
  useKey('escape', () => answers.push('escape'));
  useInput((input) => input.includes('n') && answers.push('n'));
  return <Button onPress={() => answers.push('button')}>Approve</Button>;
}

/** A field, and a modal that opens by itself, on a typed `!`, or on Ctrl+O. */
function Chat({ isAsking = false, modal = <Question /> }) {
  const [value, setValue] = useState('');
  const [isOpened, setIsOpened] = useState(false);
  useKey('ctrl+o', () => setIsOpened(true));
  return (
    <Box height={5} flexDirection="column">
      <TextInput autoFocus value={value} onChange={setValue} />
      {(isAsking || isOpened || value.endsWith('!')) && <Layer modal>{modal}</Layer>}
    </Box>
  );
}

async function interrupted(typed = 'hello') {
  const app = await mount(<Chat />);
  await app.type(typed);
  await app.rerender(<Chat isAsking />);
  return app;
}

test('a modal that opens during typing gets no text and no Enter until the typist pauses', async () => {
  const app = await interrupted();
  for (const keys of [' ', 'any', '\r', ' many more\r']) {
    await app.advanceTime(400);
    await app.write(keys);
  }
  expect(answers).toEqual([]);
  await app.advanceTime(500);
  await app.press('enter');
  expect(answers).toEqual(['button']);
});

test.each([
  ['Tab', (app) => app.press('tab', 'space'), ['button']],
  ['Escape', (app) => app.press('escape', 'y'), ['escape', 'y']],
  ['a click', (app) => app.click('Approve').then(() => app.press('y')), ['button', 'y']],
])('%s works at once, and so do the keys after it', async (_, act, expected) => {
  await act(await interrupted());
  expect(answers).toEqual(expected);
});

test.each([
  ['an arrow', '\x1b[D'],
  ['deleting a word', '\x17'],
  ['Shift+Enter', '\x1b[13;2u'],
  ['a paste', '\x1b[200~a link\x1b[201~'],
])('%s is no break in the typing', async (_, bytes) => {
  const app = await mount(<Chat />);
  await app.type('hello');
  await app.advanceTime(900);
  await app.write(bytes);
  await app.advanceTime(900);
  await app.rerender(<Chat isAsking />);
  await app.write(' y\r');
  expect(answers).toEqual([]);
});

test("a test's press answers it, unless the typing has run on into it", async () => {
  await (await interrupted()).press('enter', 'y');
  expect(answers).toEqual(['button', 'y']);
  answers = [];
  await (await interrupted()).press('space', 'y', 'enter');
  const app = await interrupted();
  await app.type(' you');
  await app.press('enter');
  expect(answers).toEqual([]);
});

test("a test's typing reaches its field, though bytes on their way do not", async () => {
  const modal = <TextInput width={10} onSubmit={(text) => answers.push(text)} />;
  for (const send of ['write', 'type']) {
    const app = await mount(<Chat />);
    await app.type('hello');
    await app.rerender(<Chat isAsking modal={modal} />);
    await app[send](`${send}\r`);
  }
  expect(answers).toEqual(['type']);
});

test('it is ready at once if the typing had ended, by Enter or by a pause', async () => {
  await (await interrupted('hello\n')).write('\r');
  const app = await mount(<Chat />);
  await app.type('hello');
  await app.advanceTime(1000);
  await app.rerender(<Chat isAsking />);
  await app.press('space');
  expect(answers).toEqual(['button', 'button']);
});

test('it is ready at once if a shortcut opened it, but not for the repeats of a key that is still down', async () => {
  const app = await mount(<Chat />);
  await app.write('hello\x0f\x1b[13;1:2uy');
  expect(answers).toEqual(['y']);
});

test('one that the text itself opens gets the rest of the text only if it has a field', async () => {
  await (await mount(<Chat />)).write('hi! yes\r');
  expect(answers).toEqual([]);
  const app = await mount(<Chat modal={<TextInput width={10} onSubmit={(text) => answers.push(text)} />} />);
  await app.write('!ls\r');
  expect(answers).toEqual(['ls']);
});

test("typing that Ink's useInput reads is guarded too", async () => {
  function InkChat({ isAsking }) {
    useInput(() => {});
    return isAsking ? (
      <Layer modal>
        <Question />
      </Layer>
    ) : (
      <Text>Type</Text>
    );
  }
  const app = await mount(<InkChat />);
  await app.type('hello');
  await app.rerender(<InkChat isAsking />);
  await app.type(' now');
  expect(answers).toEqual([]);
});

test('a field that is disabled during typing leaves the rest to no button or shortcut', async () => {
  function Inline({ isAsking }) {
    useKey('y', () => answers.push('y'));
    return (
      <>
        <TextInput autoFocus disabled={isAsking} />
        {isAsking && <Button autoFocus label="Approve" onPress={() => answers.push('button')} />}
      </>
    );
  }
  const app = await mount(<Inline isAsking={false} />);
  await app.type('hello');
  await app.rerender(<Inline isAsking />);
  await app.type(' you\n');
  expect(answers).toEqual([]);
  await app.rerender(<Inline isAsking={false} />);
  await app.write(' again');
  expect(app.text()).toContain('hello again');
});

test('Tab out of a field makes no one wait', async () => {
  const app = await mount(
    <>
      <TextInput autoFocus />
      <Button label="Send" onPress={() => answers.push('button')} />
    </>,
  );
  await app.write('hello\t ');
  expect(answers).toEqual(['button']);
});
