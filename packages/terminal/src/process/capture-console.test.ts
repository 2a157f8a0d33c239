import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { type ConsoleEntry, captureConsole } from './capture-console.ts';

test('calls are formatted as Node does, with their level and stream', () => {
  const entries: ConsoleEntry[] = [];
  const release = captureConsole(new PassThrough(), (entry) => entries.push(entry));
  console.group('%d things', 2);
  console.debug({ a: 1 });
  console.groupEnd();
  console.warn('careful');
  console.assert(true, 'fine');
  release();
  expect(entries).toEqual([
    { level: 'info', stream: 'stdout', text: '2 things\n' },
    { level: 'debug', stream: 'stdout', text: '  { a: 1 }\n' },
    { level: 'warn', stream: 'stderr', text: 'careful\n' },
  ]);
});

test('output goes to the app on process.stdout, else the newest, until the last has gone', () => {
  const original = console.log;
  const heard: string[] = [];
  const capture = (name: string, stdout: NodeJS.WritableStream): (() => void) =>
    captureConsole(stdout, () => heard.push(name));
  const older = capture('older', new PassThrough());
  const own = capture('own', process.stdout);
  const newer = capture('newer', new PassThrough());
  for (const release of [own, newer, older]) {
    console.log('hello');
    release();
    release();
  }
  expect(heard).toEqual(['own', 'newer', 'older']);
  expect(console.log).toBe(original);
});
