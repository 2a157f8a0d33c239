import type { KeyboardEvent } from 'inkpaw';

type Rows = readonly { readonly disabled: boolean }[];

/** The first enabled row from `start` on, going round the ends; -1 if there is none. */
export function seek(rows: Rows, start: number, direction: 1 | -1): number {
  for (let step = 0; step < rows.length; step++) {
    const index = (start + step * direction + 2 * rows.length) % rows.length;
    if (!rows[index]?.disabled) return index;
  }
  return -1;
}

/** The bindings that step through a widget's rows. */
export interface Arrows {
  readonly previous: readonly string[];
  readonly next: readonly string[];
}

/** The row that an arrow, Home or End leads to from `current` (-1 for none); undefined for other keys. */
export function rowForKey(
  event: KeyboardEvent,
  rows: Rows,
  current: number,
  arrows: Arrows,
): number | undefined {
  if (event.matches(...arrows.next)) return seek(rows, current + 1, 1);
  if (event.matches(...arrows.previous)) return seek(rows, Math.max(0, current) - 1, -1);
  if (event.matches('home')) return seek(rows, 0, 1);
  return event.matches('end') ? seek(rows, -1, -1) : undefined;
}

/** The enabled row about `distance` away, stopping at the ends. */
export function rowAtDistance(rows: Rows, current: number, distance: number): number {
  const target = Math.max(0, Math.min(rows.length - 1, current + distance));
  const direction = distance > 0 ? 1 : -1;
  const onward = seek(rows, target, direction);
  return (onward - target) * direction >= 0 ? onward : seek(rows, target, distance > 0 ? -1 : 1);
}
