import type { KeyboardEvent } from 'inkpaw';
import { useRef } from 'react';
import type { Folded } from './model/chips.ts';
import { differs, moveTo } from './model/editor.ts';
import type { EditorHandle } from './use-editor.ts';
import type { History } from './use-history.ts';
import { cellAt, offsetAtCell, type Rows, rowAt } from './view/rows.ts';

const UPWARDS = ['up', 'shift+up', 'ctrl+p', 'pageup', 'shift+pageup'];
const DOWNWARDS = ['down', 'shift+down', 'ctrl+n', 'pagedown', 'shift+pagedown'];

interface RowKeysOptions {
  readonly shown: Folded;
  readonly rows: Rows;
  readonly history: History;
  /** The rows that a page key moves by; with 0 it is left to the app. */
  readonly page: number;
}

/** Up, Down and the page keys. The handler returns whether it used a key, which it does only to some effect. */
export function useRowKeys(
  { editor, apply }: EditorHandle,
  { shown, rows, history, page }: RowKeysOptions,
): (event: KeyboardEvent) => boolean {
  // Up and Down come back to the column they started from, past shorter rows.
  const goal = useRef<{ readonly column: number; readonly caret: number } | undefined>(undefined);
  return (event) => {
    const direction = event.matches(...UPWARDS) ? -1 : event.matches(...DOWNWARDS) ? 1 : 0;
    if (direction === 0) return false;
    const { x, y } = cellAt(rows, shown.fromSource(editor.caret));
    const isAtEdge = rows.starts[y + direction] === undefined;
    const isPaging = event.key.startsWith('page');
    if (isPaging && (page === 0 || (isAtEdge && !event.shift))) return false;
    if (isAtEdge && history.handleKey(event)) return true;
    if (isAtEdge && event.ctrl) return false;

    const column = goal.current?.caret === editor.caret ? goal.current.column : x;
    const caretOn = (row: number): number => shown.toSource(offsetAtCell(rows, column, row));
    let row = y + direction * (isPaging ? page : 1);
    // A chip can push the caret back to the row that it came from.
    while (rows.starts[row] !== undefined && rowAt(rows, shown.fromSource(caretOn(row))) === y)
      row += direction;
    const caret = caretOn(row);
    if (!differs(editor, moveTo(editor, caret, event.shift))) return false;
    goal.current = { column, caret };
    apply((current) => moveTo(current, caret, event.shift));
    return true;
  };
}
