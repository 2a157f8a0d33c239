import { lineEnd, lineStart, previousTokenStart, wordEnd, wordStart } from './boundaries.ts';
import { type Draft, type Folded, fold } from './chips.ts';
import {
  type Edit,
  type Editor,
  erase,
  hasSelection,
  insert,
  kill,
  moveTo,
  redo,
  replace,
  select,
  selectionOf,
  type,
  undo,
} from './editor.ts';
import { backspaceBoundary, nextBoundary, previousBoundary } from './graphemes.ts';

/** What the model needs of a key event. */
export interface KeyPress {
  readonly text: string;
  matches(...bindings: string[]): boolean;
}

/** A masked field has one line and one word, so that the caret gives no spaces away. */
export type FieldKind = 'line' | 'masked' | 'area';

type Motion = (text: string, offset: number) => number;
type Keymap = readonly (readonly [bindings: readonly string[], edit: Edit])[];

const textStart: Motion = () => 0;
const textEnd: Motion = (text) => text.length;

/** At the end of a line, Ctrl+K takes the line break. */
const restOfLine: Motion = (text, offset) => {
  const end = lineEnd(text, offset);
  return end === offset ? nextBoundary(text, offset) : end;
};

/** The text as keys and clicks see it, in which a chip is one character. */
export const atomsOf = (draft: Draft): Folded => fold(draft, () => '\ufffc');

const towards =
  (action: (editor: Editor, offset: number) => Editor, motion: Motion): Edit =>
  (editor) => {
    const atoms = atomsOf(editor);
    return action(editor, atoms.toSource(motion(atoms.text, atoms.fromSource(editor.caret))));
  };

/** A motion on some keys, which selects when Shift is held too. */
function moves(bindings: string[], motion: Motion, leavesSelectionAt?: 'start' | 'end'): Keymap {
  const move: Edit = (editor) =>
    leavesSelectionAt && hasSelection(editor)
      ? moveTo(editor, selectionOf(editor)[leavesSelectionAt])
      : towards(moveTo, motion)(editor);
  const extend = towards((editor, offset) => moveTo(editor, offset, true), motion);
  return [
    [bindings, move],
    [bindings.map((binding) => `shift+${binding}`), extend],
  ];
}

/** Swaps the graphemes around the caret, or the last two at the end of a line. */
function transpose(editor: Editor): Editor {
  const { text, caret } = editor;
  const middle = caret === lineEnd(text, caret) ? previousBoundary(text, caret) : caret;
  if (middle <= lineStart(text, caret)) return editor;
  const span = { start: previousBoundary(text, middle), end: nextBoundary(text, middle) };
  if (editor.chips.some(({ start, end }) => start < span.end && end > span.start)) return editor;
  return replace(editor, span, text.slice(middle, span.end) + text.slice(span.start, middle));
}

function keymapFor(kind: FieldKind): Keymap {
  const [home, end, rest] =
    kind === 'area' ? [lineStart, lineEnd, restOfLine] : [textStart, textEnd, textEnd];
  const [back, forward, token] =
    kind === 'masked' ? [textStart, textEnd, textStart] : [wordStart, wordEnd, previousTokenStart];
  return [
    ...moves(['left', 'ctrl+b'], previousBoundary, 'start'),
    ...moves(['right', 'ctrl+f'], nextBoundary, 'end'),
    ...moves(['ctrl+left', 'alt+left', 'alt+b'], back),
    ...moves(['ctrl+right', 'alt+right', 'alt+f'], forward),
    ...moves(['home', 'ctrl+a', 'super+left'], home),
    ...moves(['end', 'ctrl+e', 'super+right'], end),
    ...moves(['ctrl+home'], textStart),
    ...moves(['ctrl+end'], textEnd),
    [['alt+a', 'super+a'], (editor) => select(editor, 0, editor.text.length)],
    [
      ['backspace', 'shift+backspace', 'ctrl+h'],
      towards(erase, kind === 'masked' ? previousBoundary : backspaceBoundary),
    ],
    [['delete', 'ctrl+d'], towards(erase, nextBoundary)],
    [['ctrl+w'], towards(kill, token)],
    [['alt+backspace', 'ctrl+backspace'], towards(kill, back)],
    [['alt+d', 'alt+delete', 'ctrl+delete'], towards(kill, forward)],
    [['ctrl+u'], towards(kill, home)],
    [['ctrl+k'], towards(kill, rest)],
    [['ctrl+y'], (editor) => (editor.killed ? insert(editor, editor.killed) : editor)],
    [['ctrl+t'], transpose],
    [['ctrl+z', 'ctrl+_', 'ctrl+/', 'super+z'], undo],
    [['alt+z', 'ctrl+shift+z', 'super+shift+z'], redo],
    [['insert'], (editor) => ({ ...editor, isOverwriting: !editor.isOverwriting })],
  ];
}

const keymaps: Partial<Record<FieldKind, Keymap>> = {};

/** What a key does in every text field, if anything. */
export function editFor(key: KeyPress, kind: FieldKind): Edit | undefined {
  if (key.text !== '') return (editor) => type(editor, key.text);
  keymaps[kind] ??= keymapFor(kind);
  return keymaps[kind].find(([bindings]) => key.matches(...bindings))?.[1];
}
