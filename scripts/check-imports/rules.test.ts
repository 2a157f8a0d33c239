import { expect, test } from 'vitest';
import { findViolations } from './rules.ts';

test.each([
  ['packages/terminal/src/a.ts', `import { Buffer } from '@inkpaw/cells'; import 'node:tty';`],
  ['packages/scene/src/a.ts', `import type {\n  KeyEvent,\n} from '@inkpaw/input';`],
  ['packages/scene/src/paint/a.ts', `export * from '../tree/node.ts';`],
  ['packages/testing/src/a.ts', `import { Decoder } from '@inkpaw/input';`],
  ['packages/widgets/src/a.tsx', `import { Box } from 'inkpaw';`],
  ['apps/demo/src/a.tsx', `import { Button } from 'inkpaw/widgets';`],
  ['packages/cells/src/a.test.ts', `import 'node:fs';`],
  ['packages/cells/src/a.ts', `/** import { Box } from 'inkpaw'; */ const hint = "import 'node:fs'";`],
])('%s may hold %j', (file, source) => {
  expect(findViolations(file, source)).toEqual([]);
});

test.each([
  ['packages/cells/src/a.ts', `import type { A } from '@inkpaw/input';`, 'none of our packages'],
  ['packages/terminal/src/a.ts', `export * from '@inkpaw/scene';`, 'may import @inkpaw/cells'],
  ['packages/input/src/a.ts', `import 'node:fs';`, 'uses no Node module'],
  ['packages/scene/src/a.ts', `await import("fs");`, 'uses no Node module'],
  ['packages/scene/src/a.ts', `import { Decoder } from '@inkpaw/input';`, 'only "import type"'],
  ['packages/terminal/src/a.ts', `import { jsx } from 'react/jsx-runtime';`, 'is below React'],
  ['packages/scene/src/a.ts', `import { a } from '../../cells/src/a.ts';`, 'outside packages/scene'],
  ['packages/scene/src/a.ts', `import { a } from './a.fixture.ts';`, 'test code'],
  ['packages/widgets/src/a.tsx', `import { Box } from '@inkpaw/react';`, 'may import inkpaw'],
  ['packages/widgets/src/a.tsx', `import { mount } from 'inkpaw/testing';`, 'only "inkpaw"'],
  ['storybook-terminal/src/a.ts', `import { a } from '@inkpaw/cells';`, 'may import inkpaw'],
  ['packages/new/src/a.ts', '', 'does not list'],
])('%s may not hold %j', (file, source, reason) => {
  expect(findViolations(file, source)).toEqual([expect.stringContaining(reason)]);
});
