/*
 * An inline frame lives in the shell's own screen, between lines that are the user's:
 *
 *     scrollback │ $ earlier commands        never touched
 *                │ rows of a tall frame      sent once they stop changing (`Scrollback`, `RowAges`)
 *     ───────────┤
 *     window     │ static and printed text   never touched, but an unfinished line goes on (`LastLine`)
 *                │ the frame, or its end     the only rows that are ever erased (`Region`)
 *
 * Every move is relative to the cursor, so drawing needs no answer from the terminal. To print, the region is
 * erased, the text written in its place, and the frame drawn again below. A resize lets the terminal move the
 * region's rows, and `findOldFrame` works out where to. Whenever it is not certain that a row is the app's,
 * the row is left: a stale row is a lesser fault than a lost one.
 */
import { type CellBuffer, moveCursor, type Point } from '@inkpaw/cells';
import type { Clock } from '@inkpaw/input';
import { up } from '../../modes/sequences.ts';
import type { Frame } from '../../types.ts';
import type { Presenter } from '../presenter.ts';
import { withCarriageReturns } from '../printed-text.ts';
import { LastLine } from './last-line.ts';
import { findOldFrame, unwrapRows } from './old-frame.ts';
import { Region, type RegionParts } from './region.ts';
import { RowAges } from './row-ages.ts';
import { Scrollback } from './scrollback.ts';
import { TopMargin } from './top-margin.ts';

/** Sending rows while others still wait costs a repaint of the window, so it is done no more often. */
const BATCH_MS = 250;

/** What an inline presenter is made from. */
export interface InlineParts extends RegionParts {
  readonly clock: Clock;
  /** How long a row above the window must stay the same before it is sent to the scrollback. */
  readonly scrollbackDelay: number;
  /** Whether the window may have changed size again without the app having heard. */
  mayBeDragged(): boolean;
}

/** What has happened to the region since it was painted. Each outranks those before it. */
const DAMAGES = ['none', 'overwritten', 'displaced', 'resized'] as const;
type Damage = (typeof DAMAGES)[number];

/** Draws under the shell's prompt. A frame taller than the window shows its end. */
export class InlinePresenter implements Presenter {
  showsCursor = false;
  readonly #parts: InlineParts;
  readonly #region: Region;
  readonly #lastLine: LastLine;
  readonly #scrollback = new Scrollback();
  readonly #ages = new RowAges();
  readonly #margin = new TopMargin();
  #buffer: CellBuffer | undefined;
  /** The frame's first row on screen. */
  #top = 0;
  #nextBatchAt = 0;
  #damage: Damage = 'none';
  #originBeforeResize: number | undefined;
  /** Others have written past the app, so even a tall frame leaves them a row to write on. */
  #isShared = false;

  constructor(parts: InlineParts) {
    this.#parts = parts;
    this.#region = new Region(parts);
    this.#lastLine = new LastLine(parts.window);
  }

  get originRow(): number | undefined {
    const { row } = this.#parts.origin;
    return row === undefined ? undefined : row - this.#top;
  }

  get cursor(): Point | undefined {
    return this.#region.height > 0 && this.#damage === 'none' ? this.#region.cursor : undefined;
  }

  get redrawAt(): number {
    const { height } = this.#scrollback;
    if (this.#region.height === 0 || height >= this.#top) return Number.POSITIVE_INFINITY;
    return Math.max(this.#ages.since(height) + this.#parts.scrollbackDelay, this.#nextBatchAt);
  }

  get mayHaveRewrapped(): boolean {
    return this.#region.widths.some((width) => width > this.#parts.window.columns);
  }

  draw(frame: Frame, isConfirmed: boolean): string {
    const { buffer } = frame;
    const region = this.#region;
    const scrollback = this.#scrollback;
    const { window, origin, mayBeDragged } = this.#parts;
    const outgrowsMargin =
      region.margin > 0 && region.margin + buffer.height + region.rowsBelowFrame > window.rows;
    let bytes = this.#damage !== 'none' || outgrowsMargin ? this.erase() : '';
    const room = this.#isShared ? Math.max(1, window.rows - region.rowsBelowFrame) : window.rows;
    const hidden = buffer.height > window.rows ? buffer.height - room : 0;
    if (hidden > 0 || scrollback.hasFrameRows) bytes += this.#followTallFrame(buffer, hidden);
    else this.#forgetTallFrame();
    this.#buffer = buffer;
    // An empty frame needs no row, so a line that others are still writing goes on.
    if (region.height === 0 && buffer.height === 0 && !frame.cursor) return bytes;
    const isFresh = region.height === 0;
    if (isFresh)
      bytes +=
        this.#lastLine.startRow() + region.open(this.#margin.take(buffer, window, region.rowsBelowFrame));
    const sent = hidden > scrollback.height ? this.#send(buffer, this.#stableRows(hidden)) : '';
    this.#top = Math.max(hidden, scrollback.height);
    // Some Windows consoles wrap as soon as the last column is written.
    const flows = isFresh && !sent && mayBeDragged() && process.platform !== 'win32';
    bytes += sent + region.paint(buffer, this.#top, flows) + this.#placeCursor(frame);
    // The line above has scrolled out of reach.
    if (region.fillsWindow) this.#lastLine.end();
    return (
      bytes + (origin.measure(region.cursor) || (bytes && !isConfirmed ? origin.check(region.cursor) : ''))
    );
  }

  addStatic(text: string): string {
    const bytes = this.erase() + this.#lastLine.startRow();
    const fresh = this.#scrollback.withoutRepeats(text, this.#parts.window.columns);
    this.#lastLine.end();
    return bytes + this.makeRoomFor(fresh) + withCarriageReturns(fresh);
  }

  erase(): string {
    const damage = this.#damage;
    this.#damage = 'none';
    this.showsCursor = false;
    if (this.#region.height === 0) return '';
    if (damage === 'resized') return this.#eraseAfterResize();
    if (damage !== 'displaced') return this.#region.erase();
    // Nothing says how far the old frame has scrolled, or that it is still there, so it stays.
    this.#region.abandon();
    this.#isShared = true;
    this.printedUnknown();
    return '';
  }

  makeRoomFor(text: string): string {
    const bytes = this.erase() + this.#lastLine.resume(text);
    this.#lastLine.add(text);
    this.#scrollback.separate();
    this.#margin.forget();
    return bytes;
  }

  printedUnknown(): void {
    this.#lastLine.lose();
    this.#scrollback.separate();
    this.#margin.forget();
    this.#parts.origin.forget();
  }

  restoreCursor(): string {
    return this.cursor ? `\r${moveCursor({ x: 0, y: 0 }, this.cursor.x, 0)}` : '';
  }

  yieldCursor(): string {
    return this.cursor && !this.showsCursor ? this.#region.moveBelow() : '';
  }

  invalidate(): void {
    this.#suffer('overwritten');
    this.#scrollback.separate();
    if (this.#region.height === 0) this.#lastLine.lose();
  }

  displaced(): void {
    this.#suffer('displaced');
  }

  resized(): void {
    const region = this.#region;
    if (this.#damage !== 'resized')
      this.#originBeforeResize = region.fillsWindow ? 0 : this.#parts.origin.currentRow;
    if (region.height === 0) this.#scrollback.separate();
    this.#scrollback.takeBack(0);
    this.#suffer('resized');
  }

  /** The last frame is left whole: rows that waited are sent, and so are rows that changed after they were. */
  finish(): string {
    const buffer = this.#buffer;
    const region = this.#region;
    const scrollback = this.#scrollback;
    if (!buffer) return '';
    if (region.height === 0) return buffer.height === 0 ? `${this.makeRoomFor('\n')}\r\n` : '';
    scrollback.cutAtChange(this.#ages.lines, buffer.width);
    // An echoed ^C lands on the frame if the cursor is parked there.
    if (scrollback.height === this.#top && region.margin === 0 && !region.isParked) return region.leave();
    const start = this.#damage === 'displaced' ? this.erase() + this.#lastLine.startRow() : region.erase();
    const bytes = start + region.open() + this.#send(buffer, buffer.height - this.#parts.window.rows);
    return bytes + region.paint(buffer, scrollback.height) + region.leave();
  }

  #suffer(damage: Damage): void {
    if (DAMAGES.indexOf(damage) > DAMAGES.indexOf(this.#damage)) this.#damage = damage;
    this.#lastLine.invalidate();
    this.#parts.origin.forget();
  }

  #followTallFrame(buffer: CellBuffer, hidden: number): string {
    const ages = this.#ages;
    const scrollback = this.#scrollback;
    const { clock, window } = this.#parts;
    const growth = buffer.height - ages.lines.length;
    const firstChange = ages.update(buffer, clock.now());
    // Rows that change in place are the same frame's, and sending them again would pile up copies.
    scrollback.follow(ages.lines, buffer.width, growth !== 0 && firstChange < scrollback.height);
    // A frame is drawn afresh when it fits, or has lost so many rows that few would be left on screen.
    // A wider window loses none: it shows the same text on fewer.
    const widening = buffer.width - (this.#buffer?.width ?? 0);
    const hasLostRows = widening < 0 || (widening === 0 && growth < 0);
    const fewestRows = hasLostRows ? window.rows / 2 : 0;
    if (hidden > 0 && buffer.height - scrollback.height > fewestRows) return '';
    scrollback.cutTo(hidden, ages.lines, buffer.width);
    return this.erase();
  }

  #forgetTallFrame(): void {
    this.#ages.clear();
    this.#scrollback.follow(this.#ages.lines, 0, false);
  }

  /** How many of the frame's rows have stayed the same for long enough to be in the scrollback by now. */
  #stableRows(hidden: number): number {
    const { clock, scrollbackDelay } = this.#parts;
    const now = clock.now();
    const sent = this.#scrollback.height;
    let stable = sent;
    while (stable < hidden && this.#ages.since(stable) + scrollbackDelay <= now) stable += 1;
    if (stable === hidden || stable === sent) return stable;
    if (now < this.#nextBatchAt) return sent;
    this.#nextBatchAt = now + BATCH_MS;
    return stable;
  }

  /** Paints each row before `end` that the scrollback lacks, and scrolls it off. */
  #send(buffer: CellBuffer, end: number): string {
    const region = this.#region;
    const scrollback = this.#scrollback;
    let bytes = '';
    while (scrollback.height < end) {
      const top = scrollback.height;
      bytes += region.paint(buffer, top);
      const widths = region.widths.slice(0, end - top);
      for (const [y, width] of widths.entries())
        scrollback.add(this.#ages.lines[top + y] ?? '', buffer.width, width);
      bytes += region.scroll(widths.length);
    }
    return bytes;
  }

  #placeCursor({ cursor }: Frame): string {
    const region = this.#region;
    const y = cursor ? Math.floor(cursor.y) - this.#top : -1;
    this.showsCursor = y >= 0 && y < region.height;
    if (cursor && this.showsCursor) {
      const x = this.#parts.diff.terminalColumn(cursor.x, y + this.#top);
      return region.moveTo({ x, y });
    }
    // If all rows above are in the scrollback already, a shorter window may as well push the next ones there.
    const continuesScrollback = this.#scrollback.hasFrameRows && this.#top === this.#scrollback.height;
    return continuesScrollback || this.#isShared ? region.rest() : region.park();
  }

  #eraseAfterResize(): string {
    const buffer = this.#buffer;
    const region = this.#region;
    const scrollback = this.#scrollback;
    const top = this.#top;
    const { window } = this.#parts;
    const habits = this.#parts.habits();
    const old = region.describe(this.#originBeforeResize, scrollback.adjoiningWidths);
    if (habits.risesOnRewrap) this.#margin.resized(old, window);
    const { move, pushed, returned } = findOldFrame(old, window, habits);
    const continuesScrollback = top === scrollback.height && region.margin === 0;
    scrollback.takeBack(returned);
    for (const [y, width] of old.widths.slice(0, pushed).entries()) {
      if (!continuesScrollback || !buffer || top + y >= buffer.height) scrollback.addStray(width);
      else scrollback.add(buffer.rowText(top + y), buffer.width, width);
    }
    const bytes = region.erase(move) + unwrapRows(window, habits);
    const last = window.rows - 1;
    if (pushed + old.widthsAbove.length === returned) return bytes;
    // Whatever is left above is the end of a row that is mostly out of reach, so it joins the rest.
    return bytes + '\n'.repeat(last) + up(last);
  }
}
