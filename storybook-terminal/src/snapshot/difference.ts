import { frameRow } from './format.ts';
import { formatRun, type Screen } from './screen.ts';

const MOST_STYLES = 20;

function factsOf({ columns, rows, cursor, styles }: Screen): string[] {
  return [`size ${columns}x${rows}`, `cursor ${cursor ?? 'hidden'}`, ...styles.map(formatRun)];
}

function onlyIn(screen: Screen, other: Screen, sign: string): string[] {
  const shared = new Set(factsOf(other));
  const facts = factsOf(screen).filter((fact) => !shared.has(fact));
  const more = facts.length > MOST_STYLES ? [`and ${facts.length - MOST_STYLES} more`] : [];
  return [...facts.slice(0, MOST_STYLES), ...more].map((fact) => `${sign} ${fact}`);
}

/** Both screens, with the rows and styles that differ marked. `undefined` if they are alike. */
export function describeDifference(expected: Screen, actual: Screen): string | undefined {
  const height = Math.max(expected.lines.length, actual.lines.length);
  const rows = Array.from({ length: height }, (_, row) => row);
  const differs = (row: number): boolean => (expected.lines[row] ?? '') !== (actual.lines[row] ?? '');
  const facts = [...onlyIn(expected, actual, '-'), ...onlyIn(actual, expected, '+')];
  if (facts.length === 0 && !rows.some(differs)) return undefined;
  const draw = ({ lines, columns }: Screen, sign: string): string[] =>
    rows.map(
      (row) =>
        `${differs(row) ? sign : ' '} ${String(row).padStart(2)} ${frameRow(lines[row] ?? '', columns)}`,
    );
  return [
    `The screen differs from its snapshot${rows.some(differs) ? '' : ', though the text is the same'}.`,
    '\nExpected:',
    ...draw(expected, '-'),
    '\nActual:',
    ...draw(actual, '+'),
    ...(facts.length > 0 ? ['\nStyles (- expected, + actual):', ...facts] : []),
  ].join('\n');
}
