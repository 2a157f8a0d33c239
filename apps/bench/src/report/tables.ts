import type { Results, StepResult } from '../measure/run.ts';
import type { Contender } from '../measure/scenes.ts';
import { LIBRARIES, type Library } from '../setup/projects.ts';
import { ABSENT, formatNumber, judge, section } from './markdown.ts';
import { MEMORY_SHARE, TARGETS, type Target } from './targets.ts';

type Values = Partial<Record<Library, number>>;

const HEADER = ['scene', 'inkpaw', 'Ink', 'OpenTUI', 'floor'];
const RATIO_HEADER = [...HEADER, 'Ink ÷ inkpaw', 'OpenTUI ÷ inkpaw', 'inkpaw ÷ floor'];

/** Each library's result in the mode that costs it least. */
function best<Result extends Contender>(results: Result[], cost: (result: Result) => number): Result[] {
  const cheapestFirst = results.toSorted((a, b) => cost(a) - cost(b));
  return LIBRARIES.flatMap((library) => cheapestFirst.find((result) => result.library === library) ?? []);
}

function valuesOf<Result extends Contender>(results: Result[], read: (result: Result) => number): Values {
  return Object.fromEntries(results.map((result) => [result.library, read(result)]));
}

const divide = (a?: number, b?: number): number | undefined => (a === undefined || !b ? undefined : a / b);
const cells = (values: Values): string[] => LIBRARIES.map((library) => formatNumber(values[library]));

function ratioRow(name: string, values: Values, target: Target): string[] {
  return [
    name,
    ...cells(values),
    judge(divide(values.ink, values.inkpaw), '×', '≥', target.ink),
    judge(divide(values.opentui, values.inkpaw), '×', '≥', target.opentui),
    judge(divide(values.inkpaw, values.floor), '×', '≤', target.floor),
  ];
}

function stepSections(steps: StepResult[]): string[] {
  const scenes = [...new Set(steps.map(({ scene }) => scene))].map((scene) => {
    const results = steps.filter((result) => result.scene === scene);
    // The development floor counts as React ships it. What its tracks cost has a table of its own.
    return {
      scene,
      counted: best(
        results.filter(({ mode }) => mode !== 'plain'),
        ({ cpuMs }) => cpuMs,
      ),
    };
  });
  const cpu = scenes.map(({ scene, counted }) => [
    ...ratioRow(
      scene,
      valuesOf(counted, ({ cpuMs }) => cpuMs),
      TARGETS[scene],
    ),
    counted.find(({ library }) => library === 'ink')?.mode ?? ABSENT,
  ]);
  const bytes = scenes.map(({ scene, counted }) => {
    const { inkpaw, ink, opentui } = valuesOf(counted, (result) => result.bytes);
    return [scene, judge(inkpaw, '', '≤', TARGETS[scene].bytes), formatNumber(ink), formatNumber(opentui)];
  });
  const latency = scenes.map(({ scene, counted }) => {
    const slow = cells(valuesOf(counted, ({ latency95Ms }) => latency95Ms));
    const usual = cells(valuesOf(counted, ({ latencyMs }) => latencyMs));
    return [scene, ...usual.map((value, index) => (value === ABSENT ? value : `${value} / ${slow[index]}`))];
  });
  const memory = scenes.map(({ scene, counted }) => {
    const values = valuesOf(counted, ({ rssBytes }) => rssBytes / 1e6);
    return [scene, ...cells(values), judge(divide(values.inkpaw, values.ink), '×', '≤', MEMORY_SHARE)];
  });
  const tracks = steps
    .filter(({ mode }) => mode === 'plain')
    .map(({ scene, cpuMs }) => {
      const { inkpaw, floor } = valuesOf(
        scenes.find((other) => other.scene === scene)?.counted ?? [],
        (result) => result.cpuMs,
      );
      return [scene, formatNumber(floor), formatNumber(cpuMs), judge(divide(inkpaw, cpuMs), '×', '≤')];
    });
  return [
    ...section('CPU a step (ms)', [...RATIO_HEADER, 'Ink’s better mode'], cpu),
    ...section(
      'React’s performance tracks (ms)',
      ['scene', 'floor', 'floor without them', 'inkpaw ÷ that'],
      tracks,
    ),
    ...section('Bytes a step', HEADER.slice(0, -1), bytes),
    ...section('Latency, median / 95th percentile (ms)', HEADER, latency),
    ...section('Resident memory (MB)', [...HEADER, 'inkpaw ÷ Ink'], memory),
  ];
}

function startSection({ starts, counts }: Results): string[] {
  const onBun = starts.filter(({ library, mode }) => mode === 'bun' || library === 'opentui');
  const onNode = starts.filter((result) => !onBun.includes(result));
  const rows = Object.entries({ Node: onNode, Bun: onBun }).flatMap(([runtime, results]) =>
    Object.entries({ elapsed: 'elapsedMs', CPU: 'cpuMs' } as const).flatMap(([name, key]) => {
      const read = (result: Results['starts'][number]): number => result[key];
      return results.length > 0
        ? [ratioRow(`start on ${runtime}, ${name}`, valuesOf(best(results, read), read), TARGETS.start)]
        : [];
    }),
  );
  return section(`Start to first frame, median of ${counts.starts} (ms)`, RATIO_HEADER, rows);
}

/** The results as Markdown, with each target marked met or missed. */
export function formatResults(results: Results): string {
  const { hardware, counts, failures } = results;
  const versions = Object.entries(results.versions).map(([name, version]) => `${name} ${version}`);
  const extras = results.extras.map(({ name, value, unit, limit }) => [name, judge(value, unit, '≤', limit)]);
  return [
    [
      `- Hardware: ${hardware}`,
      `- Versions: ${versions.join(', ')}`,
      `- Steps: ${counts.steps} measured, after ${counts.warmUp} to warm up; the median of up to ${counts.runs} processes`,
    ].join('\n'),
    ...stepSections(results.steps),
    ...startSection(results),
    ...section('inkpaw with default options', ['measure', 'result'], extras),
    ...(failures.length > 0 ? ['### Failed', failures.map((failure) => `- ${failure}`).join('\n')] : []),
  ].join('\n\n');
}
