import type { Clock } from './clock.ts';
import type { InputEvent } from './events.ts';
import { UNFINISHED_TIMEOUT_MS } from './limits.ts';
import { Scanner } from './stream/scanner.ts';
import { encodeUtf8 } from './stream/utf8.ts';

export interface DecoderOptions {
  clock: Clock;
  /** Called once for each write or timeout that yields events. */
  onEvents(events: InputEvent[]): void;
}

const LEFT_BRACKET = 0x5b;

/** Turns what a terminal sends into events, however it is cut into reads. */
export class Decoder {
  /** Add 1 for each cursor query. While it is above 0, `ESC [ 1 ; 2 R` is a reply and not Shift+F3. */
  awaitedCursorReports = 0;
  /** Whether mouse tracking is on, in which case a report that lost its ESC to the timer is still read. */
  isTracking = false;

  readonly #options: DecoderOptions;
  #scanner = new Scanner(this);
  #cancelTimer: (() => void) | undefined;
  /** When silence made an ESC the Escape key, if nothing has arrived since. */
  #escapeTimedOutAt: number | undefined;
  #isEscapeUnwanted = false;
  /** The first half of a surrogate pair that ended a string chunk. */
  #cutSurrogate = '';

  constructor(options: DecoderOptions) {
    this.#options = options;
  }

  /** Decodes one read. Prefer bytes: a stream that decodes them loses legacy reports past column 95. */
  write(chunk: Uint8Array | string): void {
    if (chunk.length === 0) return;
    this.#isEscapeUnwanted = false;
    if (typeof chunk === 'string') {
      this.#scan(encodeUtf8(this.#wholeCharacters(chunk)), true);
    } else {
      this.#flushCutSurrogate();
      this.#scan(chunk, false);
    }
    this.#restartTimer();
    this.#deliver();
  }

  /** If a lone ESC is waiting, it will not become the Escape key. It may still begin a sequence. */
  dropPendingEscape(): void {
    this.#isEscapeUnwanted = this.#scanner.isAfterEscape;
  }

  /** Drops unfinished input and cancels its timer. */
  reset(): void {
    this.#scanner = new Scanner(this);
    this.#escapeTimedOutAt = undefined;
    this.#cutSurrogate = '';
    this.#restartTimer();
  }

  #scan(bytes: Uint8Array, wasText: boolean): void {
    const isLateReport = bytes[0] === LEFT_BRACKET && this.#mayContinueReport();
    this.#escapeTimedOutAt = undefined;
    if (isLateReport) this.#scanner.beginLateReport();
    this.#scanner.scan(isLateReport ? bytes.subarray(1) : bytes, wasText);
  }

  #mayContinueReport(): boolean {
    if (!this.isTracking || this.#escapeTimedOutAt === undefined) return false;
    return this.#options.clock.now() - this.#escapeTimedOutAt < UNFINISHED_TIMEOUT_MS;
  }

  #wholeCharacters(chunk: string): string {
    const text = this.#cutSurrogate + chunk;
    const isCut = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.#cutSurrogate = isCut ? text.slice(-1) : '';
    return isCut ? text.slice(0, -1) : text;
  }

  #flushCutSurrogate(): void {
    if (this.#cutSurrogate) this.#scan(encodeUtf8(this.#cutSurrogate), true);
    this.#cutSurrogate = '';
  }

  #restartTimer(): void {
    this.#cancelTimer?.();
    const ms = this.#cutSurrogate ? UNFINISHED_TIMEOUT_MS : this.#scanner.timeoutMs(this.isTracking);
    this.#cancelTimer = undefined;
    if (ms === undefined) return;
    const { clock } = this.#options;
    const due = clock.now() + ms;
    this.#cancelTimer = clock.after(ms, () => {
      // A busy process runs its overdue timers before it reads, so the rest may be waiting: give it a turn.
      if (clock.now() > due) this.#cancelTimer = clock.after(0, () => this.#timeOut());
      else this.#timeOut();
    });
  }

  #timeOut(): void {
    this.#cancelTimer = undefined;
    this.#flushCutSurrogate();
    if (this.#scanner.isAfterEscape) this.#escapeTimedOutAt = this.#options.clock.now();
    this.#scanner.flush();
    if (this.#isEscapeUnwanted) this.#scanner.takeEvents();
    this.#deliver();
  }

  #deliver(): void {
    const events = this.#scanner.takeEvents();
    if (events.length > 0) this.#options.onEvents(events);
  }
}
