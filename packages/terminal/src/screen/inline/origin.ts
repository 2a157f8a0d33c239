import type { Clock } from '@inkpaw/input';

/** After this long a query counts as lost, and no longer holds up the next. */
const LOST_QUERY_MS = 2000;

/** How to get from the row in a reply to the origin, given what has scrolled since the query. */
interface Query {
  offset: number;
  lowestRow: number;
}

/** The screen row on which an inline region starts, learnt from a cursor report and then kept by counting. */
export class Origin {
  row: number | undefined;
  /** The origin is this row or a later one. Once the screen scrolls, that alone settles it. */
  highestRow = 0;
  private readonly clock: Clock;
  private query: Query | undefined;
  /** Set while a reply is due, even one that is no longer of use. */
  private askedAt: number | undefined;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  /** One query at a time, so that a reply cannot be taken for another's. */
  get needsQuery(): boolean {
    if (this.row !== undefined || this.query) return false;
    return this.askedAt === undefined || this.clock.now() - this.askedAt > LOST_QUERY_MS;
  }

  /** A query is sent with the cursor on this row of the region. */
  asked(cursorRow: number): void {
    this.query = { offset: -cursorRow, lowestRow: Number.POSITIVE_INFINITY };
    this.askedAt = this.clock.now();
  }

  answered(screenRow: number): void {
    const { query } = this;
    this.askedAt = undefined;
    if (query) this.settle(Math.max(0, Math.min(screenRow + query.offset, query.lowestRow)));
  }

  /** The region now starts this many lines later. */
  advance(rows: number): void {
    this.highestRow += rows;
    if (this.row !== undefined) this.row += rows;
    if (!this.query) return;
    this.query.offset += rows;
    this.query.lowestRow += rows;
  }

  /** The screen has scrolled, if it had to, so that the region starts no lower than this. */
  limit(lowestRow: number): void {
    if (this.highestRow >= lowestRow) this.settle(lowestRow);
    if (this.query) this.query.lowestRow = Math.min(this.query.lowestRow, lowestRow);
  }

  /** The region may have moved down by any number of rows. */
  slip(): void {
    this.row = undefined;
    this.query = undefined;
  }

  forget(): void {
    this.slip();
    this.highestRow = 0;
  }

  /** Input is no longer read, so no reply will come. */
  abandon(): void {
    this.forget();
    this.askedAt = undefined;
  }

  private settle(row: number): void {
    this.row = row;
    this.highestRow = row;
  }
}
