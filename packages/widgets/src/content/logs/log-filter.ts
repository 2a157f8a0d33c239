import type { LogEntry, LogLevel } from 'inkpaw';
import { cleanPaste } from '../../text-fields/model/clean-paste.ts';
import { type LogTime, readTime } from './log-time.ts';

/** Which entries a `LogView` shows. Each part that is set must match. */
export interface LogFilter {
  /** The lowest level to show. */
  readonly level?: LogLevel;
  /** A category, which takes in those beneath it: `db` matches `db:query`. */
  readonly category?: string;
  /** Words that must all be in the message or its category, in any case. */
  readonly text?: string;
  /** A date, milliseconds since 1970, or text such as `-15m`, `14:30` or `2026-03-01 14:30`. */
  readonly since?: LogTime;
  /** The same, for the newest entry to show. */
  readonly until?: LogTime;
}

export const LEVELS: readonly LogLevel[] = ['debug', 'info', 'warn', 'error'];

/** An entry is searched on every key and every new entry, and never changes. */
const searchable = /* @__PURE__ */ new WeakMap<LogEntry, string>();

function searchText(entry: LogEntry): string {
  const text =
    searchable.get(entry) ?? cleanPaste(`${entry.category ?? ''} ${entry.text}`, true).toLowerCase();
  searchable.set(entry, text);
  return text;
}

const isWithin = (category: string | undefined, parent: string): boolean =>
  category?.startsWith(parent) === true && /^[:./]?$/.test(category.charAt(parent.length));

export interface Filtered {
  readonly matches: readonly LogEntry[];
  /** Why a part of the filter was left out. */
  readonly problem: string | undefined;
}

export function filterLogs(entries: readonly LogEntry[], filter: LogFilter, now: number): Filtered {
  const { level = 'debug', category, text = '' } = filter;
  let problem = LEVELS.includes(level) ? undefined : `"${level}" is not a level. Use ${LEVELS.join(', ')}.`;
  const bound = (time: LogTime | undefined, edge: 'first' | 'last', open: number): number => {
    if (time === undefined || String(time).trim() === '') return open;
    const moment = readTime(time, now, edge);
    if (!Number.isNaN(moment)) return moment;
    problem ??= `"${time}" is not a time. Try -15m, 14:30 or 2026-03-01 14:30.`;
    return open;
  };
  const since = bound(filter.since, 'first', -Infinity);
  const until = bound(filter.until, 'last', Infinity);
  const words = text.toLowerCase().match(/\S+/g) ?? [];
  const matches = entries.filter(
    (entry) =>
      LEVELS.indexOf(entry.level) >= LEVELS.indexOf(level) &&
      (!category || isWithin(entry.category, category)) &&
      !(entry.time < since || entry.time > until) &&
      words.every((word) => searchText(entry).includes(word)),
  );
  return { matches, problem };
}
