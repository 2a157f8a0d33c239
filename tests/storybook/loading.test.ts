import { expect, test } from 'vitest';
import { oneStory, StoryProject } from './story-project.ts';

test('stories are found in all four languages, but not where git or npm keeps them', async () => {
  const project = new StoryProject({
    '.git/HEAD': '',
    '.gitignore': 'built/\n',
    'src/a.stories.tsx': oneStory('A', 'a'),
    'src/deep/b.stories.ts': oneStory('B', 'b'),
    'src/c.stories.jsx': oneStory('C', 'c'),
    'src/d e.stories.js':
      "import { Text } from 'ink';\nexport default {};\nexport const Default = () => <Text>d</Text>;",
    'src/built/a.stories.js': oneStory('Ignored', ''),
    'src/node_modules/x/a.stories.js': oneStory('Installed', ''),
    'other/a.stories.js': oneStory('Outside', ''),
  });
  const { output } = await project.storybook(['test', 'src']);
  expect(output.match(/(?<=^[✓✗] ).*(?= ›)/gm)).toEqual(['A', 'C', 'd e', 'B']);
  expect(output).toContain('4 stories passed.');
});

test('tsconfig paths, the preview file, CommonJS and import.meta all work', async () => {
  const project = new StoryProject({
    'tsconfig.json':
      '{ "compilerOptions": { "jsx": "react", "paths": { "@/*": ["./src/*"] } } } // with a comment',
    'node_modules/shout/index.js':
      "exports.shout = (text) => text.toUpperCase() + require('node:path').posix.sep;",
    'src/data/name.txt': 'plum',
    'src/data/context.ts': `import { readFileSync } from 'node:fs';
import { createContext } from 'react';
export const name: string = readFileSync(new URL('./name.txt', import.meta.url), 'utf8');
export const Greeting = createContext('none');`,
    'src/legacy.cjs': "module.exports = require('shout').shout('old');",
    '.storybook/preview.tsx': `import { Greeting } from '@/data/context';
export default { decorators: [(Story) => <Greeting value="hello"><Story /></Greeting>] };`,
    'src/greeting.stories.tsx': `import { Text } from 'inkpaw';
import { use } from 'react';
import { shout } from 'shout';
import { Greeting, name } from '@/data/context';
import legacy from './legacy.cjs';
export default {};
export const Default = { render: () => <Text>{use(Greeting)} {shout(name)} {legacy}</Text> };`,
  });
  expect((await project.storybook(['test', 'src'])).output).toContain('1 story passed.');
  expect(project.read('src/__screens__/greeting--default.txt')).toContain('|hello PLUM/ OLD/ ');
});

test('a throw in a file that reads import.meta keeps its line', async () => {
  const project = new StoryProject({
    'lib/data.ts': 'type Unused = 1;\n\n\nthrow new Error(import.meta.url);',
    'a.stories.ts': "import './lib/data.ts';",
  });
  expect((await project.storybook(['test'])).output).toContain('at lib/data.ts:4:');
});

test('two files with one title are both named', async () => {
  const project = new StoryProject({
    'a.stories.tsx': oneStory('Same', 'a'),
    'b.stories.tsx': oneStory('Same', 'b'),
  });
  expect(await project.storybook(['test'])).toEqual({
    status: 1,
    output: expect.stringContaining(
      'Duplicate title "Same" in a.stories.tsx and b.stories.tsx. Give each file its own title.',
    ),
  });
});

test.each([
  [['--help'], 0, /\[folder\] +Browse.*test \[folder\].*export \[folder\]/s],
  [['test', 'empty'], 2, /No stories found.*save this as hello.stories.tsx/s],
  [['test', 'nowhere'], 2, /There is no folder "nowhere"\. Give the folder/],
  [[], 2, /Browsing needs a terminal.*inkpaw-storybook test/],
  [['export'], 2, /--out pictures/],
  [['--update'], 2, /--update is an option of "inkpaw-storybook test"/],
  [['test', '--fast'], 2, /Unknown option '--fast'.*--help/],
  [['test', '--story', 'nope'], 2, /No story has the id "nope". Ids look like a--default/],
])('%j says what to do', async (args, status, message) => {
  const project = new StoryProject({ 'a.stories.tsx': oneStory('A', 'a'), 'empty/notes.txt': '' });
  expect(await project.storybook(args)).toEqual({ status, output: expect.stringMatching(message) });
});
