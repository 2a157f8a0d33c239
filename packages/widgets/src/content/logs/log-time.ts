/** A moment: a date, milliseconds since 1970, or text such as `-15m`, `14:30` or `2026-03-01 14:30`. */
export type LogTime = Date | number | string;

const UNITS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const RELATIVE = /^-?(?:\d+(?:\.\d+)?[smhd])+$/;
const ABSOLUTE = /^(?:(\d{4}-\d\d-\d\d)(?:[T ]|$))?(?:(\d\d?:\d\d)(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d)?)?$/;

const twoDigits = (...parts: number[]): string[] => parts.map((part) => String(part).padStart(2, '0'));

const localDay = (date: Date): string =>
  twoDigits(date.getFullYear(), date.getMonth() + 1, date.getDate()).join('-');

/** The local time of day, to the second. */
export function clockText(time: number): string {
  const date = new Date(time);
  return twoDigits(date.getHours(), date.getMinutes(), date.getSeconds()).join(':');
}

/** A moment as the user would type it. */
export const timeText = (time: LogTime = ''): string =>
  typeof time === 'string' ? time : `${localDay(new Date(time))} ${clockText(Number(time))}`;

export const isRelative = (time: LogTime | undefined): boolean =>
  typeof time === 'string' && RELATIVE.test(time.trim());

/**
 * The first or the last millisecond that a moment names, so that "until 14:30" takes in that whole
 * minute. It is NaN for text that names none.
 */
export function readTime(time: LogTime, now: number, edge: 'first' | 'last'): number {
  if (typeof time !== 'string') return Number(time);
  const text = time.trim();
  if (isRelative(text)) {
    const parts = [...text.matchAll(/([\d.]+)(\w)/g)];
    return parts.reduce((moment, [, count, unit = '']) => moment - Number(count) * (UNITS[unit] ?? 0), now);
  }
  const [whole, day = localDay(new Date(now)), minute, second = '', fraction, zone = ''] =
    ABSOLUTE.exec(text) ?? [];
  // `Date` would take February 30 for a day in March.
  if (!whole || localDay(new Date(`${day}T12:00`)) !== day) return Number.NaN;
  if (!minute) return Date.parse(`${day}T${edge === 'first' ? '00:00' : '23:59:59.999'}`);
  const start = Date.parse(`${day}T${minute.padStart(5, '0')}${second}${zone}`);
  return edge === 'first' || fraction ? start : start + (second ? 999 : 59_999);
}
