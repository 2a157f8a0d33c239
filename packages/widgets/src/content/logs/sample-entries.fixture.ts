import type { LogEntry, LogLevel } from 'inkpaw';

const LINES: readonly (readonly [
  minute: number,
  level: LogLevel,
  category: string | undefined,
  text: string,
])[] = [
  [0, 'info', undefined, 'Listening on port 3000'],
  [5, 'debug', 'db:query', 'select * from users'],
  [10, 'info', 'http', 'GET /users 200'],
  [20, 'warn', 'db', 'Slow query: 840 ms'],
  [30, 'error', 'http', 'POST /login 500'],
];

/** Half an hour of a server's morning, in local time so that it reads the same everywhere. */
export const SAMPLE_ENTRIES: readonly LogEntry[] = LINES.map(([minute, level, category, text], id) => ({
  id,
  time: new Date(2026, 2, 1, 9, minute, 7).getTime(),
  level,
  category,
  text,
}));
