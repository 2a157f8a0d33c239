import type { KeyboardEvent } from 'inkpaw';
import { clamp } from './list-measurement.ts';
import type { VirtualListHandle } from './virtual-list.tsx';

/** The row that an arrow, a paging key, Home or End leads to. `from` is -1 while no row is current. */
export function rowAfterKey(
  { key, alt, ctrl }: KeyboardEvent,
  from: number,
  count: number,
  list: VirtualListHandle | null,
): number | undefined {
  // These belong to the `Tabs` around a list.
  if (ctrl && key.startsWith('page')) return undefined;
  const { first, last } = list?.visibleRange ?? { first: 0, last: 0 };
  const page = Math.max(1, last - first);
  const targets = new Map([
    ['up', from < 0 ? first : from - 1],
    ['down', from < 0 ? first : from + 1],
    ['pageup', (from < 0 ? first : from) - page],
    ['pagedown', (from < 0 ? first : from) + page],
    ['home', 0],
    ['end', count - 1],
  ]);
  const target = targets.get(key);
  return target === undefined || alt || count === 0 ? undefined : clamp(target, 0, count - 1);
}

/** Whether a row shows, so that a key which leads to it again has nothing to do. */
export function isInView(index: number, list: VirtualListHandle | null): boolean {
  const { first = 0, last = -1 } = list?.visibleRange ?? {};
  return index >= first && index <= last;
}
