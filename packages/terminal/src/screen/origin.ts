/*
 * The origin is the screen row on which the frame starts. A click is counted from it, and it is always
 * measured: the terminal reports the cursor's row, and the app knows where in the frame it left the cursor.
 *
 * Each time the app itself moves the frame, a new placement begins. The first report of a placement is its
 * baseline, and is asked for in the same write as the frame, so nothing can come between them. A later report
 * that differs shows that other code has written to the terminal, past every patch:
 *
 *     app writes    frame, cursor?              cursor?
 *     a logger                       "line\n"
 *     reports       row 7                       row 8      the frame is displaced
 */
import type { Point } from '@inkpaw/cells';
import type { ScreenParts } from './screen.ts';

/** The slowest answer that is worth a frame's wait, and how long a first one is hoped to be that fast. */
const NEARBY_MS = { answer: 25, benefitOfDoubt: 250 };

/** What a report has told. */
export interface OriginListener {
  /** The origin is known, or has changed. */
  found(): void;
  /** Other code has moved the cursor, so the screen no longer shows what the app thinks. */
  displaced(): void;
}

/** Where the frame is on the screen, as far as cursor reports say. They are asked for only while the mouse is tracked. */
export class Origin {
  /** As of the latest report. Reports and mouse events arrive in the order in which they happened. */
  row: number | undefined;
  /** From a report that shows displacement until the frame has been found again. */
  isDisplaced = false;
  readonly #parts: Pick<ScreenParts, 'questions' | 'modes' | 'clock'>;
  readonly #listener: OriginListener;
  #firstAskedAt: number | undefined;
  #fastestAnswerMs: number | undefined;
  #placement = 0;
  /** The placement with which the frame was last drawn whole, and the first whose reports still count. */
  #redrawnAt = 0;
  #validFrom = 0;
  /** The latest placements whose baseline has been asked for, and has been received. */
  #asked = -1;
  #answered = -1;
  #onBaseline: ((isThere: boolean) => void) | undefined;

  constructor(parts: Pick<ScreenParts, 'questions' | 'modes' | 'clock'>, listener: OriginListener) {
    this.#parts = parts;
    this.#listener = listener;
  }

  get isWatched(): boolean {
    return this.#parts.modes.isTracking;
  }

  get hasAnswered(): boolean {
    return this.#fastestAnswerMs !== undefined;
  }

  /** Whether the terminal answers so fast that it can be asked before each frame, and not along with it. */
  get isNearby(): boolean {
    if (this.#fastestAnswerMs !== undefined) return this.#fastestAnswerMs <= NEARBY_MS.answer;
    return this.#parts.clock.now() < (this.#firstAskedAt ?? 0) + NEARBY_MS.benefitOfDoubt;
  }

  /** Whether a baseline has been asked for since the app last moved the frame. */
  get hasBaseline(): boolean {
    return this.#asked === this.#placement;
  }

  /** The row, unless the app has moved the frame since it was reported. */
  get currentRow(): number | undefined {
    return this.#answered === this.#placement ? this.row : undefined;
  }

  /** The frame has grown, which may have scrolled the screen. */
  moved(): void {
    this.#placement += 1;
  }

  /** The frame has been erased, and will be drawn whole. */
  erased(): void {
    this.#redrawnAt = ++this.#placement;
  }

  /** No report so far, or still to come, says where the frame is. */
  forget(): void {
    this.#validFrom = ++this.#placement;
    this.row = undefined;
  }

  /** Asks for a baseline if there is none. It belongs in the write that drew the frame. */
  measure(cursor: Point): string {
    if (this.hasBaseline) return '';
    const placement = this.#placement;
    const bytes = this.#ask(cursor, (isThere) => {
      const done = placement === this.#asked ? this.#onBaseline : undefined;
      if (done) this.#onBaseline = undefined;
      done?.(isThere);
    });
    if (bytes) this.#asked = this.#placement;
    return bytes;
  }

  /** Asks whether the cursor is still on this cell of the frame. `done` is called only if bytes are returned. */
  check(cursor: Point, done?: (isThere: boolean) => void): string {
    return this.hasBaseline ? this.#ask(cursor, done) : '';
  }

  /** A terminal that may never answer is not asked again: its baseline will do. False if none is awaited. */
  awaitFirstReport(done: (isThere: boolean) => void): boolean {
    if (this.hasAnswered || !this.hasBaseline) return false;
    this.#onBaseline = done;
    return true;
  }

  #ask({ x, y }: Point, done?: (isThere: boolean) => void): string {
    if (!this.isWatched) return '';
    const { questions, clock } = this.#parts;
    const placement = this.#placement;
    const askedAt = clock.now();
    this.#firstAskedAt ??= askedAt;
    return questions.cursor((at) => {
      if (at) this.#fastestAnswerMs = Math.min(this.#fastestAnswerMs ?? Infinity, clock.now() - askedAt);
      // A report with the wrong column is of no use as a baseline either: dvtm counts from 0.
      const row = at && at.x === x && at.y >= y ? at.y - y : undefined;
      const isThere = placement >= this.#validFrom && this.#take(placement, at !== undefined, row);
      done?.(isThere);
    });
  }

  #take(placement: number, hasReport: boolean, row: number | undefined): boolean {
    const before = this.row;
    if (placement !== this.#answered && hasReport) {
      this.#answered = placement;
      this.row = row;
      this.isDisplaced = false;
      if (row !== undefined && row !== before) this.#listener.found();
      return row !== undefined;
    }
    if (placement === this.#answered && (!hasReport || before === undefined)) return false;
    if (row !== undefined && row === before) return true;
    // The report differs, or the baseline never came: reading stopped, or a child took it from stdin.
    this.row = undefined;
    if (placement < this.#redrawnAt) return false;
    this.forget();
    this.isDisplaced = this.isWatched;
    if (this.isDisplaced) this.#listener.displaced();
    return false;
  }
}
