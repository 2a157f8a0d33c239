import type { Profiler } from 'node:inspector';
import { basename } from 'node:path';
import { formatNumber, section } from './markdown.ts';

export interface SelfTime {
  /** The function, with its file and line. */
  name: string;
  milliseconds: number;
}

const ROWS_SHOWN = 25;

function nameOf({ callFrame: { functionName, url, lineNumber } }: Profiler.ProfileNode): string {
  const name = functionName || '(anonymous)';
  return url ? `${name} ${basename(url)}:${lineNumber + 1}` : name;
}

/** The time spent in each function itself, whoever called it, the longest first. Idle time is left out. */
export function selfTimes({ nodes, samples = [], timeDeltas = [] }: Profiler.Profile): SelfTime[] {
  const names = new Map(nodes.map((node) => [node.id, nameOf(node)]));
  const totals = new Map<string, number>();
  samples.forEach((id, index) => {
    const name = names.get(id) as string;
    // A sample lasts until the next one.
    totals.set(name, (totals.get(name) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
  });
  totals.delete('(idle)');
  return [...totals]
    .map(([name, milliseconds]) => ({ name, milliseconds }))
    .sort((a, b) => b.milliseconds - a.milliseconds);
}

/** A table of the functions with the most self time. */
export function formatSelfTimes(title: string, functions: SelfTime[], steps: number): string {
  const total = functions.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  const rows = functions
    .slice(0, ROWS_SHOWN)
    .map(({ name, milliseconds }) => [
      formatNumber((milliseconds * 1000) / steps),
      `${formatNumber((milliseconds * 100) / total)}%`,
      `\`${name}\``,
    ]);
  return section(title, ['µs a step', 'share', 'function'], rows).join('\n\n');
}
