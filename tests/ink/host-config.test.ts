import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as react18 from '../../packages/react/src/renderer/react-18.ts';
import * as react19 from '../../packages/react/src/renderer/react-19.ts';
import { REPOSITORY } from '../../scripts/repository.ts';

/** What the reconciler calls only for a host that says it supports these, or in React's experimental builds. */
const UNSUPPORTED = {
  hydration: /hydrat|SuspenseInstance|(Suspense|Activity)Boundary|FormStateMarker/i,
  persistence: /^clone|ChildSet|ContainerChildren/,
  resources: /Resource|Hoistable|Singleton/,
  testSelectors:
    /TestSelectors|findFiberRoot|getBoundingRect|getTextContent|isHiddenSubtree|Accessibility|Focusable|Observer/,
  gestures: /Gesture|ViewTransitionClone/,
  act: /warnsIfNotActing/,
};

test.each([
  ['18', 'packages/reconciler-18', react18],
  ['19', '.', react19],
])('the host config has all that the reconciler of React %s may call', (_, folder, adapter) => {
  const file = join(REPOSITORY, folder, 'node_modules/react-reconciler/cjs/react-reconciler.development.js');
  const asked = readFileSync(file, 'utf8').match(/(?<=\$\$\$(hostConfig|config)\.)\w+/g) ?? [];
  const config = adapter.createHostConfig();
  expect(asked).toContain('createInstance');
  expect(
    asked.filter((name) => !(name in config) && !Object.values(UNSUPPORTED).some((kind) => kind.test(name))),
  ).toEqual([]);
});
