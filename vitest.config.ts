import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: {
    alias: [
      { find: /^inkpaw$/, replacement: source('react/src/index.ts') },
      { find: 'inkpaw/widgets', replacement: source('widgets/src/index.ts') },
      { find: 'inkpaw/testing', replacement: source('testing/src/index.ts') },
      { find: 'inkpaw/mouse', replacement: source('terminal/src/mouse/index.ts') },
    ],
  },
  test: { testTimeout: 60_000 },
});
