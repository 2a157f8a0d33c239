import { loadDiff } from './jsdiff.ts';

/** An index into the old list, and that of the same item in the new. */
export type Match = readonly [before: number, after: number];

/** The search takes time that grows with the square of the number of edits, so it stops at this many. */
const MOST_EDITS = 600;
/** Lists of a few repeated items are slow well below that. */
const MOST_MILLISECONDS = 250;

/** An item and its place in the whole list. */
interface Entry {
  readonly text: string;
  readonly index: number;
}

/** The longest common subsequence, or undefined if it is too costly to find. */
function search(before: readonly Entry[], after: readonly Entry[], deadline: number): Match[] | undefined {
  if (before.length === 0 || after.length === 0) return [];
  const timeout = deadline - Date.now();
  if (timeout <= 0) return undefined;
  const texts = (entries: readonly Entry[]) => entries.map(({ text }) => text);
  const changes = loadDiff().diffArrays(texts(before), texts(after), { maxEditLength: MOST_EDITS, timeout });
  if (!changes) return undefined;
  const matches: Match[] = [];
  let [old, next] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count && !added && !removed; step++) {
      matches.push([before[old + step]?.index ?? 0, after[next + step]?.index ?? 0]);
    }
    if (!added) old += count;
    if (!removed) next += count;
  }
  return matches;
}

/** The position of each text that occurs once, and -1 for the others. */
function uniquePositions(entries: readonly Entry[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [at, { text }] of entries.entries()) positions.set(text, positions.has(text) ? -1 : at);
  return positions;
}

/** As in patience diff: the longest run of items that occur once in each list, in the same order in both. */
function anchors(before: readonly Entry[], after: readonly Entry[]): Match[] {
  interface Chain {
    readonly match: Match;
    readonly rest: Chain | undefined;
  }
  const inAfter = uniquePositions(after);
  // For each length, the chain of that length that ends earliest.
  const chains: Chain[] = [];
  for (const [text, old] of uniquePositions(before)) {
    const next = inAfter.get(text) ?? -1;
    if (old < 0 || next < 0) continue;
    let [low, high] = [0, chains.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((chains[middle]?.match[1] ?? 0) < next) low = middle + 1;
      else high = middle;
    }
    chains[low] = { match: [old, next], rest: chains[low - 1] };
  }
  const found: Match[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) found.push(chain.match);
  return found.reverse();
}

/** Searches each stretch between two anchors by itself. One that is still too costly counts as replaced. */
function searchBetweenAnchors(before: readonly Entry[], after: readonly Entry[]): Match[] {
  const deadline = Date.now() + MOST_MILLISECONDS;
  let [old, next] = [0, 0];
  return [...anchors(before, after), [before.length, after.length] as const].flatMap(([oldEnd, nextEnd]) => {
    const matches = search(before.slice(old, oldEnd), after.slice(next, nextEnd), deadline) ?? [];
    const [one, other] = [before[oldEnd], after[nextEnd]];
    if (one && other) matches.push([one.index, other.index]);
    [old, next] = [oldEnd + 1, nextEnd + 1];
    return matches;
  });
}

/**
 * The items that two lists have in common, in order, found in bounded time. The result is always a true
 * account of the change, and the shortest one unless the lists differ in very many places.
 */
export function matchItems(before: readonly string[], after: readonly string[]): Match[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // What only one list has can match nothing. Leaving it out makes unrelated texts cheap.
  const candidates = (items: readonly string[], others: readonly string[]): Entry[] => {
    const present = new Set(others.slice(head, others.length - tail));
    const entries: Entry[] = [];
    for (let index = head; index < items.length - tail; index++) {
      const text = items[index] ?? '';
      if (present.has(text)) entries.push({ text, index });
    }
    return entries;
  };
  const [old, next] = [candidates(before, after), candidates(after, before)];
  return [
    ...Array.from({ length: head }, (_, at): Match => [at, at]),
    ...(search(old, next, Date.now() + MOST_MILLISECONDS) ?? searchBetweenAnchors(old, next)),
    ...Array.from({ length: tail }, (_, at): Match => [before.length - tail + at, after.length - tail + at]),
  ];
}
