import { graphemeEnd, type Point, sourceLineAt, wordAt } from '@inkpaw/cells';
import type { Recognizer } from '../events/gesture.ts';
import { Observers } from '../events/observers.ts';
import { boxOf } from '../layout/box.ts';
import { originOf, viewsAround } from '../layout/geometry.ts';
import type { Painter } from '../paint/painter.ts';
import { blockOf, closest } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { PointerState } from '../tree/mouse-event.ts';
import { copiedText } from './copy.ts';
import { type Piece, SelectableText } from './range.ts';

/** Widens a position to the character under the pointer, its word or its line. */
function widen(position: Piece, point: Point, clickCount: number): Piece {
  const { block, start } = position;
  const { content, lines } = block.text;
  const origin = originOf(block);
  const line = lines[point.y - origin.y];
  if (clickCount >= 3) return { block, ...sourceLineAt(content, start) };
  const isOnCharacter = line !== undefined && point.x >= origin.x && start < line.end;
  if (!isOnCharacter) return position;
  return {
    block,
    ...(clickCount === 2 ? wordAt(content, start) : { start, end: graphemeEnd(content, start) }),
  };
}

/** The text that the mouse has selected. */
export class Selection {
  readonly changes = new Observers();
  text = '';
  readonly #painter: Painter;
  #pieces: readonly Piece[] = [];
  /** The text that each piece's block had when it was selected. */
  #sources: readonly string[] = [];

  constructor(painter: Painter) {
    this.#painter = painter;
  }

  clear(): void {
    if (this.#pieces.length > 0) this.#select([]);
  }

  /** Drops a selection whose text has changed. Text that only grew, or scrolled out of a list, stays. */
  revalidate(): void {
    if (this.#pieces.length === 0) return;
    const hasChanged = ({ block, end }: Piece, at: number): boolean => {
      const source = this.#sources[at] ?? '';
      return block.text.content.text !== source && !block.text.content.text.startsWith(source.slice(0, end));
    };
    if (this.#pieces.some(hasChanged) || !this.#pieces.some(({ block }) => block.id)) this.clear();
  }

  /** Starts over at a left press, and returns what extends the selection if the press turns into a drag. */
  press(target: Element, press: PointerState): Recognizer | undefined {
    const rule = closest(target, (node) => node.props.userSelect || node.props.isLayer);
    if (rule?.props.userSelect !== 'text') {
      // A press on a button must leave the selection for its click to copy.
      const isControl = closest(target, (node) => node.handlerNames.includes('onClick'));
      if (!isControl) this.clear();
      return undefined;
    }
    const container = boxOf(blockOf(rule));
    if (!container) return undefined;
    const group = closest(target, (node) => node.props.selectionGroup)?.props.selectionGroup;
    const selectable = new SelectableText(container, group);
    const locate = (point: Point): Piece | undefined => {
      const position = selectable.nearest(point);
      return position && widen(position, point, press.clickCount);
    };
    let anchor = locate(press);
    if (!anchor) return undefined;
    const views = viewsAround(anchor.block.element);
    this.#select(press.clickCount > 1 ? [anchor] : []);
    const extend = (state: PointerState): void => {
      const head = locate(state);
      if (anchor && !selectable.has(anchor.block)) anchor = this.#survivingEnd(head) ?? head;
      if (anchor && head) this.#select(selectable.between(anchor, head));
    };
    return (state) =>
      state.x === press.x && state.y === press.y
        ? undefined
        : { owner: container.element, move: extend, end() {}, viewsToScroll: () => views };
  }

  /** When the anchor's row is unmounted, the selection hangs from its farthest row that is left. */
  #survivingEnd(head: Piece | undefined): Piece | undefined {
    const left = this.#pieces.filter(({ block }) => block.id);
    return this.#pieces[0]?.block.id && left[0]?.block !== head?.block ? left.at(-1) : left[0];
  }

  #select(pieces: readonly Piece[]): void {
    this.#painter.showSelection(new Map(pieces.map((piece) => [piece.block, piece])));
    this.#pieces = pieces;
    this.#sources = pieces.map(({ block }) => block.text.content.text);
    this.text = copiedText(pieces);
    this.changes.notify();
  }
}
