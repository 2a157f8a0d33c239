import { formatFailure } from '../load/failure.ts';
import { shownPath } from '../load/paths.ts';
import { escapeMarkup } from '../markup.ts';
import type { Result } from './messages.ts';

const attributes = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join('');

const suiteName = ({ story, path }: Result): string => story?.title ?? shownPath(path);

function totals(results: readonly Result[]): Record<string, string | number> {
  const failed = results.filter((result) => result.failure);
  const errors = failed.filter((result) => !result.story).length;
  const time = results.reduce((sum, result) => sum + result.seconds, 0).toFixed(3);
  return { tests: results.length, failures: failed.length - errors, errors, time };
}

function testCase(result: Result): string[] {
  const { story, path, seconds, failure, output } = result;
  const own = {
    classname: suiteName(result),
    name: story?.name ?? 'loads',
    file: shownPath(path),
    time: seconds.toFixed(3),
  };
  const tag = story ? 'failure' : 'error';
  const message = attributes({ message: failure?.message.split('\n')[0] ?? '' });
  return [
    `    <testcase${attributes(own)}>`,
    ...(failure ? [`      <${tag}${message}>${escapeMarkup(formatFailure(failure))}</${tag}>`] : []),
    ...(output ? [`      <system-out>${escapeMarkup(output)}</system-out>`] : []),
    '    </testcase>',
  ];
}

/** A JUnit XML report, with a suite for each story file. */
export function junitReport(results: readonly Result[]): string {
  const suites = [...new Set(results.map(suiteName))].flatMap((name) => {
    const cases = results.filter((result) => suiteName(result) === name);
    return [
      `  <testsuite${attributes({ name, ...totals(cases) })}>`,
      ...cases.flatMap(testCase),
      '  </testsuite>',
    ];
  });
  const root = attributes({ name: 'stories', ...totals(results) });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${root}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}
