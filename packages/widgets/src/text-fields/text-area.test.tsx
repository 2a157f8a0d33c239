import { Box } from 'inkpaw';
import { mount, type TestApp } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { TextArea, type TextAreaProps } from './index.ts';

const open = (props: TextAreaProps = {}): Promise<TestApp> =>
  mount(<TextArea autoFocus {...props} />, { columns: 16, rows: 14 });

const numbered = (count: number): string =>
  Array.from({ length: count }, (_, at) => `line ${at + 1}`).join('\n');
const shownLines = (app: TestApp): number[] =>
  [...app.text().matchAll(/line (\d+)/g)].map(([, at]) => Number(at));

test('wraps at words and grows with its text', async () => {
  const app = await open({ minRows: 1, label: 'Notes' });
  await app.type('the quick brown fox\n\nend');
  expect(app.text()).toBe(screen`
    Notes
    ╭──────────────╮
    │ the quick    │
    │ brown fox    │
    │              │
    │ end          │
    ╰──────────────╯`);
  expect(app.cursor).toEqual({ x: 5, y: 5 });
});

test('Up and Down keep their column past a short row', async () => {
  const app = await open({ defaultValue: '日本語です\nab\nabcdef' });
  await app.press('up');
  expect(app.cursor).toEqual({ x: 4, y: 2 });
  await app.press('up');
  expect(app.cursor).toEqual({ x: 8, y: 1 });
  await app.press('up');
  expect(app.cursor).toEqual({ x: 2, y: 1 });
});

test.each([
  ['up ctrl+a ctrl+k ctrl+k', 'one\nthree'],
  ['up ctrl+u', 'one\n\nthree'],
  ['shift+up backspace', 'one\ntwo'],
  ['home backspace', 'one\ntwothree'],
  ['ctrl+home insert a b c d', 'abcd\ntwo\nthree'],
])('%s', async (keys, expected) => {
  const onChange = vi.fn();
  const app = await open({ defaultValue: 'one\ntwo\nthree', onChange });
  await app.press(...keys.split(' '));
  expect(onChange).toHaveBeenLastCalledWith(expected);
});

test('scrolls to follow the caret, and pages', async () => {
  const app = await open({ defaultValue: numbered(100), maxRows: 3 });
  expect(shownLines(app)).toEqual([98, 99, 100]);
  await app.press('pageup');
  expect(shownLines(app)).toEqual([97, 98, 99]);
  await app.press('ctrl+home');
  expect([shownLines(app), app.cursor]).toEqual([[1, 2, 3], { x: 2, y: 1 }]);
});

test('Tab brings the caret into view, and a press on the scrollbar does not', async () => {
  const app = await open({ autoFocus: false, defaultValue: numbered(100), maxRows: 3 });
  await app.click({ x: 14, y: 1 });
  expect(shownLines(app)).toEqual([1, 2, 3]);
  await app.press('escape', 'tab');
  expect(shownLines(app)).toEqual([98, 99, 100]);
});

test('the wheel leaves the caret behind, and typing goes back to it', async () => {
  const app = await open({ defaultValue: numbered(100), maxRows: 3 });
  await app.wheel({ x: 4, y: 2 }, -10);
  expect([shownLines(app), app.cursor]).toEqual([[68, 69, 70], undefined]);
  await app.type('!');
  expect(app.text()).toContain('line 100!');
});

test('a click places the caret in a scrolled view, and past a soft break stays on its row', async () => {
  const app = await open({ defaultValue: `${numbered(20)}\nthe quick brown`, maxRows: 3 });
  await app.click({ x: 13, y: 2 });
  await app.type('!');
  expect(app.text()).toContain('the quick! ');
});

test('a drag selects across rows, and scrolls past the edge', async () => {
  const onChange = vi.fn();
  const app = await open({ autoFocus: false, defaultValue: numbered(9), maxRows: 3, onChange });
  await app.mouseDown({ x: 2, y: 2 });
  await app.hover({ x: 8, y: 5 });
  await app.advanceTime(2000);
  await app.mouseUp();
  expect([shownLines(app), app.cellAt('line 8').inverse]).toEqual([[7, 8, 9], true]);
  await app.press('delete');
  expect(onChange).toHaveBeenLastCalledWith('line 1\n');
});

test('a paste keeps its lines and tabs, and never submits', async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const app = await open({ submitOnEnter: true, onChange, onSubmit });
  await app.paste('a\r\n\t\x1b[1mb\r');
  expect(onChange).toHaveBeenLastCalledWith('a\n\tb\n');
  expect(app.text()).toContain('│   b ');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('Alt+Enter submits, or with submitOnEnter breaks the line', async () => {
  const onSubmit = vi.fn();
  await (await open({ onSubmit })).press('a', 'enter', 'b', 'alt+enter');
  await (await open({ onSubmit, submitOnEnter: true })).press('c', 'alt+enter', 'ctrl+j', 'd', 'enter');
  expect(onSubmit.mock.calls).toEqual([['a\nb'], ['c\n\nd']]);
});

test('Up recalls history from the first row only, and Tab completes', async () => {
  const onChange = vi.fn();
  const app = await open({ defaultValue: 'a\nb', history: ['sent'], completions: ['sentence'], onChange });
  await app.press('up');
  expect(onChange).not.toHaveBeenCalled();
  await app.press('up', 'tab', 'down');
  expect(onChange.mock.calls).toEqual([['sent'], ['sentence'], ['a\nb']]);
});

test('a value with CRLF keeps it, and shows no trace of it', async () => {
  const onChange = vi.fn();
  const app = await open({ defaultValue: 'a\r\nb', onChange });
  await app.press('up', 'end', 'x');
  expect(onChange).toHaveBeenLastCalledWith('ax\r\nb');
  expect(app.text()).toContain('│ ax  ');
});

test('wraps again when the window changes', async () => {
  const app = await open({ defaultValue: 'the quick brown fox' });
  await app.resize(30, 14);
  expect(app.cursor).toEqual({ x: 21, y: 1 });
});

test('fills a given height, is one Tab stop, and shows its placeholder', async () => {
  const app = await mount(
    <Box flexDirection="column" height={12}>
      <TextArea flexGrow={1} maxRows={3} defaultValue={numbered(50)} />
      <TextArea placeholder="Reply" minRows={1} />
    </Box>,
  );
  expect(shownLines(app)).toHaveLength(7);
  await app.press('tab', 'tab');
  expect(app.cursor).toEqual({ x: 2, y: 10 });
  expect(app.cellAt(2, 10)).toMatchObject({ text: 'R', italic: true });
});

test.each([
  ['lines', 'some words in a line of text, fifty units in all.\n'],
  ['one line', 'some words in a line of text, fifty units in all. '],
])(
  'a 10 MB paste of %s can be edited at both ends',
  async (_, part) => {
    const app = await mount(<TextArea autoFocus />);
    await app.paste(part.repeat(200_000));
    await app.type('END');
    expect(app.text()).toContain('END');
    await app.press('ctrl+home');
    await app.type('START');
    expect(app.text()).toContain('│ STARTsome words');
  },
  30_000,
);
