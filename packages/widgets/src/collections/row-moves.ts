import type { Key } from 'react';

/** Some consecutive rows of a list as it was: their keys from index `start` on, and the list's length. */
export interface KnownRows {
  readonly start: number;
  readonly keys: readonly Key[];
  readonly count: number;
}

/** The row that was at index `from` is now at `to`. */
export interface Move {
  readonly from: number;
  readonly to: number;
}

/** How far from where it was, counted from either end of the list, a row is looked for. */
const SEARCH_RADIUS = 50_000;

/**
 * Where the reader's place went when a list changed: the first row from `firstVisible` on that stayed in
 * order with the rows around it. A row that was removed, or moved away by itself, takes nobody with it.
 */
export function findMove(
  known: KnownRows,
  firstVisible: number,
  count: number,
  keyAt: (index: number) => Key,
): Move | undefined {
  const shifts = [...new Set([0, count - known.count])];
  const nearby = [firstVisible - 1, firstVisible, firstVisible + 1].filter(
    (index) => known.keys[index - known.start] !== undefined,
  );
  const isShiftedBy = (shift: number): boolean =>
    nearby.every((index) => {
      const to = index + shift;
      return to >= 0 && to < count && keyAt(to) === known.keys[index - known.start];
    });
  const shift = shifts.find(isShiftedBy);
  if (shift !== undefined) return { from: firstVisible, to: firstVisible + shift };

  const centres = shifts.map((each) => firstVisible + each);
  const kept = longestInOrder(search(known, centres, count, keyAt), firstVisible);
  return kept.find(({ from }) => from >= firstVisible) ?? kept.at(-1);
}

/** Looks outwards from the likely places, and stops soon after most of the rows have turned up. */
function search(known: KnownRows, centres: number[], count: number, keyAt: (index: number) => Key): Move[] {
  const missing = new Map(known.keys.map((key, at) => [key, known.start + at]));
  const moves: Move[] = [];
  const visit = (to: number): void => {
    if (to < 0 || to >= count) return;
    const key = keyAt(to);
    const from = missing.get(key);
    if (from !== undefined) moves.push({ from, to });
    missing.delete(key);
  };
  let radius = Math.min(SEARCH_RADIUS, Math.max(count, known.count));
  for (let distance = 0; distance <= radius && missing.size > 0; distance++) {
    for (const centre of centres) {
      visit(centre + distance);
      visit(centre - distance - 1);
    }
    if (moves.length > missing.size && moves.some(({ from }) => from === known.start)) {
      radius = Math.min(radius, distance + known.keys.length);
    }
  }
  return moves.sort((one, other) => one.from - other.from);
}

/** The most rows that are still in their old order. Of equals, it prefers those with the row `favourite`. */
function longestInOrder(moves: readonly Move[], favourite: number): Move[] {
  const chains: { readonly moves: Move[]; readonly score: number }[] = [];
  const best = (before: number): (typeof chains)[number] =>
    chains.reduce(
      (most, chain) => ((chain.moves.at(-1)?.to ?? 0) < before && chain.score > most.score ? chain : most),
      { moves: [], score: 0 },
    );
  for (const move of moves) {
    const chain = best(move.to);
    chains.push({ moves: [...chain.moves, move], score: chain.score + (move.from === favourite ? 1.5 : 1) });
  }
  return best(Infinity).moves;
}
