import childProcess from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ChildWatch } from './child-watch.ts';

function watching(isPresent = true) {
  const beforeChild = vi.fn();
  const watch = new ChildWatch({ isPresent: () => isPresent, beforeFirstChild: beforeChild });
  onTestFinished(() => watch.close());
  expect(watch.watch()).toBe(true);
  return { watch, beforeChild };
}

test.each([
  ['spawnSync', () => childProcess.spawnSync('true', { stdio: 'inherit' })],
  ['execSync', () => childProcess.execSync('true', { stdio: ['ignore', 'pipe', 2] })],
  ['execFileSync', () => childProcess.execFileSync('true', [], { stdio: ['ignore', 'inherit'] })],
  ['spawn', () => once(childProcess.spawn('true', { stdio: 'inherit' }), 'exit')],
])('a child that %s gives the terminal is announced', async (_name, run) => {
  const { watch, beforeChild } = watching();
  await run();
  expect([beforeChild.mock.calls.length, watch.watch()]).toEqual([1, false]);
});

test('a child on pipes is not, and its result comes through', () => {
  const { watch, beforeChild } = watching();
  expect(childProcess.execSync('echo hi', { encoding: 'utf8', stdio: ['inherit', 'pipe'] })).toBe('hi\n');
  expect([beforeChild.mock.calls.length, watch.watch()]).toEqual([0, true]);
});

test('a child during a suspension does not count', () => {
  const { watch } = watching(false);
  childProcess.spawnSync('true', { stdio: 'inherit' });
  expect(watch.watch()).toBe(true);
});

test('closing puts the functions back, for good', () => {
  const { spawnSync } = childProcess;
  const { watch } = watching();
  watch.close();
  watch.watch();
  expect(childProcess.spawnSync).toBe(spawnSync);
});
