import type { Span } from './boundaries.ts';
import { chipsAfterEdit, type Draft, NO_CHIPS, wholeChips } from './chips.ts';
import { nextBoundary, snap } from './graphemes.ts';

interface Snapshot extends Draft {
  /** Always between two graphemes, and never inside a chip. */
  readonly caret: number;
  /** The other end of the selection; equal to `caret` when there is none. */
  readonly anchor: number;
}

type Action = 'type' | 'erase' | 'kill' | 'insert' | 'other';

/** All that a text field knows. It never changes: each edit returns another. */
export interface Editor extends Snapshot {
  readonly isOverwriting: boolean;
  /** What Ctrl+Y puts back. */
  readonly killed: string;
  /** Runs of one action are undone together, and runs of kills are yanked together. */
  readonly lastAction: Action;
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
}

export type Edit = (editor: Editor) => Editor;

const MOST_UNDOS = 200;
/** The steps of a huge text are each huge, so fewer of them are kept. */
const MOST_UNDO_UNITS = 50_000_000;

export const createEditor = (text: string): Editor => ({
  text,
  chips: NO_CHIPS,
  caret: text.length,
  anchor: text.length,
  isOverwriting: false,
  killed: '',
  lastAction: 'other',
  past: [],
  future: [],
});

export const selectionOf = ({ caret, anchor }: Snapshot): Span => ({
  start: Math.min(caret, anchor),
  end: Math.max(caret, anchor),
});

export const hasSelection = ({ caret, anchor }: Snapshot): boolean => caret !== anchor;

export function select(editor: Editor, anchor: number, caret: number): Editor {
  const { start, end } = wholeChips(editor.chips, {
    start: snap(editor.text, Math.min(anchor, caret)),
    end: snap(editor.text, Math.max(anchor, caret)),
  });
  const ends = anchor <= caret ? { anchor: start, caret: end } : { anchor: end, caret: start };
  return { ...editor, ...ends, lastAction: 'other' };
}

/** Whether an edit made any difference that the user can see. */
export const differs = (one: Editor, other: Editor): boolean =>
  one.caret !== other.caret ||
  one.anchor !== other.anchor ||
  one.isOverwriting !== other.isOverwriting ||
  one.text !== other.text;

export const moveTo = (editor: Editor, caret: number, extend = false): Editor =>
  select(editor, extend ? editor.anchor : caret, caret);

const snapshotOf = ({ text, chips, caret, anchor }: Snapshot): Snapshot => ({ text, chips, caret, anchor });

function remembered(editor: Editor): Snapshot[] {
  const past = [...editor.past.slice(1 - MOST_UNDOS), snapshotOf(editor)];
  let units = past.reduce((sum, step) => sum + step.text.length, 0);
  while (units > MOST_UNDO_UNITS && past.length > 1) units -= past.shift()?.text.length ?? 0;
  return past;
}

/** Puts `inserted` in place of a span, with the caret after it. */
export function replace(editor: Editor, wanted: Span, inserted: string, action: Action = 'other'): Editor {
  const span = wholeChips(editor.chips, wanted);
  if (span.start === span.end && inserted === '') return editor;
  const text = editor.text.slice(0, span.start) + inserted + editor.text.slice(span.end);
  const caret = snap(text, span.start + inserted.length);
  const continues = action === editor.lastAction && (action === 'type' || action === 'erase');
  const past = continues ? editor.past : remembered(editor);
  const chips = chipsAfterEdit(editor.chips, span, inserted.length);
  return { ...editor, text, chips, caret, anchor: caret, lastAction: action, past, future: [] };
}

export const insert = (editor: Editor, text: string): Editor => replace(editor, selectionOf(editor), text);

/** Inserts text that shows as a label. */
export function insertChip(editor: Editor, text: string, label: string): Editor {
  const { start } = selectionOf(editor);
  const next = insert(editor, text);
  const chips = [...next.chips, { start, end: start + text.length, label }];
  return { ...next, chips: chips.sort((one, other) => one.start - other.start) };
}

export const replaceAll = (editor: Editor, { text, chips }: Draft): Editor => ({
  ...replace(editor, { start: 0, end: editor.text.length }, text),
  chips,
});

/** Types one grapheme. Each word is a step of its own for undo. */
export function type(editor: Editor, grapheme: string): Editor {
  const { text, caret } = editor;
  const startsWord = /\s/.test(text.charAt(caret - 1)) && /\S/.test(grapheme);
  const overwrites =
    editor.isOverwriting && !hasSelection(editor) && !/[\r\n]|^\p{M}/u.test(grapheme + text.charAt(caret));
  const span = overwrites ? { start: caret, end: nextBoundary(text, caret) } : selectionOf(editor);
  return replace(startsWord ? { ...editor, lastAction: 'other' } : editor, span, grapheme, 'type');
}

const spanTo = (editor: Editor, offset: number): Span =>
  selectionOf(hasSelection(editor) ? editor : { ...editor, anchor: offset });

/** Removes the selection, or else the text between the caret and an offset. */
export const erase = (editor: Editor, offset: number): Editor =>
  replace(editor, spanTo(editor, offset), '', 'erase');

/** Like `erase`, and keeps the text for a yank. */
export function kill(editor: Editor, offset: number): Editor {
  const span = spanTo(editor, offset);
  const taken = editor.text.slice(span.start, span.end);
  if (taken === '') return editor;
  const earlier = editor.lastAction === 'kill' ? editor.killed : '';
  const killed = offset < editor.caret ? taken + earlier : earlier + taken;
  return { ...replace(editor, span, '', 'kill'), killed };
}

export function undo(editor: Editor): Editor {
  const step = editor.past.at(-1);
  if (!step) return editor;
  const future = [...editor.future, snapshotOf(editor)];
  return { ...editor, ...step, lastAction: 'other', past: editor.past.slice(0, -1), future };
}

export function redo(editor: Editor): Editor {
  const step = editor.future.at(-1);
  if (!step) return editor;
  return {
    ...editor,
    ...step,
    lastAction: 'other',
    past: remembered(editor),
    future: editor.future.slice(0, -1),
  };
}

/** Takes a text that the user did not type. The caret keeps its place among the text that is the same. */
export function adopt(editor: Editor, text: string): Editor {
  const { caret: old } = editor;
  const keepsStart = old < editor.text.length && text.startsWith(editor.text.slice(0, old));
  const near = snap(text, keepsStart ? old : text.length - (editor.text.length - old));
  const chips = editor.chips.filter(({ start, end }) =>
    text.startsWith(editor.text.slice(start, end), start),
  );
  const caret = wholeChips(chips, { start: near, end: near }).end;
  return { ...editor, text, chips, caret, anchor: caret };
}
