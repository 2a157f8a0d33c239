import { Box, renderToString, Text, useKey } from 'inkpaw';
import { type MountOptions, mount, type TestApp } from 'inkpaw/testing';
import { describe, expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { TextInput, type TextInputProps } from './index.ts';

const FAMILY = '👨‍👩‍👧';

const open = (props: TextInputProps = {}, options: MountOptions = {}): Promise<TestApp> =>
  mount(<TextInput autoFocus prompt="" {...props} />, { columns: 30, rows: 12, ...options });

/** The first row, with a bar at the terminal's cursor and brackets around the selection. */
function line(app: TestApp): string {
  let text = '';
  for (let x = 0, wasSelected = false; x < 30; x++) {
    const cell = app.cellAt(x, 0);
    if (cell.inverse !== wasSelected) text += cell.inverse ? '[' : ']';
    wasSelected = cell.inverse;
    text += (app.cursor?.x === x ? '|' : '') + cell.text;
  }
  return text.trimEnd();
}

describe('keys', () => {
  test.each([
    ['left left', 'one two-thr|ee'],
    ['ctrl+a ctrl+f', 'o|ne two-three'],
    ['home ctrl+e ctrl+b', 'one two-thre|e'],
    ['alt+b', 'one two-|three'],
    ['ctrl+left ctrl+left', 'one |two-three'],
    ['home alt+f ctrl+right', 'one two|-three'],
    ['backspace', 'one two-thre|'],
    ['home delete ctrl+d', '|e two-three'],
    ['ctrl+w', 'one |'],
    ['alt+backspace', 'one two-|'],
    ['home alt+d', '| two-three'],
    ['alt+b ctrl+u', '|three'],
    ['alt+b ctrl+k home ctrl+y', 'three|one two-'],
    ['ctrl+w ctrl+w ctrl+y', 'one two-three|'],
    ['left ctrl+t', 'one two-three|'],
    ['home right ctrl+t', 'no|e two-three'],
    ['shift+left shift+left', 'one two-thr[|ee]'],
    ['ctrl+shift+left x', 'one two-x|'],
    ['alt+b shift+home right', 'one two-|three'],
    ['alt+a', '[one two-three]|'],
    ['alt+a backspace ctrl+z', '[one two-three]|'],
    ['ctrl+u ctrl+_ alt+z', '|'],
    ['home insert a b insert c', 'abc|e two-three'],
    ['insert left a b insert', 'one two-threab|'],
  ])('%s', async (keys, expected) => {
    const app = await open({ defaultValue: 'one two-three' });
    await app.press(...keys.split(' '));
    expect(line(app)).toBe(expected);
  });

  test('edits whole graphemes, and the cursor counts their cells', async () => {
    const app = await open();
    await app.type(`e\u0301${FAMILY}日🇯🇵`);
    expect(app.cursor).toEqual({ x: 7, y: 0 });
    await app.press('left', 'left', 'backspace');
    expect(line(app)).toBe('e\u0301|日🇯🇵');
    await app.press('backspace', 'delete');
    expect(line(app)).toBe('|🇯🇵');
  });

  test('the cursor follows ambiguousWidth', async () => {
    const app = await open({ defaultValue: '±±' }, { ambiguousWidth: 2 });
    expect(app.cursor).toEqual({ x: 4, y: 0 });
  });

  test('says when it overwrites', async () => {
    const app = await open();
    await app.press('insert');
    expect(app.text()).toContain('ovr');
  });

  test('undoes a word at a time', async () => {
    const app = await open();
    await app.type('git commit');
    await app.press('ctrl+z');
    expect(line(app)).toBe('git |');
  });

  test('keeps every character of one read, and submits them', async () => {
    const onSubmit = vi.fn();
    const app = await open({ onSubmit });
    await app.write('hellp\x7fo\r');
    expect(onSubmit.mock.calls).toEqual([['hello']]);
  });

  test('typing is not a shortcut, but Ctrl+D in an empty field is', async () => {
    const quit = vi.fn();
    function App() {
      useKey(['q', 'ctrl+d'], quit);
      return <TextInput autoFocus />;
    }
    const app = await mount(<App />);
    await app.press('q', 'home', 'ctrl+d');
    expect(quit).not.toHaveBeenCalled();
    await app.press('ctrl+d');
    expect(quit).toHaveBeenCalledOnce();
  });

  test('onKeyDown can take a key away', async () => {
    const app = await open({ onKeyDown: (event) => event.key === 'b' && event.preventDefault() });
    await app.type('abc');
    expect(line(app)).toBe('ac|');
  });

  test('copies and cuts the selection', async () => {
    const app = await open({ defaultValue: 'one two' });
    await app.press('ctrl+shift+left', 'alt+w');
    expect(app.clipboard).toBe('two');
    await app.press('shift+left', 'ctrl+x');
    expect([app.clipboard, line(app)]).toEqual([' two', 'one|']);
  });

  test('scrolls sideways to keep the caret in view', async () => {
    const app = await open({ width: 6 });
    await app.type('abcdefghij');
    expect(line(app)).toBe('fghij|');
    await app.press('left', 'left');
    expect(line(app)).toBe('fgh|ij');
    await app.press('home');
    expect(line(app)).toBe('|abcdef');
  });

  test('history comes back on Up, and the unsent text on Down', async () => {
    const app = await open({ history: ['ls', 'pwd', 'pwd'], defaultValue: 'ec' });
    const seen: string[] = [];
    for (const key of ['up', 'up', 'up', 'down', 'down', 'down']) {
      await app.press(key);
      seen.push(line(app));
    }
    expect(seen).toEqual(['pwd|', 'ls|', 'ls|', 'pwd|', 'ec|', 'ec|']);
  });
});

describe('mouse', () => {
  test('a click focuses and places the caret, also on half of a wide character', async () => {
    const app = await open({ autoFocus: false, defaultValue: 'a日本b' });
    expect(app.cursor).toBeUndefined();
    await app.click({ x: 4, y: 0 });
    expect(line(app)).toBe('a日|本b');
    await app.click({ x: 20, y: 0 });
    expect(line(app)).toBe('a日本b|');
  });

  test('drag, Shift+click, double and triple click select', async () => {
    const app = await open({ defaultValue: 'one two three' });
    await app.drag({ x: 6, y: 0 }, { x: 1, y: 0 });
    expect(line(app)).toBe('o[|ne tw]o three');
    await app.click({ x: 9, y: 0 }, { shift: true });
    expect(line(app)).toBe('one tw[o t]|hree');
    await app.doubleClick({ x: 5, y: 0 });
    expect(line(app)).toBe('one [two]| three');
    await app.click({ x: 5, y: 0 });
    expect(line(app)).toBe('[one two three]|');
  });

  test('a drag past the edge scrolls', async () => {
    const app = await open({ defaultValue: 'abcdefghij', width: 6, marginLeft: 4 });
    await app.drag({ x: 9, y: 0 }, { x: 0, y: 0 });
    await app.type('x');
    expect(line(app)).toBe('    x|');
  });

  test('a disabled field is dim and takes nothing', async () => {
    const app = await open({ disabled: true, defaultValue: 'fixed' });
    await app.click('fixed');
    await app.type('x');
    expect([line(app), app.cellAt(0, 0).dimColor]).toEqual(['fixed', true]);
  });

  test('hover, focus and the placeholder show without colour', async () => {
    const app = await mount(<TextInput placeholder="Name" />, { colorLevel: 0 });
    expect(app.cellAt('Name')).toMatchObject({ italic: true, underline: false });
    await app.hover('Name');
    expect(app.cellAt('Name').underline).toBe(true);
    await app.click('Name');
    expect([app.cellAt('›').bold, app.cursor]).toEqual([true, { x: 2, y: 0 }]);
  });
});

describe('pastes and odd values', () => {
  test('a paste never submits, and loses its escapes and line breaks', async () => {
    const onSubmit = vi.fn();
    const app = await open({ onSubmit });
    await app.paste('\x1b[31mrm\x1b[0m\t-r\r\n\x1b]0;title\x07tmp\0\n');
    expect(line(app)).toBe('rm -r tmp|');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('control characters in a value show as symbols and can be deleted', async () => {
    const onChange = vi.fn();
    const app = await open({ defaultValue: 'a\x1b[2J\nb', onChange });
    expect(line(app)).toBe('a␛[2J␊b|');
    await app.press('left', 'backspace');
    expect(onChange).toHaveBeenLastCalledWith('a\x1b[2Jb');
  });

  test('a 10 MB paste can be edited at both ends and undone', async () => {
    const app = await open({ width: 10 });
    await app.paste('0123456789'.repeat(1_000_000));
    await app.type('end');
    expect(line(app)).toBe('456789end|');
    await app.press('home', 'x');
    expect(line(app)).toBe('x|012345678');
    await app.press('ctrl+z', 'ctrl+z', 'ctrl+z');
    expect(line(app)).toBe('|');
  });

  test('a mask hides the text, its words and its copy', async () => {
    const app = await open({ mask: true, defaultValue: `a ${FAMILY}b` });
    expect(line(app)).toBe('••••|');
    await app.press('ctrl+shift+left', 'alt+w');
    expect([line(app), app.clipboard]).toEqual(['[|••••]', undefined]);
  });

  test('a screen reader hears the label and value, but no secret', async () => {
    const form = (
      <Box flexDirection="column">
        <TextInput label="User" value="ada" />
        <TextInput label="Password" value="secret" mask disabled />
      </Box>
    );
    const app = await mount(form, { isScreenReaderEnabled: true });
    expect(app.text()).toBe('textbox: User: ada\ntextbox: (disabled) Password: hidden');
  });

  test('renders to a string', () => {
    const text = 'a value that is longer than twenty cells';
    expect(renderToString(<TextInput autoFocus defaultValue={text} />)).toContain(text);
  });

  test('a value that is no string is an error', () => {
    // @ts-expect-error: the mistake under test
    expect(() => renderToString(<TextInput value={3} />)).toThrow('must be a string, not number');
  });
});

describe('completion', () => {
  const completions = ['checkout', 'cherry-pick', 'commit'];

  test('Tab completes the only match', async () => {
    const app = await open({ completions, defaultValue: 'git co' });
    await app.press('tab');
    expect(line(app)).toBe('git commit|');
  });

  test('Tab lists several matches and steps through them, and Enter takes one', async () => {
    const onSubmit = vi.fn();
    const app = await open({ completions, onSubmit, defaultValue: 'ch' });
    await app.press('tab');
    expect(app.text()).toBe(screen`
      che
      ╭─────────────╮
      │ checkout    │
      │ cherry-pick │
      ╰─────────────╯`);
    await app.press('tab', 'tab', 'enter');
    expect(app.text()).toBe('cherry-pick');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('the wheel scrolls the list and a click takes a candidate', async () => {
    const app = await open({ completions: [...'abcdefgh'].map((end) => `x${end}`), defaultValue: 'x' });
    await app.press('tab');
    await app.wheel('xb', 2);
    await app.click('xh');
    expect([app.text(), app.cursor?.x]).toEqual(['xh', 2]);
  });

  test('Escape closes the list and keeps the focus', async () => {
    const app = await open({ completions, defaultValue: 'c' });
    await app.press('tab', 'escape');
    expect([app.text(), line(app)]).toEqual(['c', 'c|']);
  });

  test('with nothing to complete, Tab moves on', async () => {
    const app = await mount(
      <Box flexDirection="column">
        <TextInput autoFocus completions={completions} defaultValue="commit" />
        <Text>then</Text>
        <TextInput />
      </Box>,
    );
    await app.press('tab');
    expect(app.cursor).toEqual({ x: 2, y: 2 });
  });

  test('a callback may answer later, unless the text has changed by then', async () => {
    const answers: ((words: string[]) => void)[] = [];
    const lookUp = vi.fn(() => new Promise<string[]>((resolve) => answers.push(resolve)));
    const app = await open({ completions: lookUp, defaultValue: 'cat s' });
    await app.press('tab', 'r', 'tab');
    expect(lookUp).toHaveBeenLastCalledWith('sr', 'cat ');
    answers[0]?.(['scripts/']);
    answers[1]?.(['src/']);
    await app.waitFor(() => line(app) === 'cat src/|');
  });

  test('a callback that fails is logged', async () => {
    const app = await open({ completions: () => Promise.reject(new Error('no folder')), defaultValue: 'a' });
    await app.press('tab');
    await app.waitFor(() => expect(app.logs[0]?.text).toContain('no folder'));
  });
});
