import fc from 'fast-check';
import { splitGraphemes, wrapText } from 'inkpaw';
import { expect, test, vi } from 'vitest';
import { rowSpan, wrapRows } from '../view/rows.ts';
import { Ruler } from '../view/ruler.ts';
import { createEditor, insert, undo } from './editor.ts';
import { graphemesAfter, graphemesBefore } from './graphemes.ts';
import { editFor } from './keymap.ts';

const RUNS = { seed: 6, numRuns: 200 };
const PRINTABLE = ['a', 'word', ' ', '-', '\n', '日', 'e\u0301', '👨‍👩‍👧', '🇯🇵', '👍🏽', '𝒳'];
const ODD = ['\t', '\r\n', '\r', '\x1b[1m', '\x9b', '\u200b', '\u202e', '\u0301', '\ud83d', '\u2028'];
const textOf = (parts: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));
const anyText = textOf([...PRINTABLE, ...ODD], 30);

const KEYS =
  'left right shift+left shift+right alt+b alt+f home end backspace delete ctrl+w alt+d ctrl+u ctrl+k ctrl+y ctrl+t ctrl+z alt+z insert';
const key = fc.oneof(
  fc
    .constantFrom(...KEYS.split(' '))
    .map((name) => ({ text: '', matches: (...all: string[]) => all.includes(name) })),
  fc.constantFrom('a', ' ', '日', '\u0301', '🇯').map((text) => ({ text, matches: () => false })),
);

test('walking either way finds the graphemes that the painter sees', () => {
  const check = (text: string): void => {
    const texts = (graphemes: Iterable<{ text: string }>) => [...graphemes].map((part) => part.text);
    expect(texts(graphemesAfter(text, 0))).toEqual(splitGraphemes(text));
    expect(texts(graphemesBefore(text, text.length)).reverse()).toEqual(splitGraphemes(text));
  };
  fc.assert(fc.property(textOf([...PRINTABLE, ...ODD], 400), check), RUNS);
  check(`${'🇯🇵🇫🇷'.repeat(200)}a`);
});

test('no keys put the caret inside a grapheme, and undo leads back to the start', () => {
  const property = fc.property(anyText, fc.array(key, { maxLength: 30, size: 'max' }), (text, keys) => {
    let editor = createEditor(text);
    for (const pressed of keys) {
      editor = editFor(pressed, 'area')?.(editor) ?? editor;
      const boundaries = [0, ...[...graphemesAfter(editor.text, 0)].map(({ end }) => end)];
      expect(boundaries).toEqual(expect.arrayContaining([editor.caret, editor.anchor]));
    }
    while (editor.past.length > 0) editor = undo(editor);
    expect(editor.text).toBe(text);
  });
  fc.assert(property, RUNS);
});

test('undo keeps a bounded number of steps', () => {
  let editor = createEditor('');
  for (let step = 0; step < 500; step++) editor = insert(editor, 'x');
  expect(editor.past).toHaveLength(200);
});

const ruler = new Ruler(1);
const width = fc.integer({ min: 2, max: 12 });

function rowTexts(text: string, columns: number, old?: string): string[] {
  const rows = wrapRows(text, columns, ruler, old === undefined ? undefined : wrapRows(old, columns, ruler));
  return [...rows.starts].map((_, row) => rowSpan(rows, row)).map(({ start, end }) => text.slice(start, end));
}

test('rows are those of wrapText as prose, with the spaces at a break left hanging', () => {
  const property = fc.property(textOf(PRINTABLE, 40), width, (text, columns) => {
    const whole = `a${text}`.replace(/ +$/gm, '');
    const rows = rowTexts(whole, columns).map((row) => row.trimEnd());
    expect(rows).toEqual(wrapText(whole, columns, { wrap: 'prose' }));
  });
  fc.assert(property, RUNS);
});

test('rows of odd text lose nothing and fit, and an edit wraps as a fresh start does', () => {
  const property = fc.property(anyText, anyText, anyText, anyText, width, (head, cut, put, tail, columns) => {
    const text = head + put + tail;
    const rows = rowTexts(text, columns, head + cut + tail);
    expect(rows).toEqual(rowTexts(text, columns));
    expect(rows.join('')).toBe(text.replace(/\r?\n/g, ''));
    expect(Math.max(...rows.map((row) => ruler.width(row.trimEnd())))).toBeLessThanOrEqual(columns);
  });
  fc.assert(property, RUNS);
});

test('an edit in a very long line loses nothing, and its rows fit', () => {
  const old = '日本語👍🏽x'.repeat(20_000);
  const text = `${old.slice(0, 40_000)}abc${old.slice(40_000)}`;
  const rows = rowTexts(text, 30, old);
  expect(rows.join('') === text).toBe(true);
  expect(rows.filter((row) => ruler.width(row) > 30)).toEqual([]);
});

test('an edit in a long paragraph wraps as a fresh start does, and only near the edit', () => {
  const paragraph = textOf(['word ', 'longer ', '-', 'src/', '，', '日本語', 'ภาษาไทย', '(a) '], 900);
  const property = fc.property(paragraph, paragraph, textOf(PRINTABLE, 3), (head, tail, put) => {
    expect(rowTexts(head + put + tail, 30, head + tail)).toEqual(rowTexts(head + put + tail, 30));
  });
  fc.assert(property, { seed: 6, numRuns: 20 });

  const old = wrapRows('some words '.repeat(1000), 40, ruler);
  const wrapped = vi.spyOn(ruler, 'rowStarts');
  wrapRows(`${old.text}x`, 40, ruler, old);
  expect(wrapped.mock.calls.map(([line]) => line).join('').length).toBeLessThan(250);
  wrapped.mockRestore();
});
