import type { Options } from '../options.ts';
import type { SteppedScene } from '../scenes/scripts.ts';
import { describeHardware, installedVersions } from '../setup/inventory.ts';
import { EXTRAS, type Figure } from './extras.ts';
import {
  type Contender,
  contendersOf,
  measureStart,
  measureSteps,
  type StartFigures,
  type StepCounts,
  type StepFigures,
} from './scenes.ts';
import { medianOfEach } from './statistics.ts';

export type StepResult = Contender & StepFigures & { scene: SteppedScene };
export type StartResult = Contender & StartFigures;

/** Everything that one run measured. */
export interface Results {
  hardware: string;
  versions: Record<string, string>;
  counts: StepCounts & { runs: number; starts: number };
  steps: StepResult[];
  starts: StartResult[];
  extras: Figure[];
  /** One line for each measurement that gave no figure. */
  failures: string[];
}

/** A contender that has taken this long over a scene is not run again. Its figures are large, and so steady. */
const ENOUGH_MS = 20_000;

const nameOf = ({ library, mode }: Contender): string => (mode ? `${library} (${mode})` : library);

/** Takes the chosen measurements one at a time. One that fails is noted, and the rest go on. */
export async function measure(options: Options, log: (message: string) => void): Promise<Results> {
  const { libraries, warmUp, steps, runs, starts } = options;
  const results: Results = {
    hardware: describeHardware(),
    versions: installedVersions(libraries),
    counts: { warmUp, steps, runs, starts },
    steps: [],
    starts: [],
    extras: [],
    failures: [],
  };

  async function attempt(name: string, work: () => Promise<unknown>): Promise<void> {
    log(`Measuring ${name}`);
    try {
      await work();
    } catch (error) {
      const { message } = error as Error;
      log(message);
      results.failures.push(`${name}: ${message.split('\n')[0]}`);
    }
  }

  // The contenders take turns, so that a machine whose speed drifts is slow for all of them alike.
  async function measureScene(scene: SteppedScene, contenders: Contender[]): Promise<void> {
    const tallies = contenders.map((contender) => ({ contender, taken: [] as StepFigures[], spentMs: 0 }));
    for (let run = 0; run < runs; run++) {
      for (const tally of tallies) {
        if (tally.spentMs > ENOUGH_MS || tally.taken.length < run) continue;
        const start = performance.now();
        await attempt(`${scene} on ${nameOf(tally.contender)}, run ${run + 1}`, async () =>
          tally.taken.push(await measureSteps(tally.contender, scene, options)),
        );
        tally.spentMs += performance.now() - start;
      }
    }
    for (const { contender, taken } of tallies) {
      if (taken.length > 0) results.steps.push({ scene, ...contender, ...medianOfEach(taken) });
    }
  }

  for (const scene of options.scenes) {
    await measureScene(
      scene,
      libraries.flatMap((library) => contendersOf(library, scene)),
    );
  }
  // Bun comes with OpenTUI's project.
  const canRun = ({ mode }: Contender): boolean =>
    starts > 0 && (mode !== 'bun' || libraries.includes('opentui'));
  for (const contender of libraries.flatMap((library) => contendersOf(library)).filter(canRun)) {
    await attempt(`start on ${nameOf(contender)}`, async () =>
      results.starts.push({ ...contender, ...(await measureStart(contender, starts)) }),
    );
  }
  for (const extra of options.extras) {
    await attempt(extra, async () => results.extras.push(...(await EXTRAS[extra](libraries))));
  }
  return results;
}
