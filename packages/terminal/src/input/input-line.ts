import { type Clock, Decoder, type InputEvent } from '@inkpaw/input';
import { guardExit } from '../process/exit-guard.ts';
import { shared } from '../shared.ts';
import { type InputStream, isStandardStream } from '../streams/stream-traits.ts';
import { systemClock } from '../system-clock.ts';
import { readBlocking } from './read-blocking.ts';
import { readStdin } from './read-stdin.ts';

/** How long reports in flight are waited for. A terminal that has answered before is given longer. */
const DRAIN_MS = { silent: 250, answering: 1000 };

/** Windows has no way to collect an answer if the process exits first, so there the wait runs out. */
export const CAN_ASK_WHEN_LEAVING = process.platform !== 'win32';

/** One terminal's ear on a line. */
export interface LineListener {
  events(events: InputEvent[]): void;
  hangup(): void;
}

const lines = (): WeakMap<InputStream, InputLine> => shared('input-lines', () => new WeakMap());

/**
 * The one reader and decoder of a stdin. Terminals share it, so that an app can start while the one
 * before it still waits for its last reports, and neither takes raw mode from the other.
 */
export class InputLine {
  private readonly stdin: InputStream;
  private readonly decoder: Decoder;
  private readonly listeners = new Set<LineListener>();
  /** Ends each drain in progress, oldest first. */
  private readonly drains = new Set<() => void>();
  private stopReading: (() => void) | undefined;
  private abandonedCursorReports = 0;
  private drainMs = DRAIN_MS.silent;

  static of(stdin: InputStream, clock: Clock): InputLine {
    const line = lines().get(stdin) ?? new InputLine(stdin, clock);
    lines().set(stdin, line);
    return line;
  }

  private constructor(stdin: InputStream, clock: Clock) {
    this.stdin = stdin;
    this.decoder = new Decoder({ clock, onEvents: (events) => this.deliver(events) });
  }

  join(listener: LineListener): void {
    this.listeners.add(listener);
    this.stopReading ??= readStdin(this.stdin, {
      chunk: (chunk) => this.decoder.write(chunk),
      hangup: () => {
        for (const finish of this.drains) finish();
        for (const each of [...this.listeners]) each.hangup();
      },
    });
  }

  leave(listener: LineListener): void {
    this.listeners.delete(listener);
    this.closeIfUnused();
  }

  setTracking(isTracking: boolean): void {
    this.decoder.isTracking = isTracking;
  }

  awaitCursorReport(): void {
    this.decoder.awaitedCursorReports += 1;
  }

  /**
   * Goes on reading until the terminal answers a query for its attributes. Answers come in order, so
   * by then every earlier report has arrived.
   */
  drain(): Promise<void> {
    this.abandonedCursorReports = this.decoder.awaitedCursorReports;
    return new Promise((resolve) => {
      const finish = (): void => {
        this.drains.delete(finish);
        cancelTimer();
        this.closeIfUnused();
        unguard();
        resolve();
      };
      // Real time even under a test's manual clock, which nobody moves once the app has gone.
      const cancelTimer = systemClock.after(this.drainMs, finish);
      const unguard = guardExit(() => this.drainNow());
      this.drains.add(finish);
    });
  }

  /** Ends every drain before returning, for a process that is about to exit or stop. */
  drainNow(): void {
    if (this.drains.size > 0 && isStandardStream(this.stdin)) {
      readBlocking(this.drainMs, (chunk) => {
        this.decoder.write(chunk);
        return this.drains.size === 0;
      });
    }
    for (const finish of this.drains) finish();
  }

  private deliver(events: InputEvent[]): void {
    const wanted = events.filter((event) => !this.consume(event));
    if (wanted.length === 0) return;
    for (const listener of [...this.listeners]) listener.events(wanted);
  }

  private consume(event: InputEvent): boolean {
    if (event.kind !== 'reply') return false;
    if (CAN_ASK_WHEN_LEAVING) this.drainMs = DRAIN_MS.answering;
    if (event.to === 'attributes') {
      const [finishOldest] = this.drains;
      finishOldest?.();
      return true;
    }
    if (event.to !== 'cursor' || this.abandonedCursorReports === 0) return false;
    this.abandonedCursorReports -= 1;
    return true;
  }

  private closeIfUnused(): void {
    const { stopReading } = this;
    if (!stopReading || this.listeners.size + this.drains.size > 0) return;
    this.stopReading = undefined;
    lines().delete(this.stdin);
    this.decoder.reset();
    stopReading();
  }
}
