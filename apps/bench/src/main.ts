import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { measure } from './measure/run.ts';
import { profileSteps } from './measure/scenes.ts';
import { HELP, type Options, parseOptions } from './options.ts';
import { formatSelfTimes, selfTimes } from './report/self-time.ts';
import { formatResults } from './report/tables.ts';
import { prepare } from './setup/prepare.ts';
import { CACHE, REPOSITORY } from './setup/projects.ts';

// Progress goes to stderr, so that stdout can be saved as it is.
const log = (message: string): void => console.error(message);
const toJson = (value: unknown): string => JSON.stringify(value, null, 2);

async function profile(options: Options): Promise<string> {
  await prepare(['inkpaw'], log);
  const profiles = [];
  for (const scene of options.scenes) {
    log(`Profiling ${scene}`);
    const recording = await profileSteps(scene, options);
    const file = join(CACHE, `${scene}.cpuprofile`);
    writeFileSync(file, JSON.stringify(recording));
    profiles.push({ scene, file: relative(REPOSITORY, file), functions: selfTimes(recording) });
  }
  if (options.json) return toJson(profiles);
  return profiles
    .map(({ scene, file, functions }) => formatSelfTimes(`${scene} (${file})`, functions, options.steps))
    .join('\n\n');
}

async function benchmark(options: Options): Promise<string> {
  await prepare(options.libraries, log);
  const results = await measure(options, log);
  if (results.failures.length > 0) process.exitCode = 1;
  return options.json ? toJson(results) : formatResults(results);
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(HELP);
  else console.log(await (options.profile ? profile(options) : benchmark(options)));
} catch (error) {
  log((error as Error).message);
  process.exitCode = 1;
}
