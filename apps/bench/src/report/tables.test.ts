import { expect, test } from 'vitest';
import type { Results, StepResult } from '../measure/run.ts';
import { formatResults } from './tables.ts';

const step = (result: Pick<StepResult, 'library' | 'cpuMs'> & Partial<StepResult>): StepResult => ({
  scene: 'leaf',
  bytes: 20,
  latencyMs: 1,
  latency95Ms: 2,
  rssBytes: 60e6,
  ...result,
});

const report = (results: Partial<Results>): string =>
  formatResults({
    hardware: 'a laptop',
    versions: { Node: '24.0.0' },
    counts: { warmUp: 1, steps: 2, runs: 1, starts: 3 },
    steps: [],
    starts: [],
    extras: [],
    failures: [],
    ...results,
  });

test('Ink counts in its cheaper mode, and each target is marked', () => {
  const text = report({
    steps: [
      step({ library: 'inkpaw', cpuMs: 1, bytes: 61 }),
      step({ library: 'ink', mode: 'default', cpuMs: 30, rssBytes: 500e6 }),
      step({ library: 'ink', mode: 'incremental', cpuMs: 15, rssBytes: 120e6 }),
      step({ library: 'opentui', cpuMs: 1.2 }),
    ],
  });
  expect(text).toContain(
    '| leaf | 1 | 15 | 1.2 | – | 15× (≥ 15: met) | 1.2× (≥ 1.5: **missed**) | – | incremental |',
  );
  expect(text).toContain('| leaf | 61 (≤ 60: **missed**) | 20 | 20 |');
  expect(text).toContain('| leaf | 60 | 120 | 60 | – | 0.5× (≤ 0.5: met) |');
});

test('only what was measured has a table, and failures are listed', () => {
  const text = report({
    extras: [{ name: 'a key', value: 2, unit: ' ms', limit: 3 }],
    failures: ['idle: it exited'],
  });
  expect(text.match(/^###.*/gm)).toEqual(['### inkpaw with default options', '### Failed']);
  expect(text).toContain('| a key | 2 ms (≤ 3: met) |');
  expect(text).toContain('- idle: it exited');
});
