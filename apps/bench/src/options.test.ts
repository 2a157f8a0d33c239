import { expect, test } from 'vitest';
import { parseOptions } from './options.ts';

test('with no flags every scene runs on every library, 140 steps after 140', () => {
  expect(parseOptions([])).toMatchObject({
    scenes: [
      'leaf',
      'table',
      'scroll',
      'scroll10k',
      'hover',
      'stream',
      'append',
      'prepend',
      'resize',
      'page',
      'flex',
      'markdown',
      'typing',
      'table-dev',
      'append-dev',
    ],
    libraries: ['inkpaw', 'ink', 'opentui', 'floor'],
    extras: ['latency', 'flood', 'idle', 'growth', 'transcript', 'chat', 'hits', 'size'],
    runs: 5,
    starts: 9,
    warmUp: 140,
    steps: 140,
  });
});

test('flags narrow the run', () => {
  const options = parseOptions(['--scenes', 'idle,leaf', '--libraries', 'inkpaw', '--steps', '5']);
  expect(options).toMatchObject({
    scenes: ['leaf'],
    extras: ['idle'],
    starts: 0,
    libraries: ['inkpaw'],
    steps: 5,
  });
});

test.each([
  ['--scenes lead', /--scenes takes leaf, .* not "lead"/],
  ['--steps 0', /--steps takes a whole number from 1/],
  ['--warm-up 1.5', /--warm-up takes a whole number/],
  ['--scenes scroll --steps 900', /scroll scene lasts 952 steps/],
  ['--scenes idle --libraries ink', /for inkpaw alone/],
  ['--scenes start --profile', /--profile needs one of/],
])('%s is refused with the reason', (line, reason) => {
  expect(() => parseOptions(line.split(' '))).toThrow(reason);
});
