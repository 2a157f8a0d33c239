import { measureText } from 'inkpaw';
import { formatRun, type Screen, type StyleRun, trimLines } from './screen.ts';

/** Raise it when the format changes, and keep reading every earlier version. */
const VERSION = 1;
const SIGNATURE = 'inkpaw-storybook snapshot, format';

/** A file that is left as it is, even by `--update`, since nobody knows what would be lost. */
export class UnreadableSnapshot extends Error {}

const damaged = (reason: string): UnreadableSnapshot =>
  new UnreadableSnapshot(
    `The snapshot can’t be read: ${reason}. It was left as it is. Restore it, or delete it to have a new one written.`,
  );

/** A row between bars, which keep editors from trimming its spaces. */
export const frameRow = (line: string, columns: number): string =>
  `|${line}${' '.repeat(Math.max(0, columns - measureText(line).width))}|`;

export function formatSnapshot({ columns, rows, cursor, lines, styles }: Screen): string {
  const sections = [
    [`${SIGNATURE} ${VERSION}`, `size ${columns}x${rows}`, ...(cursor ? [`cursor ${cursor}`] : [])],
    lines.map((line) => frameRow(line, columns)),
    styles.map(formatRun),
    ['end'],
  ];
  return `${sections
    .filter((section) => section.length > 0)
    .map((section) => section.join('\n'))
    .join('\n\n')}\n`;
}

/** UTF-8, unless a byte-order mark says UTF-16, as Windows PowerShell saves text. */
function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  throw damaged('it is not UTF-8 text');
}

function checkSignature(line: string | undefined): void {
  if (line === undefined) throw damaged('it is empty');
  const [, version] = new RegExp(`^${SIGNATURE} ([1-9]\\d*)\\b`).exec(line) ?? [];
  if (!version) throw damaged(`it does not start with "${SIGNATURE} ${VERSION}"`);
  if (Number(version) <= VERSION) return;
  throw new UnreadableSnapshot(
    `The snapshot has format ${version}, and this inkpaw-storybook reads up to format ${VERSION}. It was left as it is. Upgrade inkpaw-storybook.`,
  );
}

/** Reads a snapshot with any line endings. Throws `UnreadableSnapshot`. */
export function parseSnapshot(bytes: Uint8Array): Screen {
  const entries = decode(bytes)
    .split(/\r*\n|\r/)
    .map((text, index) => ({ text: text.trim(), number: index + 1 }))
    .filter(({ text }) => text);
  const conflict = entries.find(({ text }) => text.startsWith('<<<<<<<'));
  if (conflict) throw damaged(`line ${conflict.number} starts a merge conflict`);
  checkSignature(entries.shift()?.text);
  if (entries.pop()?.text !== 'end') throw damaged('its last line is not "end"');

  const take = (pattern: RegExp): string[] | undefined => {
    const match = pattern.exec(entries[0]?.text ?? '');
    if (match) entries.shift();
    return match?.slice(1);
  };
  const takeAll = (pattern: RegExp): string[][] => {
    const matches: string[][] = [];
    for (let match = take(pattern); match; match = take(pattern)) matches.push(match);
    return matches;
  };
  const [columns, rows] = take(/^size (\d+)x(\d+)$/)?.map(Number) ?? [];
  if (!columns || !rows) throw damaged('its second line is not a size, such as "size 80x24"');
  const [cursor] = take(/^cursor (\d+,\d+)$/) ?? [];
  const lines = trimLines(takeAll(/^\|(.*)\|$/s).flat());
  const styles = takeAll(/^row (\d+), (\d+)-(\d+): (.+)$/).map(
    ([row, from, to, style = '']): StyleRun => ({
      row: Number(row),
      from: Number(from),
      to: Number(to),
      style,
    }),
  );
  const [stray] = entries;
  if (stray)
    throw damaged(`line ${stray.number} is not expected there: ${JSON.stringify(stray.text.slice(0, 60))}`);
  return { columns, rows, cursor, lines, styles };
}
