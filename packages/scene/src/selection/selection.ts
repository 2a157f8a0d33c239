import { graphemeEnd, type Point, sourceLineAt, wordAt } from '@inkpaw/cells';
import { originOf } from '../layout/geometry.ts';
import type { Sample } from '../pointer/event.ts';
import type { Recognizer } from '../pointer/gesture.ts';
import type { Scene } from '../scene.ts';
import { viewsAround } from '../scroll/reveal.ts';
import { blockOf, closest } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { joinPieces, nearestPosition, type Piece, piecesBetween, selectableBlocks } from './range.ts';

/** Widens a position to the character under the pointer, its word or its line. */
function widen(position: Piece, point: Point, clickCount: number): Piece {
  const { block, start } = position;
  const { content } = block;
  const origin = originOf(block.element);
  const line = block.lines[point.y - origin.y];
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
  readonly watchers = new Set<() => void>();
  text = '';
  readonly #scene: Scene;
  #pieces: readonly Piece[] = [];
  /** The text that each piece's block had when it was selected. */
  #sources: readonly string[] = [];

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  clear(): void {
    if (this.#pieces.length > 0) this.#select([]);
  }

  /** Drops a selection whose text has changed. Text that only grew, or scrolled out of a list, stays. */
  revalidate(): void {
    if (this.#pieces.length === 0) return;
    const hasChanged = ({ block, end }: Piece, at: number): boolean => {
      const source = this.#sources[at] ?? '';
      return block.content.text !== source && !block.content.text.startsWith(source.slice(0, end));
    };
    if (this.#pieces.some(hasChanged) || !this.#pieces.some(({ block }) => block.element.id)) this.clear();
  }

  /** Starts over at a left press, and returns what extends the selection if the press turns into a drag. */
  press(target: Element, press: Sample): Recognizer | undefined {
    const rule = closest(target, (node) => node.props.userSelect || node.props.isLayer);
    if (rule?.props.userSelect !== 'text') {
      // A press on a button must leave the selection for its click to copy.
      const isControl = closest(target, (node) => node.handlerNames.includes('onClick'));
      if (!isControl) this.clear();
      return undefined;
    }
    const container = blockOf(rule);
    const locate = (point: Point, blocks = selectableBlocks(container)): Piece | undefined => {
      const position = nearestPosition(blocks, point);
      return position && widen(position, point, press.clickCount);
    };
    let anchor = locate(press);
    if (!anchor) return undefined;
    const views = viewsAround(anchor.block.element);
    this.#select(press.clickCount > 1 ? [anchor] : []);
    const extend = (sample: Sample): void => {
      const blocks = selectableBlocks(container);
      const head = locate(sample, blocks);
      if (anchor && !blocks.includes(anchor.block)) anchor = this.#survivingEnd(head) ?? head;
      if (anchor && head) this.#select(piecesBetween(blocks, anchor, head));
    };
    return (sample) =>
      sample.x === press.x && sample.y === press.y
        ? undefined
        : { owner: container, move: extend, end() {}, viewsToScroll: () => views };
  }

  /** When the anchor's row is unmounted, the selection hangs from its farthest row that is left. */
  #survivingEnd(head: Piece | undefined): Piece | undefined {
    const left = this.#pieces.filter(({ block }) => block.element.id);
    return this.#pieces[0]?.block.element.id && left[0]?.block !== head?.block ? left.at(-1) : left[0];
  }

  #select(pieces: readonly Piece[]): void {
    const mark = ({ block }: Piece, range: Piece | undefined): void => {
      block.selected = range;
      if (block.element.id) this.#scene.damage.addElement(block.element);
    };
    for (const piece of this.#pieces) mark(piece, undefined);
    for (const piece of pieces) mark(piece, piece);
    this.#pieces = pieces;
    this.#sources = pieces.map(({ block }) => block.content.text);
    this.text = joinPieces(pieces);
    this.#scene.options.onChange();
    for (const watcher of this.watchers) watcher();
  }
}
