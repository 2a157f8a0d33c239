import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defaultExclude, defineConfig, type TestUserConfig } from 'vitest/config';
import { ENTRY_POINTS } from './scripts/build/entry-points.ts';
import { REPOSITORY } from './scripts/repository.ts';
import { inProcessTests } from './scripts/test-suites.ts';

/** Folders of tests/ that need more than `npm install` gives. `vitest run --mode NAME` runs one of them. */
const OPT_IN_SUITES = ['runtimes', 'terminals'];
const EXCLUDED = [...defaultExclude, '.cache', '**/dist', ...OPT_IN_SUITES.map((name) => `tests/${name}`)];

function suite(mode: string): TestUserConfig {
  if (OPT_IN_SUITES.includes(mode)) return { include: [`tests/${mode}/**/*.test.{ts,tsx}`] };
  if (mode !== 'quick') return { exclude: EXCLUDED };
  const include = inProcessTests(['packages', 'apps', 'storybook-terminal/src', 'scripts', 'tests']);
  // Loading the library again for each file would take longer than the tests do.
  return { include, exclude: EXCLUDED, isolate: false, env: { FUZZ_RUNS: process.env.FUZZ_RUNS ?? '10' } };
}

export default defineConfig(({ mode }) => ({
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: {
    alias: [
      ...Object.entries(ENTRY_POINTS).map(([name, source]) => ({
        find: name === 'index' ? /^inkpaw$/ : `inkpaw/${name}`,
        replacement: join(REPOSITORY, source),
      })),
      { find: 'inkpaw-storybook', replacement: join(REPOSITORY, 'storybook-terminal/src/index.ts') },
    ],
  },
  test: {
    ...suite(mode),
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
}));
