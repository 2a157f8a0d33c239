import { memo } from 'react';
import type { Span } from '../model/boundaries.ts';
import { FieldRow, type RowState, rowProps } from './field-row.tsx';
import { type Rows, rowSpan } from './rows.ts';

/** Rows are mounted this many at a time, so that a key compares a few blocks and not every row in view. */
export const BLOCK_ROWS = 8;

interface RowBlockProps {
  readonly rows: Rows;
  /** The index of its first row. */
  readonly first: number;
  readonly selection: Span;
  /** Where the labels of chips are. */
  readonly chips: readonly Span[];
  readonly state: RowState;
}

const spanOf = ({ rows: { starts, text }, first }: RowBlockProps): Span => ({
  start: starts[first] ?? text.length,
  end: starts[first + BLOCK_ROWS] ?? text.length + 1,
});

const overlaps = (one: Span, other: Span): boolean => one.start < other.end && one.end > other.start;

/** Whether a block holds nothing but its text. */
function isPlain(props: RowBlockProps, span: Span): boolean {
  const { selection, chips } = props;
  const isSelected = selection.start < selection.end && overlaps(selection, span);
  return !isSelected && !chips.some((chip) => overlaps(chip, span));
}

function looksTheSame(old: RowBlockProps, next: RowBlockProps): boolean {
  const [was, now] = [spanOf(old), spanOf(next)];
  if (old.state !== next.state || old.rows.columns !== next.rows.columns) return false;
  if (old.rows.ruler !== next.rows.ruler || !isPlain(old, was) || !isPlain(next, now)) return false;
  for (let row = next.first; row <= next.first + BLOCK_ROWS; row++) {
    const [before, after] = [old.rows.starts[row], next.rows.starts[row]];
    if ((before === undefined ? -1 : before - was.start) !== (after === undefined ? -1 : after - now.start))
      return false;
  }
  return old.rows.text.slice(was.start, was.end) === next.rows.text.slice(now.start, now.end);
}

/** Some consecutive rows of a text area. */
export const RowBlock = /* @__PURE__ */ memo(function RowBlock(props: RowBlockProps) {
  const { rows, first, selection, chips, state } = props;
  return Array.from({ length: Math.min(BLOCK_ROWS, rows.starts.length - first) }, (_, at) => {
    const span = rowSpan(rows, first + at);
    const ownChips = chips
      .filter((chip) => overlaps(chip, span))
      .map(({ start, end }) => ({ start: start - span.start, end: end - span.start }));
    const { text, selectionStart, selectionEnd } = rowProps(rows.text, span, selection);
    return (
      <FieldRow
        key={at}
        text={text}
        selectionStart={selectionStart}
        selectionEnd={selectionEnd}
        state={state}
        ruler={rows.ruler}
        room={rows.columns + 1}
        chips={ownChips.length > 0 ? ownChips : undefined}
      />
    );
  });
}, looksTheSame);
