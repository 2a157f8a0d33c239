import type { Span } from './boundaries.ts';
import { nextBoundary, snap } from './graphemes.ts';

interface Snapshot {
  readonly text: string;
  /** Always between two graphemes. */
  readonly caret: number;
  /** The other end of the selection; equal to `caret` when there is none. */
  readonly anchor: number;
}

type Action = 'type' | 'erase' | 'kill' | 'other';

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

export const select = (editor: Editor, anchor: number, caret: number): Editor => ({
  ...editor,
  anchor: snap(editor.text, anchor),
  caret: snap(editor.text, caret),
  lastAction: 'other',
});

export const moveTo = (editor: Editor, caret: number, extend = false): Editor =>
  select(editor, extend ? editor.anchor : caret, caret);

const snapshotOf = ({ text, caret, anchor }: Snapshot): Snapshot => ({ text, caret, anchor });

function remembered(editor: Editor): Snapshot[] {
  const past = [...editor.past.slice(1 - MOST_UNDOS), snapshotOf(editor)];
  let units = past.reduce((sum, step) => sum + step.text.length, 0);
  while (units > MOST_UNDO_UNITS && past.length > 1) units -= past.shift()?.text.length ?? 0;
  return past;
}

/** Puts `inserted` in place of a span, with the caret after it. */
export function replace(editor: Editor, span: Span, inserted: string, action: Action = 'other'): Editor {
  if (span.start === span.end && inserted === '') return editor;
  const text = editor.text.slice(0, span.start) + inserted + editor.text.slice(span.end);
  const caret = snap(text, span.start + inserted.length);
  const continues = action === editor.lastAction && (action === 'type' || action === 'erase');
  const past = continues ? editor.past : remembered(editor);
  return { ...editor, text, caret, anchor: caret, lastAction: action, past, future: [] };
}

export const insert = (editor: Editor, text: string): Editor => replace(editor, selectionOf(editor), text);

export const replaceAll = (editor: Editor, text: string): Editor =>
  replace(editor, { start: 0, end: editor.text.length }, text);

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
  const caret = snap(text, keepsStart ? old : text.length - (editor.text.length - old));
  return { ...editor, text, caret, anchor: caret };
}
