import fc from 'fast-check';
import { expect } from 'vitest';
import { linesOf, type Sketch } from './sketch.ts';

/** What an inline app can be told to do. */
export type Command = { show: Sketch } | { log: string } | { keep: string } | { exit: true };

/** An inline app on some terminal, under lines that the shell has printed. */
export interface Stage {
  act(command: Command): Promise<void>;
  resize(columns: number, rows: number): Promise<void>;
  /** Waits until a check passes, of all rows from the first earlier line on, and of those in the window. */
  until(check: (history: string[], window: string[]) => void): Promise<void>;
}

export const START = { columns: 40, rows: 12 };

const height = fc.integer({ min: 1, max: 24 });
const columns = fc.integer({ min: 14, max: 60 });
const rows = fc.integer({ min: 5, max: 18 });
const cursorFromEnd = fc.option(fc.nat(2), { nil: undefined, freq: 2 });

/** Any frames, text and window sizes. */
export const anySteps = fc.array(
  fc.oneof(
    { weight: 3, arbitrary: fc.record({ show: fc.record({ height, isWide: fc.boolean(), cursorFromEnd }) }) },
    fc.record({ grow: fc.integer({ min: -4, max: 8 }) }),
    fc.record({ print: fc.constantFrom('log', 'keep') }),
    { weight: 3, arbitrary: fc.record({ resize: fc.record({ columns, rows }, { requiredKeys: [] }) }) },
  ),
  { maxLength: 12, size: 'max' },
);

export type Step = (typeof anySteps extends fc.Arbitrary<infer Steps> ? Steps : never)[number];

const withoutBlankEnd = (lines: string[]): string[] => lines.join('\n').trimEnd().split('\n');
const isLasting = (line: string): boolean => /^(old|log|keep) \d+$/.test(line);

/** Takes an app through some steps, and after each checks what the terminal holds. */
export class HistoryWalk {
  readonly #stage: Stage;
  readonly #lasting: string[];
  #window = START;
  #fewestRows = START.rows;
  #sketch: Sketch = { name: 'f', height: 1, isWide: false };
  /** Until the terminal itself pushes rows out of reach, the scrollback holds none of an old frame. */
  #isExact: boolean;
  /** The app cannot tell how many rows the terminal has pushed out, so a taller window may show them. */
  #hasUncountedRows = false;
  #mayShowThem = false;
  #isAtBottom = false;

  /** `sendsRows` says that the app puts the rows of a tall frame in the scrollback before it ends. */
  constructor(stage: Stage, earlier: string[], sendsRows: boolean) {
    this.#stage = stage;
    this.#lasting = [...earlier];
    this.#isExact = !sendsRows;
  }

  /** `keepsNarrowed` says that the terminal keeps a rewrapped frame in the window if it fits. */
  async run(steps: Step[], keepsNarrowed: boolean): Promise<void> {
    await this.#stage.act({ show: this.#sketch });
    for (const [index, step] of steps.entries()) {
      if ('resize' in step) await this.#resize({ ...this.#window, ...step.resize }, keepsNarrowed);
      else await this.#stage.act(this.#commandFor(step, index));
      await this.#stage
        .until((history, window) => this.#checkLive(history, window))
        .catch((cause) => {
          throw new Error(`After step ${index}, ${JSON.stringify(step)}`, { cause });
        });
    }
    await this.#stage.act({ exit: true });
    await this.#stage.until((history) => this.#checkEnd(history));
  }

  get #frame(): string[] {
    return linesOf(this.#sketch, this.#window.columns);
  }

  #commandFor(step: Exclude<Step, { resize: unknown }>, index: number): Command {
    if ('print' in step) {
      const line = `${step.print} ${index}`;
      this.#lasting.push(line);
      return step.print === 'log' ? { log: line } : { keep: line };
    }
    if ('show' in step) this.#sketch = { ...step.show, name: `f${index}` };
    else this.#sketch = { ...this.#sketch, height: Math.max(1, this.#sketch.height + step.grow) };
    return { show: this.#sketch };
  }

  async #resize(next: typeof START, keepsNarrowed: boolean): Promise<void> {
    const { columns, rows } = this.#window;
    const { height, isWide, cursorFromEnd } = this.#sketch;
    const pieces = isWide ? Math.ceil(columns / next.columns) : 1;
    // tmux needs a few rows more, for the blank ones that it has joined.
    const fits = height * pieces + (next.columns === columns ? 1 : 3) <= Math.min(rows, next.rows);
    const isParked = height >= rows - 1 && cursorFromEnd === undefined;
    if (next.rows > rows && this.#hasUncountedRows) this.#mayShowThem = true;
    const isCountable =
      (keepsNarrowed && next.rows <= rows) || (this.#isAtBottom && !isParked && cursorFromEnd === undefined);
    if (pieces > 1 && !isCountable) this.#hasUncountedRows = true;
    if (pieces > 1 ? !(fits && keepsNarrowed) : next.rows < rows && !fits && !isParked) this.#isExact = false;
    this.#window = next;
    this.#fewestRows = Math.min(this.#fewestRows, next.rows);
    await this.#stage.resize(next.columns, next.rows);
  }

  #checkLive(history: string[], window: string[]): void {
    const { rows } = this.#window;
    const end = this.#frame.slice(-rows);
    expect(history.filter(isLasting)).toEqual(this.#lasting);
    if (this.#isExact) expect(withoutBlankEnd(history)).toEqual([...this.#lasting, ...end]);
    this.#isAtBottom = withoutBlankEnd(window).length >= rows - 1;
    const under = window.slice(window.findLastIndex(isLasting) + 1).filter(Boolean);
    const live = this.#mayShowThem ? under.slice(-end.length) : under;
    // A tall frame that has shrunk goes on under its rows in the scrollback.
    const least = this.#sketch.height > rows ? Math.ceil(this.#fewestRows / 2) : end.length;
    expect(live).toEqual(end.slice(-Math.max(least, live.length)));
  }

  /** Every row of the last frame is there, in order, though text may lie between and its width be an old one. */
  #checkEnd(history: string[]): void {
    expect(history.filter(isLasting)).toEqual(this.#lasting);
    if (this.#isExact) expect(withoutBlankEnd(history)).toEqual([...this.#lasting, ...this.#frame]);
    let from = 0;
    for (const label of linesOf({ ...this.#sketch, isWide: false }, 0)) {
      from = history.findIndex((line, y) => y >= from && line.replace(/-+$/, '') === label) + 1;
      expect(from, `${label} in\n${history.join('\n')}`).toBeGreaterThan(0);
    }
  }
}
