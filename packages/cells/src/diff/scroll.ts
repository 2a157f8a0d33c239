import { BLANK_ROW, type Row } from './row.ts';

/** Rows `top` up to `bottom` move up by `distance`, or down when it is negative. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly distance: number;
}

/** Roughly the bytes of a scroll, and of reaching a row to change it. */
const SCROLL_COST = 20;
const ROW_COST = 6;
/** This many rows that moved alike are no accident. */
const DECISIVE_VOTES = 8;

/** The scroll that brings `shown` nearest to `wanted`, if one is cheaper than rewriting the rows. */
export function findScroll(shown: Row[], wanted: Row[], highestRow: number): Scroll | undefined {
  const distance = commonestDistance(shown, wanted);
  if (distance === 0) return undefined;
  const hasMoved = (row: Row, y: number): boolean =>
    row.hash !== shown[y]?.hash && row.hash === shown[y + distance]?.hash;
  const top = Math.max(highestRow, wanted.findIndex(hasMoved) + Math.min(0, distance));
  const bottom = wanted.findLastIndex(hasMoved) + 1 + Math.max(0, distance);
  const scroll = { top, bottom, distance };
  return bottom - top > Math.abs(distance) && savesBytes(shown, wanted, scroll) ? scroll : undefined;
}

/** Does to our rows what the terminal does to its own. */
export function applyScroll(rows: Row[], { top, bottom, distance }: Scroll): void {
  const count = Math.abs(distance);
  rows.splice(distance > 0 ? top : bottom - count, count);
  rows.splice(distance > 0 ? bottom - count : top, 0, ...new Array<Row>(count).fill(BLANK_ROW));
}

/** Each changed row votes for the distance to the nearest place where it is shown, until one has enough. */
function commonestDistance(shown: Row[], wanted: Row[]): number {
  let votes: Map<number, number> | undefined;
  let best = 0;
  let bestTally = 0;
  for (let y = 0; y < shown.length && bestTally < DECISIVE_VOTES; y++) {
    const { hash, width } = wanted[y] ?? BLANK_ROW;
    const distance = width === 0 || hash === shown[y]?.hash ? 0 : distanceTo(hash, shown, y);
    if (distance === 0) continue;
    votes ??= new Map();
    const tally = (votes.get(distance) ?? 0) + 1;
    votes.set(distance, tally);
    if (tally > bestTally) [best, bestTally] = [distance, tally];
  }
  return best;
}

/** From row `y` to the nearest other row with this hash, or 0 if there is none. */
function distanceTo(hash: number, rows: Row[], y: number): number {
  for (let reach = 1; reach <= y || y + reach < rows.length; reach++) {
    if (y + reach < rows.length && rows[y + reach]?.hash === hash) return reach;
    if (reach <= y && rows[y - reach]?.hash === hash) return -reach;
  }
  return 0;
}

function savesBytes(shown: Row[], wanted: Row[], { top, bottom, distance }: Scroll): boolean {
  let cost = SCROLL_COST;
  let changedRows = 0;
  for (let y = top; y < bottom; y++) {
    const source = y + distance;
    const from = source >= top && source < bottom ? shown[source] : BLANK_ROW;
    if (from?.hash !== wanted[y]?.hash) cost += rewriteCost(from, wanted[y]);
    if (shown[y]?.hash !== wanted[y]?.hash) changedRows++;
  }
  // In a tall band, reaching the changed rows already costs more, so their cells need no counting.
  if (cost < changedRows * ROW_COST) return true;
  for (let y = top; y < bottom && cost >= 0; y++) cost -= rewriteCost(shown[y], wanted[y]);
  return cost < 0;
}

function rewriteCost(from: Row = BLANK_ROW, to: Row = BLANK_ROW): number {
  if (from.hash === to.hash) return 0;
  if (from.width === 0) return ROW_COST + to.width;
  let cost = ROW_COST;
  for (let x = to.nextDifference(from, 0); x < to.width; x = to.nextDifference(from, x + 1)) cost++;
  return cost;
}
