import { rmSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_MODES } from '../support/pty.ts';
import { DevProject, F9 } from './dev-project.ts';
import { COUNTER, oneStory, StoryProject, textStories } from './story-project.ts';

const CTRL_G = '\x07';
const [DOWN, RIGHT] = ['\x1b[B', '\x1b[C'];

const PROBE = `import { Box, Text, useDrag, useInput, useMouse, useWindowSize } from 'inkpaw';
import { useRef, useState } from 'react';
function Probe() {
  const ref = useRef(null);
  const [heard, setHeard] = useState('');
  const hear = (word) => setHeard((old) => old + word + ' ');
  const { columns, rows } = useWindowSize();
  const { isOver } = useMouse(ref);
  useDrag(ref, { onEnd: ({ dx }) => hear('dragged' + dx) });
  useInput((input, key) => hear(key.tab ? 'tab' : key.escape ? 'escape' : key.ctrl ? '^' + input : input));
  return (
    <Box flexDirection="column" onWheel={({ deltaY }) => hear('wheel' + deltaY)}>
      <Text ref={ref}>handle {isOver ? 'over' : 'away'} {columns} by {rows}</Text>
      <Text>heard {heard}</Text>
    </Box>
  );
}
export default { component: Probe };
export const Default = { parameters: { columns: 40, rows: 4 } };`;

test('everything can be done by keyboard, and a story’s exit stays in the preview', async () => {
  const browser = await new StoryProject(COUNTER).browse('plums: 0 clicks');
  browser.send('/app');
  await browser.waitFor('apples: 0 clicks');
  expect(browser.text()).not.toContain('Plums');
  browser.send('\r\r');
  await browser.waitFor('leave the story');
  browser.send('+');
  await browser.waitFor('apples: 1 clicks');
  browser.send('q');
  await browser.waitFor('exited');
  browser.send(`${CTRL_G}2`);
  await browser.waitFor('onCount(1)');
  browser.send('r');
  await browser.waitFor('apples: 0 clicks');
  browser.send('3');
  await browser.waitFor(/counter.stories.tsx:12.*export const Apples/s);
  browser.send('1');
  await browser.waitFor('label');
  browser.send('\t');
  browser.send('/q');
  await browser.waitFor('apples/q: 0 clicks');
  browser.send('\x1b');
  await browser.waitFor('Enter interact');
  browser.send('0');
  await browser.waitFor('apples: 0 clicks');
  browser.send('z');
  await browser.waitFor(() => !browser.text().includes('Controls'));
  browser.send(RIGHT + DOWN);
  await browser.waitFor('37×5');
  browser.send('q');
  expect(await browser.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect(browser.modes()).toEqual(DEFAULT_MODES);
});

test('the story gets hovers, drags, the wheel, every key and its own size', async () => {
  const browser = await new StoryProject({ 'probe.stories.jsx': PROBE }).browse('handle away 40 by 4');
  const handle = browser.find('handle');
  browser.hover(handle);
  await browser.waitFor('handle over');
  browser.hover('Search');
  await browser.waitFor('handle away');
  browser.drag(handle, { x: handle.x - 10, y: handle.y });
  browser.wheel(handle, 'down');
  await browser.waitFor('heard dragged-10 wheel1');
  browser.send('q\t\x01');
  browser.paste('xy');
  browser.send('\x1b');
  await browser.waitFor(/wheel1 q tab \^a xy.*escape/s);
  const corner = browser.find('◢');
  browser.drag(corner, { x: corner.x + 5, y: corner.y + 2 });
  await browser.waitFor('45 by 6');
  browser.click('[ 45×6');
  await browser.waitFor('80×24');
  browser.click('80×24');
  await browser.waitFor('80 by 24');
  browser.send('\x1d');
  await browser.waitFor('leave the story');
  browser.send(CTRL_G);
  await browser.waitFor('Enter interact');
  browser.send('\t\t\t\t');
  await browser.waitFor('wider');
  browser.send('l'.repeat(10) + 'j'.repeat(10));
  await browser.waitFor('80×24 ◢');
});

test('the inspector shows the box, props and handlers under the pointer', async () => {
  const browser = await new StoryProject(COUNTER).browse('plums: 0 clicks');
  const { x, y } = browser.find('plums: 0');
  browser.click('Inspector');
  browser.click({ x: x - 1, y });
  await browser.waitFor('pinned');
  expect(browser.text()).toMatch(/Counter › Box.*src\/counter.tsx:13/s);
  expect(browser.text()).toMatch(
    /36×3 at 0,0 +padding 0 2 +border 1.*handlers onClick.*borderStyle="single"/s,
  );
  expect(browser.text()).toContain('plums: 0 clicks');
  browser.send(RIGHT);
  await browser.waitFor('"plums: 0 clicks"');
});

test('a syntax error or a throw shows its place, and the next save recovers', async () => {
  const project = new StoryProject(COUNTER);
  const source = COUNTER['src/counter.tsx'];
  const browser = await project.browse('apples: 0 clicks', ['--story', '*apples']);
  project.write('src/counter.tsx', source.replace('useState(0);', 'useState(0;'));
  await browser.waitFor('src/counter.tsx:5:');
  project.write('src/counter.tsx', source.replace('useApp();', 'missing();'));
  await browser.waitFor(/missing is not defined.*src\/counter.tsx:6:/s);
  project.write(
    'src/counter.tsx',
    source.replace('setCount(count + 1);', "setTimeout(() => { throw new Error('late'); });"),
  );
  await browser.waitFor('apples: 0 clicks');
  browser.click('apples: 0');
  await browser.waitFor(/late.*src\/counter.tsx:8:/s);
  project.write('src/counter.tsx', source.replace('clicks', 'taps'));
  await browser.waitFor('apples: 0 taps');
});

test('files that appear, go or lie outside the folder are followed', async () => {
  const project = new StoryProject({
    'stories/a.stories.tsx': textStories(
      'A',
      "import { word } from '../lib/word.ts';\nexport const Default = { args: { children: word } };",
    ),
    'lib/other.ts': '',
  });
  const browser = await project.browse('Could not resolve', ['stories']);
  project.write('lib/word.ts', "export const word = 'first';");
  await browser.waitFor('│first');
  project.write('lib/word.ts', "export const word = 'second';");
  await browser.waitFor('│second');
  project.write('stories/new/b.stories.tsx', oneStory('Newcomer', 'third'));
  await browser.waitFor('Newcomer');
  rmSync(join(project.path, 'stories/a.stories.tsx'));
  await browser.waitFor('│third');
});

test('play runs in the preview, and console output goes to the log and nowhere else', async () => {
  const stories =
    "console.log('loaded');\nexport const Default = { play: async ({ app }) => { console.warn('playing'); await app.advanceTime(5); } };";
  const browser = await new StoryProject({ 'a.stories.tsx': textStories('A', stories) }).browse('✓ played');
  browser.click('Log');
  await browser.waitFor(/loaded.*playing/s);
  browser.click('q quit');
  await browser.waitForExit();
  expect(browser.history()).toBe('');
});

test('a story with no size of its own follows the terminal, and closing that ends the browser', async () => {
  const browser = await new StoryProject({
    'probe.stories.jsx': PROBE.replace('columns: 40, rows: 4', ''),
  }).browse('53 by 11');
  browser.resize(70, 24);
  await browser.waitFor('43×11 ◢');
  browser.hangUp();
  // The kernel both ends the input and sends the signal, and either can be seen first.
  expect([
    { code: 0, signal: constants.signals.SIGHUP },
    { code: 0, signal: 0 },
  ]).toContainEqual(await browser.waitForExit());
});

test('SIGHUP alone ends the browser by that signal', async () => {
  const browser = await new StoryProject({ 'probe.stories.jsx': PROBE }).browse('40 by 4');
  browser.kill('SIGHUP');
  expect((await browser.waitForExit()).signal).toBe(constants.signals.SIGHUP);
});

test('a save keeps the state of a story, also across a syntax error, until its hooks change', async () => {
  const story = `export const Own = {
  render: () => {
    const [word, setWord] = useState('no');
    return <Text onClick={() => setWord('one')}>{word} press</Text>;
  },
};`;
  const project = new DevProject({
    ...COUNTER,
    'own.stories.tsx': `import { useState } from 'react';\n${textStories('Own', story)}`,
  });
  const browser = await project.browse('plums: 0 clicks');
  browser.click('plums: 0');
  await browser.waitFor('plums: 1 clicks');
  project.edit('src/counter.tsx', 'clicks', '{clicks');
  await browser.waitFor('Save a fix');
  project.edit('src/counter.tsx', '{clicks', 'taps');
  await browser.waitFor('plums: 1 taps');
  project.edit('src/counter.stories.tsx', "'plums'", "'pears'");
  await browser.waitFor('pears: 1 taps');

  browser.send(`${CTRL_G}]]`);
  await browser.waitFor('no press');
  browser.click('no press');
  await browser.waitFor('one press');
  project.edit('own.stories.tsx', 'press<', 'push<');
  await browser.waitFor('one push');
  project.edit('own.stories.tsx', 'const [word', 'useState();\n    const [word');
  await browser.waitFor('no push');
});

test('a recording is a new story, whose play leads to the same screen', async () => {
  const project = new StoryProject(COUNTER);
  const browser = await project.browse('plums: 0 clicks');
  browser.click('plums: 0');
  await browser.waitFor('plums: 1 clicks');
  browser.send(F9);
  await browser.waitFor(/recording.*plums: 0 clicks/s);
  browser.click('plums: 0');
  browser.send('++');
  await browser.waitFor('plums: 3 clicks');
  browser.send(F9);
  await browser.waitFor('Recording 1');
  expect(project.read('src/counter.recording-1.stories.tsx')).toContain(
    "await app.click('plums: 0 clicks');\n    await app.type('++');",
  );
  expect((await project.storybook(['test'])).output).toContain('3 stories passed.');
  expect(project.read('src/__screens__/forms-counter-recording-1--plums.txt')).toContain('plums: 3 clicks');
});

test('the toolbar shows a story on the terminals of the matrix, and the palette audits it', async () => {
  const browser = await new StoryProject({
    'a.stories.jsx': `import { Text, useTerminalColors, useWindowSize } from 'inkpaw';
export default { parameters: { columns: 50, rows: 2 } };
export const Default = () => <Text color="#dddddd" aria-label="spoken">is {useTerminalColors().scheme} at {useWindowSize().columns}</Text>;`,
  }).browse('at 50');
  const choose = async (from, label) => {
    browser.click(`[ ${from}`);
    await browser.waitFor('NO_COLOR');
    browser.click(label);
  };
  await choose('As here', 'Light');
  await browser.waitFor('is light at 50');
  browser.send('?');
  await browser.waitFor('Type a command');
  browser.send('audit\r');
  await browser.waitFor('contrast of 1.3:1');
  await choose('Light', '40 columns');
  await browser.waitFor('is dark at 40');
  await choose('40 columns', 'Screen reader');
  await browser.waitFor('│spoken');
});
