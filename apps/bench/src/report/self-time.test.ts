import type { Profiler } from 'node:inspector';
import { expect, test } from 'vitest';
import { selfTimes } from './self-time.ts';

const node = (id: number, functionName: string, url = ''): Profiler.ProfileNode => ({
  id,
  callFrame: { functionName, url, scriptId: '1', lineNumber: 9, columnNumber: 0 },
});

test('self time adds up over callers, and leaves out idle time', () => {
  const file = 'file:///dist/index.js';
  const profile = {
    nodes: [node(1, '(idle)'), node(2, 'diff', file), node(3, 'paint', file), node(4, 'paint', file)],
    samples: [2, 3, 1, 4, 1],
    timeDeltas: [0, 3000, 2000, 9000, 2000],
    startTime: 0,
    endTime: 16_000,
  };
  expect(selfTimes(profile)).toEqual([
    { name: 'paint index.js:10', milliseconds: 4 },
    { name: 'diff index.js:10', milliseconds: 3 },
  ]);
});
