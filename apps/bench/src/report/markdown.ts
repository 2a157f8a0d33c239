/** What a table shows where nothing was measured. */
export const ABSENT = '–';

/** Three significant digits, but never fewer than the whole part has. */
export function formatNumber(value: number | undefined): string {
  if (value === undefined) return ABSENT;
  return value.toLocaleString(
    'en-US',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** A figure with its target, and whether it is met. */
export function judge(value: number | undefined, unit: string, bound: '≥' | '≤', target?: number): string {
  if (value === undefined) return ABSENT;
  const figure = formatNumber(value) + unit;
  if (target === undefined) return figure;
  const isMet = bound === '≥' ? value >= target : value <= target;
  return `${figure} (${bound} ${target}: ${isMet ? 'met' : '**missed**'})`;
}

/** A heading and its table, or nothing when there are no rows. */
export function section(title: string, header: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return [`### ${title}`, lines.join('\n')];
}
