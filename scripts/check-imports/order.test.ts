import { expect, test } from 'vitest';
import { findCircles, findUpwardImports } from './order.ts';

test.each([
  ['packages/scene/src/paint/a.ts', `import { a } from '../layout/box.ts';`],
  ['packages/scene/src/paint/a.ts', `import { a } from './b.ts';`],
  ['packages/scene/src/scene.ts', `import { a } from './pointer/a.ts';`],
  ['packages/widgets/src/state/a.ts', `import { a } from '../theme/a.ts';`],
])('%s may have %s', (file, source) => {
  expect(findUpwardImports(file, source)).toEqual([]);
});

test.each([
  ['packages/scene/src/tree/a.ts', `import type { A } from '../layout/box.ts';`, 'tree < text < layout'],
  ['packages/scene/src/pointer/a.ts', `import type { Scene } from '../scene.ts';`, 'one way'],
  ['packages/react/src/frame/a.ts', `import type { App } from '../app/app.ts';`, 'renderer < frame'],
  ['packages/react/src/utils/a.ts', '', 'does not list'],
])('%s may not have %s', (file, source, reason) => {
  expect(findUpwardImports(file, source)).toEqual([expect.stringContaining(reason)]);
});

test('a circle at run time is named, and one that only types close is not', () => {
  const files = (last) =>
    new Map([
      ['x/a.ts', `import { b } from './b.ts';`],
      ['x/b.ts', `export * from '../c.ts';`],
      ['c.ts', last],
    ]);
  expect(findCircles(files(`import { type A } from './x/a.ts';`))).toEqual([
    expect.stringContaining('x/a.ts → x/b.ts → c.ts → x/a.ts'),
  ]);
  expect(findCircles(files(`import type { A } from './x/a.ts';`))).toEqual([]);
});
