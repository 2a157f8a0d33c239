import { type CellBuffer, moveCursor } from '@inkpaw/cells';
import type { Clock } from '@inkpaw/input';
import { up } from '../../modes/sequences.ts';
import type { Frame } from '../../types.ts';
import type { Presenter } from '../presenter.ts';
import { measurePrinted, withCarriageReturns } from '../printed-text.ts';
import { Headroom } from './headroom.ts';
import { findOldFrame } from './old-frame.ts';
import { Region, type RegionParts } from './region.ts';
import { RowAges } from './row-ages.ts';
import { Scrollback } from './scrollback.ts';

/** Sending rows while others still wait costs a repaint of the window, so it is done no more often. */
const BATCH_MS = 250;

/** A window that is being dragged changes again before the app hears of it: in tmux, 250 ms before. */
const DRAG_MS = 1000;

/** What an inline presenter is made from. */
export interface InlineParts extends RegionParts {
  readonly clock: Clock;
  /** How long a row above the window must stay the same before it is sent to the scrollback. */
  readonly scrollbackDelay: number;
}

/**
 * Draws under the shell's prompt. A frame taller than the window shows its end. The scrollback cannot be
 * edited, so the rows above wait until they have settled.
 */
export class InlinePresenter implements Presenter {
  showsCursor = false;
  private readonly parts: InlineParts;
  private readonly region: Region;
  private readonly scrollback = new Scrollback();
  private readonly ages = new RowAges();
  private readonly headroom = new Headroom();
  private buffer: CellBuffer | undefined;
  /** The frame's first row on screen. */
  private top = 0;
  private nextBatchAt = 0;
  private resizedAt = Number.NEGATIVE_INFINITY;
  private isResized = false;
  private originBeforeResize: number | undefined;
  private isStale = false;
  private mayBeMidLine = true;

  constructor(parts: InlineParts) {
    this.parts = parts;
    this.region = new Region(parts);
  }

  get originRow(): number | undefined {
    const { row } = this.parts.origin;
    return row === undefined ? undefined : row - this.top;
  }

  /** The row of the region that the cursor is on, or undefined while that cannot be trusted. */
  get cursorRow(): number | undefined {
    return this.region.height > 0 && !this.isResized && !this.isStale ? this.region.cursor.y : undefined;
  }

  get redrawAt(): number {
    const { height } = this.scrollback;
    if (this.region.height === 0 || height >= this.top) return Number.POSITIVE_INFINITY;
    return Math.max(this.ages.since(height) + this.parts.scrollbackDelay, this.nextBatchAt);
  }

  draw(frame: Frame): string {
    const { buffer } = frame;
    const { region, scrollback } = this;
    const { window } = this.parts;
    const outgrowsPadding = region.padding > 0 && region.padding + buffer.height >= window.rows;
    let bytes = this.isResized || this.isStale || outgrowsPadding ? this.erase() : '';
    const hidden = this.hiddenRows(buffer);
    if (hidden > 0 || scrollback.hasFrameRows) bytes += this.followTallFrame(buffer, hidden);
    else this.forgetTallFrame();
    this.buffer = buffer;
    // An empty frame needs no row, so a line that others are still writing goes on.
    if (region.height === 0 && buffer.height === 0 && !frame.cursor) return bytes;
    const isFresh = region.height === 0;
    if (isFresh) bytes += this.startLine() + region.open(this.headroom.take(buffer, window));
    const sent = hidden > scrollback.height ? this.send(buffer, this.settledRows(hidden)) : '';
    this.top = Math.max(hidden, scrollback.height);
    const flows = isFresh && !sent && this.mayBeDragged;
    return bytes + sent + region.paint(buffer, this.top, flows) + this.placeCursor(frame);
  }

  addStatic(text: string): string {
    const bytes = this.erase() + this.startLine();
    const fresh = this.scrollback.withoutRepeats(text, this.parts.window.columns);
    this.skip(fresh);
    return bytes + withCarriageReturns(fresh);
  }

  erase(): string {
    const { isResized } = this;
    this.isStale = false;
    this.isResized = false;
    this.showsCursor = false;
    if (this.region.height === 0) return '';
    return isResized ? this.eraseAfterResize() : this.region.erase();
  }

  skip(text: string | undefined): void {
    const { origin, window } = this.parts;
    const printed = text === undefined ? undefined : measurePrinted(text, window.columns);
    this.scrollback.separate();
    this.headroom.forget();
    this.mayBeMidLine = text === undefined || !(text === '' || text.endsWith('\n'));
    if (!printed) origin.forget();
    else if (!printed.isExact) origin.slip();
    origin.advance(printed?.rows ?? 0);
    origin.limit(window.rows - 1);
  }

  putCursorBack(): string {
    return this.cursorRow === undefined ? '' : `\r${moveCursor({ x: 0, y: 0 }, this.region.cursor.x, 0)}`;
  }

  stepAside(): string {
    return this.cursorRow === undefined ? '' : this.region.stepAside(this.showsCursor);
  }

  distrust(): void {
    this.isStale = true;
    this.scrollback.separate();
    this.parts.origin.forget();
  }

  resized(): void {
    const { region, parts } = this;
    if (!this.isResized) this.originBeforeResize = region.fillsWindow ? 0 : parts.origin.row;
    this.isResized = region.height > 0;
    this.resizedAt = parts.clock.now();
    if (!this.isResized) this.scrollback.separate();
    this.scrollback.takeBack(0);
    parts.origin.forget();
  }

  /** The last frame is left whole: rows that waited are sent, and so are rows that changed after they were. */
  finish(): string {
    const { buffer, region, scrollback } = this;
    if (!buffer || region.height === 0) return '';
    scrollback.cutAtChange(this.ages.lines, buffer.width);
    // An echoed ^C lands on the frame if the cursor is parked there.
    if (scrollback.height === this.top && region.padding === 0 && !region.isParked) return region.leave();
    const bytes = region.erase() + region.open() + this.send(buffer, buffer.height - this.parts.window.rows);
    return bytes + region.paint(buffer, scrollback.height) + region.leave();
  }

  /** Windows is left out, since some of its consoles wrap as soon as the last column is written. */
  private get mayBeDragged(): boolean {
    return this.parts.clock.now() - this.resizedAt < DRAG_MS && process.platform !== 'win32';
  }

  /** Spares an unfinished line: a row's worth of spaces wraps only if the cursor was not at the start. */
  private startLine(): string {
    if (!this.mayBeMidLine) return '';
    this.mayBeMidLine = false;
    return `${' '.repeat(this.parts.window.columns)}\r\x1b[K`;
  }

  private hiddenRows({ height }: CellBuffer): number {
    const { window, isAlone } = this.parts;
    if (height <= window.rows) return 0;
    // A child that shares the terminal needs a row to start on.
    return height - Math.max(1, isAlone() ? window.rows : window.rows - 1);
  }

  private followTallFrame(buffer: CellBuffer, hidden: number): string {
    const { ages, scrollback } = this;
    const { clock, window } = this.parts;
    const growth = buffer.height - ages.lines.length;
    const firstChange = ages.update(buffer, clock.now());
    // Rows that change in place are the same frame's, and sending them again would pile up copies.
    scrollback.follow(ages.lines, buffer.width, growth !== 0 && firstChange < scrollback.height);
    // A frame is drawn afresh when it fits, or has lost so many rows that few would be left on screen.
    // A wider window loses none: it shows the same text on fewer.
    const widening = buffer.width - (this.buffer?.width ?? 0);
    const hasLostRows = widening < 0 || (widening === 0 && growth < 0);
    const fewestRows = hasLostRows ? window.rows / 2 : 0;
    if (hidden > 0 && buffer.height - scrollback.height > fewestRows) return '';
    scrollback.cutTo(hidden, ages.lines, buffer.width);
    return this.erase();
  }

  private forgetTallFrame(): void {
    this.ages.clear();
    this.scrollback.follow(this.ages.lines, 0, false);
  }

  /** How many of the frame's rows should be in the scrollback by now. */
  private settledRows(hidden: number): number {
    const { clock, scrollbackDelay, isAlone } = this.parts;
    // Sending rows later would draw over what a child has printed.
    if (!isAlone()) return hidden;
    const now = clock.now();
    const sent = this.scrollback.height;
    let settled = sent;
    while (settled < hidden && this.ages.since(settled) + scrollbackDelay <= now) settled += 1;
    if (settled === hidden || settled === sent) return settled;
    if (now < this.nextBatchAt) return sent;
    this.nextBatchAt = now + BATCH_MS;
    return settled;
  }

  /** Paints each row before `end` that the scrollback lacks, and scrolls it off. */
  private send(buffer: CellBuffer, end: number): string {
    const { region, scrollback } = this;
    let bytes = '';
    while (scrollback.height < end) {
      const top = scrollback.height;
      bytes += region.paint(buffer, top);
      const widths = region.widths.slice(0, end - top);
      for (const [y, width] of widths.entries())
        scrollback.add(this.ages.lines[top + y] ?? '', buffer.width, width);
      bytes += region.scroll(widths.length);
    }
    return bytes;
  }

  private placeCursor({ cursor }: Frame): string {
    const { region } = this;
    const y = cursor ? Math.floor(cursor.y) - this.top : -1;
    this.showsCursor = y >= 0 && y < region.height;
    if (cursor && this.showsCursor) {
      const x = Math.max(0, Math.min(this.parts.window.columns - 1, Math.floor(cursor.x) || 0));
      return region.moveTo({ x, y });
    }
    // Rows that follow on from the scrollback lose nothing by joining it.
    return this.scrollback.hasFrameRows && this.top === this.scrollback.height
      ? region.rest()
      : region.park();
  }

  private eraseAfterResize(): string {
    const { buffer, region, scrollback, top } = this;
    const { window, habits } = this.parts;
    const old = region.describe(this.originBeforeResize, scrollback.adjoiningWidths);
    if (habits().risesOnRewrap) this.headroom.resized(old, window);
    const { move, pushed, returned } = findOldFrame(old, window, habits());
    const followsOn = top === scrollback.height && region.padding === 0;
    scrollback.takeBack(returned);
    for (const [y, width] of old.widths.slice(0, pushed).entries()) {
      if (!followsOn || !buffer || top + y >= buffer.height) scrollback.addStray(width);
      else scrollback.add(buffer.rowText(top + y), buffer.width, width);
    }
    const bytes = region.erase(move);
    const last = window.rows - 1;
    if (pushed + old.widthsAbove.length === returned) return bytes;
    // Whatever is left above is the end of a row that is mostly out of reach, so it joins the rest.
    return bytes + '\n'.repeat(last) + up(last);
  }
}
