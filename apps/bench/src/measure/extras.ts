// The figures that are measured for inkpaw alone, all with the default options of `render`.
import { execFileSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { CELL_COUNT, counter, listRow, times, VIEWPORT_ROWS } from '../scenes/content.ts';
import { moveTo, SCRIPTS, type Script, showsHovered, showsLines } from '../scenes/scripts.ts';
import { installedBytes } from '../setup/inventory.ts';
import { type Command, command, ENVIRONMENT } from '../setup/projects.ts';
import { chat } from './chat.ts';
import { takeSteps } from './scenes.ts';
import { median } from './statistics.ts';
import { Subject } from './subject.ts';

/** One figure, and the most that its target allows. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  limit?: number;
}

const IDLE_INPUTS = 31;
/** Several frames at the default rate, so that each input finds the app idle. */
const GAP_MS = 150;
const FLOOD_REPORTS = 3000;
const IDLE_SECONDS = 11;
const CLICKS_IN_BATCH = 200;
const BATCHES = 50;

const withDefaults = (scene: string): Command => command('inkpaw', 'inkpaw', scene, 'defaults');
const count = (amount: number): string => amount.toLocaleString('en-US');

function whenReady<Result>(
  program: Command,
  script: Script,
  use: (subject: Subject) => Promise<Result>,
): Promise<Result> {
  return Subject.run(program, async (subject) => {
    await subject.ready(script);
    return use(subject);
  });
}

function clickList(rowCount: number, batchSize: number): [Command, Script] {
  // Each click is on another row than the last, so none is a double click.
  const click = (index: number): string => {
    const report = `\x1b[<0;3;${((index * 7) % VIEWPORT_ROWS) + 2}`;
    return `${report}M${report}m`;
  };
  const rows = times(VIEWPORT_ROWS, (row) => listRow(rowCount / 2 + row));
  const script: Script = {
    input: (step) => times(batchSize, (index) => click(step * batchSize + index)).join(''),
    expect: (step) => showsLines([counter(step), ...rows]),
    usesMouse: true,
  };
  return [command('inkpaw', 'clicks', String(rowCount), String(batchSize)), script];
}

function latencyAfterIdle(input: string, program: Command, script: Script): Promise<Figure> {
  return whenReady(program, script, async (subject) => {
    const latencies: number[] = [];
    while (latencies.length < IDLE_INPUTS) {
      await pause(GAP_MS);
      latencies.push(...(await takeSteps(subject, script, latencies.length, 1)));
    }
    return {
      name: `${input} after idle is on screen, median`,
      value: median(latencies),
      unit: ' ms',
      limit: 3,
    };
  });
}

async function latency(): Promise<Figure[]> {
  return [
    await latencyAfterIdle('a key', withDefaults('leaf'), SCRIPTS.leaf),
    await latencyAfterIdle('a click', ...clickList(1000, 1)),
  ];
}

function flood(): Promise<Figure[]> {
  return whenReady(withDefaults('hover'), SCRIPTS.hover, async (subject) => {
    // Only the very last report goes to the last button: when that lights up, all were handled.
    const last = CELL_COUNT - 1;
    await pause(GAP_MS);
    const before = await subject.sample();
    const start = performance.now();
    for (let sent = 0; sent < FLOOD_REPORTS; await pause(1)) {
      const due = Math.min(FLOOD_REPORTS, performance.now() - start);
      while (sent < due) subject.send(moveTo(sent++ % last));
    }
    const backlogMs = await subject.step(moveTo(last), showsHovered(last));
    const load = ((await subject.sample()).cpuMs - before.cpuMs) / (performance.now() - start);
    return [
      { name: '1,000 motion reports a second: CPU', value: load * 100, unit: '% of a core' },
      // At 30 frames a second the last report may wait 33 ms for its frame.
      {
        name: '1,000 motion reports a second: the last is on screen',
        value: backlogMs,
        unit: ' ms',
        limit: 50,
      },
    ];
  });
}

function idle(): Promise<Figure[]> {
  return whenReady(withDefaults('hover'), SCRIPTS.hover, async (subject) => {
    await takeSteps(subject, SCRIPTS.hover, 0, 5);
    await pause(GAP_MS);
    const seconds: number[] = [];
    while (seconds.length < IDLE_SECONDS) {
      const before = subject.threadCpuMs();
      await pause(1000);
      seconds.push(subject.threadCpuMs() - before);
    }
    // V8 tidies its heap once or twice after any program falls quiet, so only the median is judged.
    const total = seconds.reduce((sum, cpuMs) => sum + cpuMs);
    return [
      { name: 'idle: CPU in the median second', value: median(seconds), unit: ' ms', limit: 0 },
      {
        name: `idle: CPU in the first ${IDLE_SECONDS} seconds, with V8’s garbage collection`,
        value: total,
        unit: ' ms',
      },
    ];
  });
}

function compareSizes(
  name: (size: string) => string,
  sizes: number[],
  values: number[],
  unit: string,
): Figure[] {
  return sizes.map((size, index) => ({ name: name(count(size)), value: values[index] as number, unit }));
}

const ratio = ([small = Number.NaN, large = Number.NaN]: number[]): number => large / small;

function growthOf(subject: string, verb: string, small: number): Figure[] {
  const sizes = [small, small * 10];
  const { runtime, args, cwd } = command('inkpaw', 'growth', subject, ...sizes.map(String));
  const durations = JSON.parse(execFileSync(runtime, args, { cwd, env: ENVIRONMENT, encoding: 'utf8' }));
  return [
    ...compareSizes((size) => `${verb} ${size} ${subject}`, sizes, durations, ' ms'),
    { name: `${verb} ten times the ${subject}`, value: ratio(durations), unit: '×', limit: 15 },
  ];
}

async function growth(): Promise<Figure[]> {
  return [...growthOf('nodes', 'mounting', 1000), ...growthOf('words', 'wrapping', 5000)];
}

async function transcript(): Promise<Figure[]> {
  const sizes = [200, 20_000];
  return ['scrolling', 'inline'].flatMap((place) =>
    ['appending', 'growing'].flatMap((change) => {
      const { runtime, args, cwd } = command('inkpaw', 'transcript', place, change, ...sizes.map(String));
      const output = execFileSync(runtime, args, { cwd, env: ENVIRONMENT, encoding: 'utf8' });
      const durations = JSON.parse(output);
      const name = (size: string): string => `${place}, ${change} among ${size} messages: renderTime`;
      return [
        ...compareSizes(name, sizes, durations, ' ms'),
        { name: name('a hundred times the'), value: ratio(durations), unit: '×', limit: 3 },
      ];
    }),
  );
}

function microsecondsPerClick(rowCount: number): Promise<number> {
  const [program, script] = clickList(rowCount, CLICKS_IN_BATCH);
  return whenReady(program, script, async (subject) => {
    await pause(GAP_MS);
    await takeSteps(subject, script, 0, BATCHES);
    const before = await subject.sample();
    await takeSteps(subject, script, BATCHES, BATCHES);
    return (((await subject.sample()).cpuMs - before.cpuMs) * 1000) / (BATCHES * CLICKS_IN_BATCH);
  });
}

async function hits(): Promise<Figure[]> {
  const sizes = [100, 10_000];
  const costs: number[] = [];
  for (const size of sizes) costs.push(await microsecondsPerClick(size));
  return [
    ...compareSizes((size) => `a click among ${size} nodes: CPU`, sizes, costs, ' µs'),
    { name: 'a click among a hundred times the nodes', value: ratio(costs), unit: '×', limit: 1.5 },
  ];
}

async function size(libraries: string[]): Promise<Figure[]> {
  const ours = {
    name: 'inkpaw and React, installed',
    value: installedBytes('inkpaw') / 1e6,
    unit: ' MB',
    limit: 6,
  };
  if (!libraries.includes('ink')) return [ours];
  return [ours, { name: 'Ink and React, installed', value: installedBytes('ink') / 1e6, unit: ' MB' }];
}

/** Each takes the libraries that are installed for this run. */
export const EXTRAS = { latency, flood, idle, growth, transcript, chat, hits, size };
export type Extra = keyof typeof EXTRAS;
