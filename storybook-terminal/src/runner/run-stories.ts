import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { UsageError } from '../cli/usage-error.ts';
import { shownPath } from '../load/paths.ts';
import { CHANNEL, type Job, type Message, type Result, type Subject } from './messages.ts';
import { printResult } from './report.ts';

/** A story's screen must not depend on where it runs, even if it uses chalk or shows a date. */
const ENVIRONMENT = { FORCE_COLOR: '3', TZ: 'UTC', NO_COLOR: undefined };

/** Runs one process, and returns whether it got to the end. If it dies, what it was running fails. */
async function runProcess(job: Job, add: (result: Result) => void): Promise<boolean> {
  const child = spawn(
    process.execPath,
    [...process.execArgv, join(import.meta.dirname, 'story-process.js')],
    {
      stdio: ['pipe', 'inherit', 'inherit', 'pipe'],
      env: { ...process.env, ...ENVIRONMENT },
    },
  );
  const exit = once(child, 'exit');
  child.stdin?.on('error', () => {}).end(JSON.stringify(job));
  let running: { readonly subject: Subject; readonly since: number } | undefined;
  let reason: string | undefined;
  for await (const line of createInterface({ input: child.stdio[CHANNEL] as Readable })) {
    const message: Message = JSON.parse(line);
    if (message.kind === 'end') return exit.then(() => true);
    if (message.kind === 'refusal') throw new UsageError(message.reason);
    if (message.kind === 'stuck') reason = message.reason;
    else
      running = message.kind === 'begin' ? { subject: message.subject, since: performance.now() } : undefined;
    if (message.kind === 'result') add(message.result);
  }
  const [code, signal] = await exit;
  reason ??= `The process that runs the stories ended with ${signal ?? `status ${code}`}.`;
  if (!running) throw new UsageError(reason);
  const { subject, since } = running;
  const failure = { message: reason, location: shownPath(subject.path) };
  add({ ...subject, failure, seconds: (performance.now() - since) / 1000 });
  return false;
}

/**
 * Runs the stories of a folder and prints how each went. They run in a process of their own, since only
 * killing it ends an endless loop for certain. Another then takes up the stories that are left.
 */
export async function runStories(options: Job['options']): Promise<Result[]> {
  const results: Result[] = [];
  const add = (result: Result): void => {
    results.push(result);
    printResult(result);
  };
  while (!(await runProcess({ options, done: results }, add)));
  return results;
}
