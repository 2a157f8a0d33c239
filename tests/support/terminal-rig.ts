import { CellBuffer, PLAIN, type Point } from '@inkpaw/cells';
import type { Clock, InputEvent } from '@inkpaw/input';
import { openTerminal, type Terminal, type TerminalListener, type TerminalOptions } from '@inkpaw/terminal';

/** A buffer that holds these lines of narrow characters. */
export function bufferOf(lines: string[], columns: number): CellBuffer {
  const buffer = new CellBuffer(columns, lines.length);
  for (const [y, line] of lines.entries()) {
    for (const [x, character] of [...line].slice(0, columns).entries()) buffer.put(x, y, character, 1, PLAIN);
  }
  return buffer;
}

/** `name 0`, `name 1` and so on. */
export const numbered = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${name} ${index}`);

/** A clock that moves only when told to, and shows how many timers it holds. */
export class SteppedClock implements Clock {
  readonly timers = new Set<{ due: number; callback: () => void }>();
  #time = 0;

  now(): number {
    return this.#time;
  }

  after(ms: number, callback: () => void): () => void {
    const timer = { due: this.#time + ms, callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  advance(ms: number): void {
    this.#time += ms;
    for (const timer of this.timers)
      if (timer.due <= this.#time && this.timers.delete(timer)) timer.callback();
  }
}

/** The least of apps, with no React: it shows lines of text and notes what its terminal tells it. */
export class Rig implements TerminalListener {
  readonly terminal: Terminal;
  readonly events: InputEvent[] = [];
  /** For each press, the line of the frame that it landed on. */
  readonly pressed: (string | undefined)[] = [];
  hasHungUp = false;
  #lines: string[] = [];
  #cursor: Point | undefined;

  constructor(options: TerminalOptions) {
    this.terminal = openTerminal(options, this);
  }

  /** All the text typed so far. */
  get typed(): string {
    return this.events.map((event) => (event.kind === 'key' ? event.text : '')).join('');
  }

  show(lines: string[], cursor?: Point): number {
    const { terminal } = this;
    this.#lines = lines;
    this.#cursor = cursor;
    if (terminal.mode === 'piped' || terminal.mode === 'debug') terminal.presentText(lines.join('\n'));
    else if (!terminal.isBusy) return terminal.present({ buffer: bufferOf(lines, terminal.columns), cursor });
    return 0;
  }

  input(events: InputEvent[]): void {
    const { originRow } = this.terminal;
    for (const event of events) {
      this.events.push(event);
      if (event.kind !== 'mouse' || event.action !== 'press') continue;
      this.pressed.push(originRow === undefined ? undefined : this.#lines[event.y - originRow]);
    }
  }

  resize(): void {
    this.ready();
  }

  ready(): void {
    this.show(this.#lines, this.#cursor);
  }

  hangup(): void {
    this.hasHungUp = true;
    void this.terminal.close();
  }

  dying(): void {
    void this.terminal.close();
  }
}
