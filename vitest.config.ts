import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';
import { ENTRY_POINTS } from './scripts/build/entry-points.ts';
import { REPOSITORY } from './scripts/repository.ts';

/** Folders of tests/ that need more than `npm install` gives. `vitest run --mode NAME` runs one of them. */
const OPT_IN_SUITES = ['runtimes', 'terminals'];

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
    ...(OPT_IN_SUITES.includes(mode)
      ? { include: [`tests/${mode}/**/*.test.{ts,tsx}`] }
      : {
          exclude: [...defaultExclude, '.cache', '**/dist', ...OPT_IN_SUITES.map((name) => `tests/${name}`)],
        }),
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
}));
