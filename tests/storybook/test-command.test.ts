import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { oneStory, StoryProject, textStories } from './story-project.ts';

const SNAPSHOT = '__screens__/hello--default.txt';
const hello = (): StoryProject => new StoryProject({ 'hello.stories.tsx': oneStory('Hello', 'Hi') });

test('a missing snapshot fails in CI, is written elsewhere, and matches after a CRLF checkout', async () => {
  const project = hello();
  expect(await project.storybook(['test'], { CI: 'true' })).toEqual({
    status: 1,
    output: expect.stringContaining('snapshot is missing'),
  });
  expect(existsSync(join(project.path, SNAPSHOT))).toBe(false);
  expect(await project.storybook(['test'])).toEqual({
    status: 0,
    output: expect.stringContaining('snapshot written'),
  });
  expect(project.read(SNAPSHOT)).toBe(
    'inkpaw-storybook snapshot, format 1\nsize 20x3\n\n|Hi                  |\n\nend\n',
  );
  project.write(SNAPSHOT, `\ufeff${project.read(SNAPSHOT).replaceAll('\n', '\r\n')}`);
  expect(await project.storybook(['test'], { CI: 'true' })).toEqual({
    status: 0,
    output: '✓ Hello › Default\n\n1 story passed.\n',
  });
});

test('a change of text or of style alone fails with both screens, until --update', async () => {
  const project = hello();
  await project.storybook(['test']);
  project.write('hello.stories.tsx', oneStory('Hello', 'Ho'));
  expect(await project.storybook(['test'])).toEqual({
    status: 1,
    output: expect.stringMatching(/Expected:\s+- +0 \|Hi .*Actual:\s+\+ +0 \|Ho /s),
  });
  project.write(
    'hello.stories.tsx',
    textStories('Hello', "export const Default = { args: { children: 'Hi', color: 'red' } };"),
  );
  expect(await project.storybook(['test'], { NO_COLOR: '1' })).toEqual({
    status: 1,
    output: expect.stringContaining('+ row 0, 0-1: color=red'),
  });
  expect((await project.storybook(['test', '--update'])).status).toBe(0);
  expect(project.read(SNAPSHOT)).toContain('color=red');
});

test('--update removes a snapshot whose story is gone, and never touches one that it cannot read', async () => {
  const project = hello();
  await project.storybook(['test']);
  const newer = project.read(SNAPSHOT).replace('format 1', 'format 2');
  project.write('__screens__/gone--default.txt', project.read(SNAPSHOT));
  project.write('__screens__/newer--default.txt', newer);
  project.write(SNAPSHOT, newer);
  expect(await project.storybook(['test', '-u'])).toEqual({
    status: 1,
    output: expect.stringContaining('Upgrade inkpaw-storybook'),
  });
  expect([project.read(SNAPSHOT), project.read('__screens__/newer--default.txt')]).toEqual([newer, newer]);
  expect(existsSync(join(project.path, '__screens__/gone--default.txt'))).toBe(false);
});

test('time stands still until play moves it', async () => {
  const project = new StoryProject({
    'clock.stories.tsx': `import { Text, useAnimation } from 'inkpaw';
import { useEffect, useState } from 'react';
function Clock() {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((old) => old + 1), 10);
    return () => clearInterval(timer);
  }, []);
  return <Text>{ticks} {useAnimation({ interval: 10 }).frame} {new Date().toTimeString().slice(0, 8)}</Text>;
}
export default { component: Clock };
export const Still = { play: () => new Promise((resolve) => setTimeout(resolve, 100)) };
export const Moved = { play: ({ app }) => app.advanceTime(1000) };`,
  });
  expect((await project.storybook(['test'], { TZ: 'Asia/Tokyo' })).status).toBe(0);
  expect(project.read('__screens__/clock--still.txt')).toContain('|0 0 12:00:00 ');
  expect(project.read('__screens__/clock--moved.txt')).toContain('|100 100 12:00:01 ');
});

test('each kind of failure names its place, spares the other stories, and is in the JUnit report', async () => {
  const project = new StoryProject({
    'broken.stories.tsx': 'export default {};\nexport const = 1;',
    'faults.stories.tsx': textStories(
      'Faults',
      `export const Throws = { render: () => { throw new Error('no <data> & \\x07'); } };
export const Misses = { play: async ({ app }) => { console.log('looking'); await app.click('Nowhere'); } };
export const Exits = { play: () => process.exit(0) };
export const Strays = { play: async ({ app }) => { Promise.reject(new Error('stray')); await app.press('a'); } };
export const Fine = {};`,
    ),
  });
  const { status, output } = await project.storybook(['test', '--junit', 'reports/junit.xml']);
  expect(status).toBe(1);
  expect(output).toContain('at broken.stories.tsx:2:14');
  expect(output).toMatch(/✗ Faults › Throws.*at faults.stories.tsx:3:\d+.*> 3 \| export const Throws/s);
  expect(output).toMatch(/✗ Faults › Misses.*Nowhere.*at faults.stories.tsx:4:.*Console output:\s+looking/s);
  expect(output).toContain('The story called process.exit(0)');
  expect(output).toMatch(/✗ Faults › Strays\s+stray/);
  expect(output).toContain('1 story passed, 5 failed.');
  const report = project.read('reports/junit.xml');
  expect(report).toContain('<testsuites name="stories" tests="6" failures="4" errors="1"');
  expect(report).toContain('<failure message="no &lt;data&gt; &amp; \ufffd">');
});

test('a play that hangs times out', async () => {
  const project = new StoryProject({
    'a.stories.js': textStories('A', 'export const Hangs = { play: () => new Promise(() => {}) };'),
  });
  expect(await project.storybook(['test', '--timeout', '200'])).toEqual({
    status: 1,
    output: expect.stringContaining('did not finish in 200 ms'),
  });
});

test('a story that loops for ever, or kills its process, fails alone and by name', async () => {
  const project = new StoryProject({
    'a.stories.js': textStories(
      'A',
      `export const Before = {};
export const Spins = { render() { for (;;); } };
export const Dies = { play: () => process.kill(process.pid, 'SIGKILL') };
export const After = {};`,
    ),
    'b.stories.js': "process.kill(process.pid, 'SIGKILL');",
  });
  const { status, output } = await project.storybook(['test', '--timeout', '1500', '--junit', 'junit.xml']);
  expect(status).toBe(1);
  expect(output.match(/^[✓✗] \S+( › \w+)?/gm)).toEqual([
    '✗ b.stories.js',
    '✓ A › Before',
    '✗ A › Spins',
    '✗ A › Dies',
    '✓ A › After',
  ]);
  expect(output).toContain('a--spins is stuck in an endless loop');
  expect(project.read('junit.xml')).toContain('tests="5" failures="2" errors="1"');
});

test('--matrix fails on a throw or a finding in any setting, unless the story waives it', async () => {
  const project = new StoryProject({
    'a.stories.jsx': `import assert from 'node:assert/strict';
import { Box, Text, useIsScreenReaderEnabled, useTerminalFeatures } from 'inkpaw';
import { Button } from 'inkpaw/widgets';
let presses = 0;
export default { title: 'A' };
export const Plain = {
  render: () => <Button label="Go" onPress={() => presses++} />,
  play: async ({ app }) => { await app.click('Go'); assert.equal(presses, 1); },
};
export const Pale = { render: () => <Text color="#eeeeee">pale</Text> };
export const Waived = { ...Pale, parameters: { audit: { contrast: false } } };
export const Clicky = { render: () => <Text onClick={() => {}}>here</Text> };
export const Crowded = {
  render: () => <Box><Text>{'left '.repeat(7)}</Text><Box position="absolute" right={0}><Text>on the right</Text></Box></Box>,
};
export const Wide = { ...Crowded, parameters: { matrix: { narrow: false } } };
export const Throws = {
  render() {
    assert(useTerminalFeatures().colorLevel > 1, 'needs colours');
    assert(!useIsScreenReaderEnabled(), 'needs eyes');
    return null;
  },
};`,
  });
  expect((await project.storybook(['test'])).status).toBe(0);
  const { status, output } = await project.storybook(['test', '--matrix']);
  expect(status).toBe(1);
  expect(output.match(/^[✓✗] .*|\[[a-z\d, -]+\] [\w -]+/gm)).toEqual([
    '✓ A › Plain',
    '✗ A › Pale',
    '[light] contrast',
    '✓ A › Waived',
    '✗ A › Clicky',
    '[dark, light, 16-colors, no-color, narrow, screen-reader] mouse-only',
    '✗ A › Crowded',
    '[narrow] overlap',
    '✓ A › Wide',
    '✗ A › Throws',
    '[16-colors, no-color] AssertionError',
    '[screen-reader] AssertionError',
  ]);
});
