import { parseArgs } from 'node:util';
import { EXTRAS, type Extra } from './measure/extras.ts';
import type { StepCounts } from './measure/scenes.ts';
import { SCRIPTS, type Script, type SteppedScene } from './scenes/scripts.ts';
import { LIBRARIES, type Library } from './setup/projects.ts';

export interface Options extends StepCounts {
  scenes: SteppedScene[];
  /** The most processes to measure for each scene and contender. */
  runs: number;
  /** How many starts to time; 0 when that scene is not chosen. */
  starts: number;
  extras: Extra[];
  libraries: Library[];
  json: boolean;
  profile: boolean;
  help: boolean;
}

const STEPPED_SCENES = Object.keys(SCRIPTS) as SteppedScene[];
const EXTRA_NAMES = Object.keys(EXTRAS) as Extra[];

export const HELP = `Usage: npm run --silent bench -- [options]

Runs the same React trees on each library in a 200×50 pseudo-terminal, and prints Markdown tables.
It needs Linux and micromamba. The first run installs the peers, Node 24 and Bun into apps/bench/.cache.

  --scenes LIST     What to measure, with commas; everything by default.
                    On each library: ${STEPPED_SCENES.join(', ')}, start
                    On inkpaw alone: ${EXTRA_NAMES.join(', ')}
  --libraries LIST  Any of ${LIBRARIES.join(', ')}; all by default.
  --warm-up N       Steps before measuring; 140 by default.
  --steps N         Measured steps; 140 by default.
  --runs N          Processes to take the median of in each scene; 5 by default. A library
                    that has spent 20 seconds on a scene is not run again.
  --starts N        Starts to take the median of; 9 by default.
  --json            Print the figures as JSON.
  --profile         Instead of measuring, profile inkpaw's measured steps: write a .cpuprofile
                    for each scene, and print the functions with the most self time.
  --help            Print this.

The exit code is 1 if a measurement failed, and 0 otherwise, even if a target is missed.`;

function choose<Name extends string>(flag: string, list: string | undefined, known: readonly Name[]): Name[] {
  const chosen: readonly string[] = list?.split(',') ?? known;
  const unknown = chosen.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`--${flag} takes ${known.join(', ')}, not "${unknown}".`);
  return known.filter((name) => chosen.includes(name));
}

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} takes a whole number from ${least}, not "${text}".`);
}

function checkCombination({ scenes, starts, extras, libraries, warmUp, steps, profile }: Options): void {
  for (const scene of scenes) {
    const { limit = Infinity }: Script = SCRIPTS[scene];
    if (warmUp + steps > limit)
      throw new Error(`The ${scene} scene lasts ${limit} steps, the warm-up included.`);
  }
  if (profile && scenes.length === 0) throw new Error(`--profile needs one of ${STEPPED_SCENES.join(', ')}.`);
  if (profile && !libraries.includes('inkpaw')) throw new Error('--profile is for inkpaw alone.');
  if (scenes.length + starts + extras.length === 0) throw new Error('Those scenes are for inkpaw alone.');
}

/** Reads the command line. Throws an error that names the flag at fault. */
export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      scenes: { type: 'string' },
      libraries: { type: 'string' },
      'warm-up': { type: 'string', default: '140' },
      steps: { type: 'string', default: '140' },
      runs: { type: 'string', default: '5' },
      starts: { type: 'string', default: '9' },
      json: { type: 'boolean', default: false },
      profile: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const chosen = choose('scenes', values.scenes, [...STEPPED_SCENES, 'start', ...EXTRA_NAMES]);
  const libraries = choose('libraries', values.libraries, LIBRARIES);
  const starts = wholeNumber('starts', values.starts, 1);
  const options: Options = {
    scenes: STEPPED_SCENES.filter((name) => chosen.includes(name)),
    starts: chosen.includes('start') ? starts : 0,
    extras: EXTRA_NAMES.filter((name) => chosen.includes(name) && libraries.includes('inkpaw')),
    libraries,
    warmUp: wholeNumber('warm-up', values['warm-up'], 0),
    steps: wholeNumber('steps', values.steps, 1),
    runs: wholeNumber('runs', values.runs, 1),
    json: values.json,
    profile: values.profile,
    help: values.help,
  };
  checkCombination(options);
  return options;
}
