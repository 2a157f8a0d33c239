import type { Profiler } from 'node:inspector';
import { setTimeout as pause } from 'node:timers/promises';
import { FLOOR_SCRIPT, SCRIPTS, type Script, type SteppedScene } from '../scenes/scripts.ts';
import { BUN, type Command, command, type Library } from '../setup/projects.ts';
import { median, medianOfEach, percentile } from './statistics.ts';
import { Subject } from './subject.ts';

/** A library, in one of its modes if it has several. */
export interface Contender {
  library: Library;
  mode?: string;
}

export interface StepCounts {
  warmUp: number;
  steps: number;
}

/** The cost of one step. `rssBytes` is taken after the last. */
export interface StepFigures {
  cpuMs: number;
  bytes: number;
  latencyMs: number;
  latency95Ms: number;
  rssBytes: number;
}

/** From the start of the process to its first frame. */
export interface StartFigures {
  elapsedMs: number;
  cpuMs: number;
}

/** Work that a library puts off until after a frame is given this long, and so is counted. */
const SETTLE_MS = 50;

export function contendersOf(library: Library, scene?: SteppedScene): Contender[] {
  const script: Script | undefined = scene && SCRIPTS[scene];
  if (script?.without?.includes(library)) return [];
  // React's performance tracks are part of its development build, and inkpaw turns them off.
  if (library === 'floor' && script?.developmentOf)
    return ['tracks', 'plain'].map((mode) => ({ library, mode }));
  if (library === 'inkpaw' && !scene) return [{ library }, { library, mode: 'bun' }];
  return library === 'ink' ? ['default', 'incremental'].map((mode) => ({ library, mode })) : [{ library }];
}

function plan({ library, mode = '' }: Contender, scene: SteppedScene): [Command, Script] {
  const script: Script = SCRIPTS[scene];
  const program = command(library, library, script.developmentOf ?? scene, mode);
  return [
    {
      ...program,
      ...(mode === 'bun' && { runtime: BUN }),
      isDevelopment: script.developmentOf !== undefined,
    },
    library === 'floor' ? FLOOR_SCRIPT : script,
  ];
}

/** Takes `count` steps after step `done`, and returns the latency of each. */
export async function takeSteps(
  subject: Subject,
  script: Script,
  done: number,
  count: number,
): Promise<number[]> {
  const latencies: number[] = [];
  for (let step = done + 1; step <= done + count; step++) {
    latencies.push(await subject.step(script.input(step), script.expect(step)));
  }
  return latencies;
}

function whenWarm<Result>(
  contender: Contender,
  scene: SteppedScene,
  { warmUp, steps }: StepCounts,
  use: (subject: Subject, takeMeasuredSteps: () => Promise<number[]>) => Promise<Result>,
): Promise<Result> {
  const [program, script] = plan(contender, scene);
  return Subject.run(program, async (subject) => {
    await subject.ready(script);
    await takeSteps(subject, script, 0, warmUp);
    await pause(SETTLE_MS);
    return use(subject, () => takeSteps(subject, script, warmUp, steps));
  });
}

export function measureSteps(
  contender: Contender,
  scene: SteppedScene,
  counts: StepCounts,
): Promise<StepFigures> {
  return whenWarm(contender, scene, counts, async (subject, takeMeasuredSteps) => {
    const before = await subject.sample();
    const bytesBefore = subject.bytes;
    const latencies = await takeMeasuredSteps();
    await pause(SETTLE_MS);
    const after = await subject.sample();
    return {
      cpuMs: (after.cpuMs - before.cpuMs) / counts.steps,
      bytes: (subject.bytes - bytesBefore) / counts.steps,
      latencyMs: median(latencies),
      latency95Ms: percentile(latencies, 0.95),
      rssBytes: after.rssBytes,
    };
  });
}

/** Starts the leaf scene once to fill the file cache, then gives the medians of `count` more starts. */
export async function measureStart(contender: Contender, count: number): Promise<StartFigures> {
  const [program, script] = plan(contender, 'leaf');
  const start = (): Promise<StartFigures> =>
    Subject.run(program, async (subject) => ({
      elapsedMs: await subject.firstFrame(script),
      cpuMs: (await subject.sample()).cpuMs,
    }));
  await start();
  const starts: StartFigures[] = [];
  while (starts.length < count) starts.push(await start());
  return medianOfEach(starts);
}

export function profileSteps(scene: SteppedScene, counts: StepCounts): Promise<Profiler.Profile> {
  return whenWarm({ library: 'inkpaw' }, scene, counts, (subject, work) => subject.profile(work));
}
