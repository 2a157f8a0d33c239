import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { test } from 'vitest';
import { userEnvironment } from '../support/environment.ts';
import { buildFixture } from '../support/fixture.ts';
import type { Usage } from './long-run.fixture.tsx';

/** Bounded caches fill and empty, so the heap saws by a few MB. A leak moves the whole saw up. */
const SLACK_BYTES = 1_500_000;

test.concurrent.for([
  ['frames', 100_000],
  ['mounts', 10_000],
] as const)(
  'memory is flat over many %s, in React’s development build',
  { timeout: 600_000 },
  async ([kind, count], { expect, signal }) => {
    const fixture = await buildFixture(new URL('./long-run.fixture.tsx', import.meta.url));
    const command = ['--expose-gc', fixture, kind, String(count)];
    const run = await promisify(execFile)(process.execPath, command, { env: userEnvironment(), signal });
    const usages: Usage[] = JSON.parse(run.stdout);
    const [early, late] = [usages.slice(1, usages.length / 2), usages.slice(usages.length / 2)];
    const most = (part: Usage[], name: keyof Usage): number => Math.max(...part.map((usage) => usage[name]));
    expect(run.stderr).toBe('');
    expect(most(late, 'frames')).toBeGreaterThanOrEqual(count);
    expect(most(late, 'heap') - most(early, 'heap')).toBeLessThan(SLACK_BYTES);
    expect(most(late, 'buffers') - most(early, 'buffers')).toBeLessThan(SLACK_BYTES);
    expect(most(early, 'webAssembly')).toBeGreaterThan(0);
    expect(most(late, 'webAssembly')).toBe(most(early, 'webAssembly'));
  },
);
