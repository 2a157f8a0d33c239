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

export type StepResult = Contender & StepFigures & { scene: SteppedScene };
export type StartResult = Contender & StartFigures;

/** Everything that one run measured. */
export interface Results {
  hardware: string;
  versions: Record<string, string>;
  counts: StepCounts & { starts: number };
  steps: StepResult[];
  starts: StartResult[];
  extras: Figure[];
  /** One line for each measurement that gave no figure. */
  failures: string[];
}

const nameOf = ({ library, mode }: Contender): string => (mode ? `${library} (${mode})` : library);

/** Takes the chosen measurements one at a time. One that fails is noted, and the rest go on. */
export async function measure(options: Options, log: (message: string) => void): Promise<Results> {
  const { libraries, warmUp, steps, starts } = options;
  const results: Results = {
    hardware: describeHardware(),
    versions: installedVersions(libraries),
    counts: { warmUp, steps, starts },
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

  const contenders = libraries.flatMap(contendersOf);
  for (const scene of options.scenes) {
    // With no layout there is nothing for a pointer to hit.
    for (const contender of contenders.filter(({ library }) => library !== 'floor' || scene !== 'hover')) {
      await attempt(`${scene} on ${nameOf(contender)}`, async () =>
        results.steps.push({ scene, ...contender, ...(await measureSteps(contender, scene, options)) }),
      );
    }
  }
  for (const contender of starts > 0 ? contenders : []) {
    await attempt(`start on ${nameOf(contender)}`, async () =>
      results.starts.push({ ...contender, ...(await measureStart(contender, starts)) }),
    );
  }
  for (const extra of options.extras) {
    await attempt(extra, async () => results.extras.push(...(await EXTRAS[extra](libraries))));
  }
  return results;
}
