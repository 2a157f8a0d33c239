import { Box, renderToString, Text, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { VirtualList } from '../index.ts';
import { Prompt, type PromptProps, type PromptTrigger, type TextFieldHandle } from './index.ts';

async function open(props: PromptProps = {}, options = {}) {
  const ref = createRef<TextFieldHandle>();
  const onSubmit = vi.fn();
  const app = await mount(<Prompt ref={ref} autoFocus onSubmit={onSubmit} {...props} />, {
    columns: 36,
    rows: 14,
    ...options,
  });
  return { app, onSubmit, field: ref.current as TextFieldHandle };
}

const FILES = [
  { value: 'src/app.ts', description: '2 kB' },
  { value: 'src/api.ts', label: 'The API' },
];
const triggers: PromptTrigger[] = [
  { char: '@', suggest: (query) => FILES.filter(({ value }) => value.includes(query)) },
  { char: '/', atStart: true, suggest: (query) => ['help', 'quit'].filter((name) => name.startsWith(query)) },
];

/** A trigger that answers when the test says so. */
function slowTrigger() {
  const calls: { signal: AbortSignal; resolve(found: string[]): void; reject(error: Error): void }[] = [];
  const suggest: PromptTrigger['suggest'] = (_, signal) =>
    new Promise((resolve, reject) => calls.push({ signal, resolve, reject }));
  return { calls, triggers: [{ char: '@', suggest }] };
}

describe('submitting', () => {
  test('Enter submits and empties it, and blank text is not sent', async () => {
    const { app, onSubmit, field } = await open();
    await app.write('\rone\rtwo\x1b\rthree\r \r');
    expect(onSubmit.mock.calls).toEqual([['one'], ['two\nthree']]);
    expect(field.value).toBe(' ');
  });

  test('a controlled prompt keeps its text', async () => {
    const { app, onSubmit, field } = await open({ value: 'kept' });
    await app.press('enter');
    expect([onSubmit.mock.calls, field.value]).toEqual([[['kept']], 'kept']);
  });

  test('it remembers what it submitted, and a recalled command opens no list', async () => {
    const { app, field } = await open({ triggers });
    await app.write('first\r/he');
    await app.press('escape', 'enter', 'up');
    expect(field.value).toBe('/he');
    await app.press('up');
    expect(field.value).toBe('first');
  });

  test('Escape reaches the app, and the prompt keeps the focus', async () => {
    const interrupt = vi.fn();
    function Chat() {
      useKey('escape', interrupt);
      return <Prompt autoFocus />;
    }
    const app = await mount(<Chat />);
    await app.press('escape', 'a');
    expect(interrupt).toHaveBeenCalledOnce();
    expect(app.text()).toContain('│ a ');
  });
});

test('a click on the transcript leaves it the focus, and Page Up scrolls the transcript', async () => {
  const app = await mount(
    <Box flexDirection="column">
      <VirtualList height={4} stickToBottom count={50} renderItem={(index) => <Text>message {index}</Text>} />
      <Prompt autoFocus />
    </Box>,
  );
  await app.click('message 48');
  await app.press('a', 'pageup');
  expect(app.text()).toMatch(/^message 43.*│ a /s);
});

describe('suggestions', () => {
  test('in a short window they leave the typed row in sight', async () => {
    const many = [{ char: '@', suggest: () => [...'abcdefghij'] }];
    const app = await mount(<Prompt autoFocus marginTop={4} triggers={many} />, { rows: 12 });
    await app.type('@');
    expect(app.text()).toMatch(/│ @ .*1-3 of 10/s);
  });

  test('they open at the trigger, in the middle of the text', async () => {
    const { app, field, onSubmit } = await open({ triggers, defaultValue: 'read  now' });
    await app.press('ctrl+left', 'left');
    await app.type('@src/ap');
    expect(app.text()).toBe(screen`
      ╭──────────────────────────────────╮
      │ read @src/ap now                 │
      ╰──────╭──────────────────╮────────╯
             │ src/app.ts  2 kB │
             │ The API          │
             ╰──────────────────╯`);
    await app.press('down', 'enter');
    expect([field.value, field.selectionStart]).toEqual(['read @src/api.ts now', 17]);
    expect(onSubmit).not.toHaveBeenCalled();
    expect(app.text()).not.toContain('The API');
  });

  test('at the bottom of the window they open upwards, and a click takes one', async () => {
    const app = await mount(
      <Box height={9} flexDirection="column" justifyContent="flex-end">
        <Text>earlier</Text>
        <Prompt autoFocus triggers={triggers} />
      </Box>,
      { rows: 9 },
    );
    await app.type('/');
    expect(app.locate('quit').y).toBeLessThan(7);
    await app.click('quit');
    await app.type('now');
    expect(app.text()).toContain('/quit now');
  });

  test.each([
    ['me@src', false],
    ['a /he', false],
    ['@src ', false],
    ['(@src', true],
    ['请看@src', true],
    ['one\n@', true],
  ])('typing %j opens them: %s', async (text, opens) => {
    const { app } = await open({ triggers });
    await app.write(text);
    expect(/2 kB|help/.test(app.text())).toBe(opens);
  });

  test('Escape closes them until the next key, and Tab takes one', async () => {
    const { app, field } = await open({ triggers });
    await app.press('/', 'escape');
    expect(app.text()).not.toContain('help');
    await app.press('h', 'tab');
    expect(field.value).toBe('/help ');
  });

  test('a slow answer says so, and one that is outdated is aborted and never shows', async () => {
    const { calls, triggers } = slowTrigger();
    const { app } = await open({ triggers });
    await app.type('@a');
    await app.advanceTime(300);
    expect(app.text()).toContain('Loading…');
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    calls[1]?.resolve(['apple', 'avocado']);
    calls[0]?.resolve(['stale']);
    await app.waitFor('apple');
    expect(app.text()).not.toContain('stale');
    await app.type('v');
    expect([app.text().includes('apple'), app.text().includes('avocado')]).toEqual([false, true]);
    await app.unmount();
    expect(calls[2]?.signal.aborted).toBe(true);
  });

  test('Enter does not wait for an answer', async () => {
    const { calls, triggers } = slowTrigger();
    const { app, onSubmit } = await open({ triggers });
    await app.write('@a\r');
    calls[1]?.reject(new Error('aborted'));
    await app.type('b');
    expect([onSubmit.mock.calls, app.logs]).toEqual([[['@a']], []]);
  });

  test.each<[string, PromptTrigger['suggest']]>([
    ['no index', () => Promise.reject(new Error('no index'))],
    ['is not valid JSON', () => JSON.parse('x')],
    ['must give an array', async () => JSON.parse('3')],
  ])('a failure shows, is logged, and stops nothing: %s', async (message, suggest) => {
    const { app, onSubmit } = await open({ triggers: [{ char: '@', suggest }] }, { columns: 80 });
    await app.type('@');
    await app.waitFor(() => app.text().includes(message));
    expect(app.logs[0]?.text).toContain(message);
    await app.press('a', 'enter');
    expect(onSubmit).toHaveBeenCalledWith('@a');
  });

  test('a screen reader hears them', async () => {
    const { app } = await open({ triggers }, { isScreenReaderEnabled: true, columns: 80 });
    await app.type('@');
    expect(app.text()).toBe('textbox: (multiline) @: suggestion 1 of 2, src/app.ts, 2 kB');
  });

  test('a trigger without a character is an error', () => {
    const prompt = <Prompt triggers={[{ char: '', suggest: () => [] }]} />;
    expect(() => renderToString(prompt)).toThrow('needs a "char"');
  });
});

describe('a long paste', () => {
  const LOG = Array.from({ length: 200 }, (_, at) => `line ${at}\n`).join('');
  const CHIP = '[Pasted 200 lines]';

  async function pasted() {
    const opened = await open();
    await opened.app.type('see ');
    await opened.app.paste(LOG);
    await opened.app.type(' ok');
    return opened;
  }

  test('shows as a chip, is submitted in full, and is recalled as a chip', async () => {
    const { app, onSubmit, field } = await pasted();
    expect(app.text()).toContain(`│ see ${CHIP} ok `);
    expect([app.cursor, field.value]).toEqual([{ x: 27, y: 1 }, `see ${LOG} ok`]);
    await app.press('enter', 'up');
    expect(onSubmit).toHaveBeenCalledWith(`see ${LOG} ok`);
    expect(app.text()).toContain(CHIP);
  });

  test.each([
    ['left left left backspace', 'see  ok'],
    ['home ctrl+right right delete', 'see  ok'],
    ['ctrl+w ctrl+w', 'see '],
    ['alt+backspace alt+backspace', 'see '],
    ['ctrl+u', ''],
    ['left left left left x', `see x${LOG} ok`],
    ['home x', `xsee ${LOG} ok`],
    ['left left left shift+left x', 'see x ok'],
  ])('is one character to %s', async (keys, expected) => {
    const { app, field } = await pasted();
    await app.press(...keys.split(' '));
    expect(field.value).toBe(expected);
    expect(app.text().includes(CHIP)).toBe(expected.includes(LOG));
  });

  test('comes back on undo, and a double click selects all of it', async () => {
    const { app } = await pasted();
    await app.press('ctrl+u', 'ctrl+z');
    await app.doubleClick('Pasted');
    await app.press('alt+w');
    expect(app.clipboard).toBe(LOG);
  });

  test('two chips keep their own text, and each stays whole at the end of a row', async () => {
    const { app, onSubmit } = await pasted();
    await app.paste('x'.repeat(2000));
    expect(app.text()).toContain('[Pasted 2000 characters]');
    await app.press('up', 'home', 'ctrl+right', 'right', 'delete', 'enter');
    expect(onSubmit).toHaveBeenCalledWith(`see  ok${'x'.repeat(2000)}`);
  });

  test('a short one, or the words of a label, are plain text', async () => {
    const { app, onSubmit } = await open();
    await app.paste(`a\nb\n${CHIP}`);
    await app.press('backspace', 'enter');
    expect(onSubmit).toHaveBeenCalledWith(`a\nb\n${CHIP.slice(0, -1)}`);
  });
});

test('a suggestion too long for the window is the only one that is cut short', async () => {
  const triggers = [{ char: '@', suggest: () => ['short', 'long'.repeat(20)] }];
  const app = await mount(<Prompt autoFocus triggers={triggers} />, { columns: 20, rows: 10 });
  await app.type('@');
  expect(app.text()).toContain('│ short            │\n│ longlonglonglong…│');
});
