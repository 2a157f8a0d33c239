import { renameSync, writeFileSync } from 'node:fs';
import type { Session } from 'node:inspector';

/** What a measured program says about itself. */
export interface Sample {
  /** User and system time of all threads since the start, those that have ended included. */
  cpuMs: number;
  rssBytes: number;
  isRaw: boolean;
}

/** No library listens to these two, and by default they are ignored. */
export const SAMPLE_SIGNAL = 'SIGURG';
export const PROFILE_SIGNAL = 'SIGCHLD';

const SAMPLING_MICROSECONDS = 100;

function reply(value: unknown): void {
  const file = process.env.BENCH_REPLY as string;
  writeFileSync(`${file}.part`, JSON.stringify(value));
  renameSync(`${file}.part`, file);
}

function sample(): Sample {
  const { user, system } = process.cpuUsage();
  return { cpuMs: (user + system) / 1000, rssBytes: process.memoryUsage.rss(), isRaw: process.stdin.isRaw };
}

let profiler: Session | undefined;

function toggleProfiler(): void {
  if (profiler) {
    profiler.post('Profiler.stop', (_error, { profile }) => reply(profile));
    return;
  }
  profiler = new (process.getBuiltinModule('node:inspector').Session)();
  profiler.connect();
  profiler.post('Profiler.enable');
  profiler.post('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  profiler.post('Profiler.start', () => reply(null));
}

/** Answers the harness's signals in a file, so that the terminal carries only the library's bytes. */
export function answerHarness(): void {
  process.on(SAMPLE_SIGNAL, () => reply(sample()));
  process.on(PROFILE_SIGNAL, toggleProfiler);
}
