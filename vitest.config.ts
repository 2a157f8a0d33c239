import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defaultExclude, defineConfig, type TestUserConfig } from 'vitest/config';
import { ENTRY_POINTS } from './scripts/build/entry-points.ts';
import { REPOSITORY } from './scripts/repository.ts';
import { inProcessTests } from './scripts/test-suites.ts';

/** Folders of tests/ that need more than `npm install` gives. `vitest run --mode NAME` runs one of them. */
const OPT_IN_SUITES = ['projects', 'runtimes', 'terminals'];
const EXCLUDED = [...defaultExclude, '.cache', '**/dist', ...OPT_IN_SUITES.map((name) => `tests/${name}`)];

/** Where the older Reacts are installed. `vitest run --mode react-18.3` runs the components' tests on one. */
const OTHER_REACTS: Record<string, string> = {
  'react-18.3': join(REPOSITORY, 'packages/reconciler-18/node_modules/react'),
  'react-19.0': join(REPOSITORY, 'node_modules/react-19.0'),
};
/** Ink 8 runs only on the newest React, and these are nothing without it. */
const COMPARISONS_WITH_INK = ['tests/ink/{differences,live-text}.test.tsx'];

/** They go through megabytes of input, thousands of frames, or every story in every theme. */
const TOO_SLOW_FOR_QUICK = [
  '**/{limits,contrast,reading-place,markdown-streaming}.test.*',
  'apps/demo/src/tour',
  'tests/properties',
];

const LIBRARY = ['packages', 'storybook-terminal/src', 'tests'];

/** Fewer random cases, and one copy of the library for all files: loading it takes longer than most tests. */
const quickly = (include: string[], exclude: string[], env = {}): TestUserConfig => ({
  include,
  exclude: [...EXCLUDED, ...exclude],
  isolate: false,
  env: { FUZZ_RUNS: process.env.FUZZ_RUNS ?? '10', ...env },
});

function suite(mode: string): TestUserConfig {
  if (OPT_IN_SUITES.includes(mode)) return { include: [`tests/${mode}/**/*.test.{ts,tsx}`] };
  if (mode === 'quick') return quickly(inProcessTests([...LIBRARY, 'apps', 'scripts']), TOO_SLOW_FOR_QUICK);
  if (!OTHER_REACTS[mode]) return { exclude: EXCLUDED };
  const componentTests = inProcessTests(LIBRARY).filter((file) => file.endsWith('.tsx'));
  const env = { REACT_FOLDER: OTHER_REACTS[mode], REACT_VERSION: mode.replace('react-', '') };
  return {
    ...quickly(componentTests, COMPARISONS_WITH_INK, env),
    setupFiles: ['tests/support/other-react.ts'],
  };
}

const otherReactAliases = (folder: string) => [
  { find: /^react(?=\/|$)/, replacement: folder },
  { find: /^ink$/, replacement: join(REPOSITORY, ENTRY_POINTS.index) },
];

export default defineConfig(({ mode }) => ({
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: {
    alias: [
      ...Object.entries(ENTRY_POINTS).map(([name, source]) => ({
        find: name === 'index' ? /^inkpaw$/ : `inkpaw/${name}`,
        replacement: join(REPOSITORY, source),
      })),
      { find: 'inkpaw-storybook', replacement: join(REPOSITORY, 'storybook-terminal/src/index.ts') },
      ...(OTHER_REACTS[mode] ? otherReactAliases(OTHER_REACTS[mode]) : []),
    ],
  },
  test: {
    ...suite(mode),
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
}));
