/**
 * The text of a selection follows the tree rather than the screen, as in a browser: boxes in a column are
 * lines, a margin between them is a blank line, and boxes in a row share a line however their text wraps.
 */
import { sourceText } from '@inkpaw/cells';
import type { LayoutBox } from '../layout/box.ts';
import { originOf } from '../layout/geometry.ts';
import { closest } from '../tree/ancestry.ts';
import type { Piece, TextBox } from './range.ts';

/** What is selected inside one box. */
interface Part {
  readonly box: LayoutBox;
  readonly text: string;
  readonly first: TextBox;
  readonly last: TextBox;
}

/** A piece as its writer gave it, with `copyAs` applied to the nested text that has one. */
function pieceText({ block, start, end }: Piece): string {
  const { content } = block.text;
  let text = '';
  let offset = start;
  const rewriterOf = (index: number) => {
    const owner = closest(content.runs[index]?.owner, (node) => node.props.copyAs || node === block.element);
    return owner === block.element ? undefined : owner;
  };
  for (const [index, run] of content.runs.entries()) {
    const rewriter = rewriterOf(index);
    const stop = Math.min(run.end, end);
    if (stop <= offset || (stop < end && rewriter === rewriterOf(index + 1))) continue;
    const source = sourceText(content, offset, stop);
    text += rewriter?.props.copyAs?.(source) ?? source;
    offset = stop;
  }
  return block.props.copyAs?.(text) ?? text;
}

/** Whether a part has a margin on one side, or the box at that edge of it has. */
function hasMargin({ box, first, last }: Part, side: 'Top' | 'Bottom'): boolean {
  let inner: LayoutBox | undefined = side === 'Top' ? first : last;
  for (; inner && inner !== box.parent; inner = inner.parent) {
    const { props } = inner;
    if (Number(props[`margin${side}`] ?? props.marginY ?? props.margin) > 0) return true;
  }
  return false;
}

function separator({ props }: LayoutBox, before: Part, after: Part): string {
  const [one, other] = [before.box, after.box];
  const isSideBySide = other.top < one.top + one.height && one.top < other.top + other.height;
  if (!isSideBySide) {
    const isSpaced =
      Number(props.rowGap ?? props.gap) > 0 || hasMargin(before, 'Bottom') || hasMargin(after, 'Top');
    return isSpaced ? '\n\n' : '\n';
  }
  if (props['aria-role'] === 'row') return '\t';
  // Two panes, rather than the parts of a line.
  if (before.text.includes('\n')) return '\n';
  const { lines } = before.last.text;
  const end = originOf(before.last).x + (lines[0]?.width ?? 0);
  return lines.length > 1 || originOf(after.first).x > end ? ' ' : '';
}

/** What copying the pieces gives. They are in reading order. */
export function copiedText(pieces: readonly Piece[]): string {
  const byBlock = new Map<LayoutBox, Piece>(pieces.map((piece) => [piece.block, piece]));
  // The boxes with something selected in them, and which of their children that is in.
  const selected = new Map<LayoutBox | undefined, LayoutBox[]>();
  for (const { block } of pieces) {
    for (let box: LayoutBox | undefined = block; box; box = box.parent) {
      const siblings = selected.get(box.parent);
      siblings?.push(box);
      if (siblings) break;
      selected.set(box.parent, [box]);
    }
  }

  const read = (box: LayoutBox, holdsAll: boolean): Part | undefined => {
    const piece = byBlock.get(box);
    if (piece) return { box, text: pieceText(piece), first: piece.block, last: piece.block };
    const children = selected.get(box) ?? [];
    const parts = children
      .flatMap((child) => read(child, holdsAll && children.length === 1) ?? [])
      .filter((part, _, all) => part.text !== '' || part.box.height > 0 || all.length === 1);
    const [first, last] = [parts[0]?.first, parts.at(-1)?.last];
    if (!first || !last) return undefined;
    const text = parts
      .map((part, at) => (at > 0 ? separator(box, parts[at - 1] ?? part, part) : '') + part.text)
      .join('');
    // A word picked from inside a quote is no quote.
    return { box, first, last, text: holdsAll ? text : (box.props.copyAs?.(text) ?? text) };
  };
  const [root] = selected.get(undefined) ?? [];
  return (root && read(root, true)?.text) ?? '';
}
