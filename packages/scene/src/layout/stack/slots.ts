import { firstAbove } from '../extent.ts';
import type { Rows } from '../geometry.ts';
import { BEYOND } from '../small-integers.ts';
import type { Item } from './item.ts';

/**
 * Where the children of a stack start, as running sums of their heights. Changes wait for `update`, so
 * that until then every child still has the place where it was painted.
 */
export class Slots {
  readonly #items: Item[] = [];
  /** One more than there are items: the last is the end. */
  readonly #starts: number[] = [0];
  readonly #isReversed: boolean;
  /** How many items at the start, and at the end, nothing has been inserted among or removed from. */
  #intactHead = BEYOND;
  #intactTail = BEYOND;

  constructor(isReversed: boolean) {
    this.#isReversed = isReversed;
  }

  get items(): readonly Item[] {
    return this.#items;
  }

  /** The rows of all slots. */
  get length(): number {
    return this.#starts.at(-1) ?? 0;
  }

  startOf({ index }: Item): number {
    if (index < 0) return 0;
    return this.#isReversed ? this.length - (this.#starts[index + 1] ?? 0) : (this.#starts[index] ?? 0);
  }

  insert(item: Item, index: number): void {
    this.#intactHead = Math.min(this.#intactHead, index);
    this.#intactTail = Math.min(this.#intactTail, this.#items.length - index);
    this.#items.splice(index, 0, item);
  }

  remove(index: number): void {
    this.#items.splice(index, 1);
    this.#intactHead = Math.min(this.#intactHead, index);
    this.#intactTail = Math.min(this.#intactTail, this.#items.length - index);
  }

  /** The items whose slots are on these rows. */
  between(top: number, bottom: number): Item[] {
    const [start, end] = this.#isReversed ? [this.length - bottom, this.length - top] : [top, bottom];
    return this.#items.slice(
      Math.max(0, firstAbove(this.#starts, start) - 1),
      firstAbove(this.#starts, end - 1),
    );
  }

  /** Takes the new heights of some items, and returns the rows that are new, if any. Those below only move. */
  update(changed: Iterable<Item>, heightOf: (item: Item) => number): Rows | undefined {
    const items = this.#items;
    const starts = this.#starts;
    const { length: count } = items;
    let head = Math.min(this.#intactHead, count + 1);
    let tail = Math.min(this.#intactTail, count);
    let top = starts[head] ?? BEYOND;
    for (let index = head; index < count; index++) (items[index] as Item).index = index;
    for (const item of changed) {
      const { index, slotHeight: before } = item;
      const height = heightOf(item);
      if (height === before) continue;
      item.slotHeight = height;
      if (index < head) top = (starts[index] ?? 0) + Math.min(before, height);
      head = Math.min(head, index);
      tail = Math.min(tail, count - 1 - index);
    }
    this.#intactHead = this.#intactTail = BEYOND;
    if (head > count) return undefined;
    for (let index = head; index < count; index++)
      starts[index + 1] = (starts[index] ?? 0) + (items[index] as Item).slotHeight;
    starts.length = count + 1;
    const { length } = this;
    const bottom = starts[count - tail] ?? length;
    return this.#isReversed ? [length - bottom, length - (starts[head] ?? 0)] : [top, bottom];
  }
}
