import { NO_LOOK, styledText } from '@inkpaw/cells';
import { Observers } from '@inkpaw/scene';
import type { LogFile } from '@inkpaw/terminal';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** One captured call of `console.*` or of a `useLogger` method. */
export interface LogEntry {
  /** Counts up from 0, so it can serve as a key. */
  readonly id: number;
  /** Milliseconds since 1970, as `Date.now()` gives. */
  readonly time: number;
  readonly level: LogLevel;
  /** The logger's name, or the `[tag]` that a console message began with. */
  readonly category: string | undefined;
  readonly text: string;
}

const MOST_ENTRIES = 5000;
const LONGEST_ENTRY = 10_000;
const TAG = /^\[([a-z][\w.:/-]{0,39})\] +/i;

/** The newest log entries of an app. */
export class Logs {
  readonly changes = new Observers();
  file: LogFile | undefined;
  #entries: LogEntry[] = [];
  #snapshot: readonly LogEntry[] | undefined;
  #nextId = 0;
  #isAnnouncing = false;

  /** The same array until an entry is added. */
  get entries(): readonly LogEntry[] {
    this.#snapshot ??= this.#entries.slice(-MOST_ENTRIES);
    return this.#snapshot;
  }

  addConsoleOutput(level: LogLevel, output: string): void {
    const text = output.replace(/\n$/, '');
    const tag = TAG.exec(text);
    this.add(level, text.slice(tag?.[0].length), tag?.[1]);
  }

  add(level: LogLevel, text: string, category: string | undefined): void {
    const entry = { id: this.#nextId++, time: Date.now(), level, category, text };
    if (this.file) for (const line of plainLines(entry)) this.file.append(line);
    // A slice would keep the whole of the long string alive, so the start is copied.
    if (text.length > LONGEST_ENTRY) entry.text = `${[...text.slice(0, LONGEST_ENTRY)].join('')}…`;
    this.#entries.push(entry);
    if (this.#entries.length > MOST_ENTRIES * 1.2) this.#entries = this.#entries.slice(-MOST_ENTRIES);
    this.#snapshot = undefined;
    this.#announce();
  }

  /** Later, since components log while they render, and once for a whole burst. */
  #announce(): void {
    if (this.#isAnnouncing || this.changes.isEmpty) return;
    this.#isAnnouncing = true;
    queueMicrotask(() => {
      this.#isAnnouncing = false;
      this.changes.notify();
    });
  }
}

/** Every line carries the time, level and category, so that grep finds whole entries. */
function plainLines({ time, level, category, text }: LogEntry): string[] {
  const plain = (raw: string): string => styledText(raw, NO_LOOK, undefined, 1).text;
  const tag = category ? ` [${plain(category).replaceAll('\n', ' ')}]` : '';
  const prefix = `${new Date(time).toISOString()} ${level.toUpperCase().padEnd(5)}${tag}`;
  return plain(text)
    .split('\n')
    .map((line) => `${prefix} ${line}`);
}
