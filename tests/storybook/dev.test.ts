import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_MODES } from '../support/pty.ts';
import { DEV_BIN, DevProject, F7, F8, F9, F12, MODULES, ONE_FILE } from './dev-project.ts';

const isRunning = (pid) => {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).includes('Z');
  } catch {
    return false;
  }
};

test('an app in one file keeps its state, starts once, and ends as it would alone', async () => {
  const project = new DevProject({ 'app.tsx': ONE_FILE });
  const app = await project.dev('--fruit plums: 0 clicks', ['app.tsx', '--fruit', 'plums']);
  app.send('+');
  await app.waitFor('1 clicks since 0, 1 keys');
  project.edit('app.tsx', 'since', 'after');
  await app.waitFor('1 clicks after 0, 1 keys');
  project.edit('app.tsx', 'clicks', 'taps');
  await app.waitFor('1 taps after 0');
  project.edit('app.tsx', 'STEP = 1;', "STEP = 10;\nconst UNIT = '!';");
  project.edit('app.tsx', 'keys<', 'keys{UNIT}<');
  await app.waitFor('1 keys!');
  app.send('+');
  await app.waitFor('11 taps after 0, 2 keys!');
  // Only the component whose hooks changed is mounted again.
  project.edit('app.tsx', 'const [first]', 'React.useRef();\n  const [first]');
  await app.waitFor('11 taps after 11');
  app.send('q');
  expect(await app.waitForExit()).toEqual({ code: 3, signal: 0 });
  expect(app.text()).toMatch(/^started\n--fruit plums: 11 taps after 11, \d keys!\ngoodbye$/);
  expect(app.modes()).toEqual(DEFAULT_MODES);
});

test('state, focus and scrolling outlive saves of every kind of module, and errors', async () => {
  const project = new DevProject(MODULES);
  const app = await project.dev('the end');
  await app.waitForMouse();
  app.click('Add');
  app.wheel('Row 1', 'down', 4);
  app.click('Name');
  app.send('an');
  await app.waitFor(/1 plums.*› an/s);
  const [firstRow] = /Row \d+/.exec(app.text());
  expect(firstRow).not.toBe('Row 0');
  project.edit('src/page.tsx', 'plums', 'pears');
  await app.waitFor('1 pears');
  project.edit('src/format.ts', 'Row', 'Line');
  await app.waitFor(firstRow.replace('Row', 'Line'));
  project.edit('src/words.json', 'Orchard', 'Garden');
  await app.waitFor('Garden');
  project.edit('src/footer.tsx', 'the end', 'the finish');
  project.edit('src/count.tsx', '[count, () =>', '[count * 100, () =>');
  await app.waitFor(/100 pears.*the finish/s);

  project.edit('src/page.tsx', 'useCount();', 'useCount(;');
  await app.waitFor(/100 pears.*src\/page.tsx:11:.*> 11 \| +const \[count, add\]/s);
  project.edit('src/page.tsx', 'useCount(;', 'useCount();\n  noun = extra + noun;');
  project.edit('src/page.tsx', 'import words', "import { extra } from './new/extra';\nimport words");
  await app.waitFor(/Could not resolve ".\/new\/extra".*src\/page.tsx:6:23.*> 6 \| import \{ extra/s);
  project.write('src/new/extra.ts', "export const extra = 'ripe ';");
  await app.waitFor('100 ripe pears');
  app.send('n');
  await app.waitFor('› ann');
  expect(app.text()).not.toMatch(/Line 0|Save a fix|estarted/);

  project.edit('src/page.tsx', 'extra + noun', 'missing + noun');
  await app.waitFor(/Garden.*missing is not defined.*src\/page.tsx:13:.*> 13 \| +noun = missing/s);
  project.edit('src/page.tsx', 'missing + noun', "'sweet ' + noun");
  await app.waitFor('0 sweet pears');
  project.edit('app.tsx', 'true }', 'true, maxFps: 60 }');
  await app.waitFor(/Restarted, because in app.tsx, the change affects\s+`render/);
  app.send('\x03');
  expect(await app.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect(app.modes()).toEqual(DEFAULT_MODES);
});

test('an app that fails to start, or throws in a handler, waits for the fix', async () => {
  const project = new DevProject({ 'app.tsx': ONE_FILE.replace('STEP = 1;', 'STEP = ;') });
  const app = await project.dev('save a fix');
  expect(app.text()).toContain('app.tsx:5:');
  project.edit('app.tsx', 'STEP = ;', 'STEP = 1;');
  await app.waitFor('0 clicks');
  app.send('+');
  await app.waitFor('1 clicks');
  project.edit('app.tsx', 'presses++', "presses++; if (input === '!') throw new Error('no room')");
  project.edit('app.tsx', 'clicks', 'taps');
  await app.waitFor('1 taps');
  app.send('!');
  await app.waitFor(/1 taps.*no room.*app.tsx:19:/s);
  app.send('\x1b');
  await app.waitFor(() => !app.text().includes('no room'));
  app.send('+');
  await app.waitFor('2 taps');
});

test('folders that go and come back, and files that turn up elsewhere, are followed', async () => {
  const word = (text) => `export const word = '${text}';`;
  const project = new DevProject({
    'tsconfig.json': MODULES['tsconfig.json'],
    'app.tsx': ONE_FILE.replace('{name}', '{word}').replace(
      'const STEP',
      "import { word } from '@/a/b/word';\nconst STEP",
    ),
    'src/a/b/word.ts': word('first'),
    'src/other/README': '',
  });
  const app = await project.dev('first: 0');
  app.send('+');
  await app.waitFor('first: 1');
  // As `git checkout` does.
  rmSync(join(project.path, 'src/a'), { recursive: true });
  project.write('src/a/b/word.ts', word('second'));
  await app.waitFor('second: 1');
  project.edit('src/a/b/word.ts', 'second', 'third');
  await app.waitFor('third: 1');
  renameSync(join(project.path, 'src/a'), join(project.path, 'src/moved'));
  await app.waitFor(/Could not resolve "@\/a\/b\/word".*app.tsx:5:/s);
  project.edit('app.tsx', 'a/b', 'other');
  await app.waitFor('Could not resolve "@/other/word"');
  project.write('src/other/word.ts', word('fourth'));
  await app.waitFor(() => /^started\nfourth: 1 clicks.*$/.test(app.text()));
});

test('a CommonJS app knows that it is the main module, and keeps its state', async () => {
  const project = new DevProject({
    'app.jsx': `const { render } = require('inkpaw');
const Counter = require('./ui/counter');
if (require.main === module) render(<Counter />);`,
    'ui/note.txt': 'noted',
    'ui/counter.js': `const { Text, useInput } = require('inkpaw');
const { useState } = require('react');
const note = require('node:fs').readFileSync(require.resolve('./note.txt'), 'utf8');
if (require.main === module) throw new Error('not the main module');
function Counter() {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return <Text>{note}: {count} clicks</Text>;
}
module.exports = Counter;`,
  });
  const app = await project.dev('noted: 0 clicks', ['app.jsx']);
  app.send('+');
  await app.waitFor('1 clicks');
  project.edit('ui/counter.js', 'clicks', 'taps');
  await app.waitFor('1 taps');
});

test('an app that draws on stderr has the tools too', async () => {
  const project = new DevProject({
    'app.tsx': ONE_FILE.replace('<App />', '<App />, { stdout: process.stderr }'),
  });
  const app = project.spawn('sh', ['-c', `"${process.execPath}" "${DEV_BIN}" app.tsx > answer`]);
  await app.waitFor('0 clicks');
  project.edit('app.tsx', '{first}', '{missing}');
  await app.waitFor(/missing is not defined.*Save a fix to carry on/s);
  project.edit('app.tsx', 'since {missing}', 'after {first}');
  await app.waitFor('0 clicks after 0');
});

test('a package that imports the project’s files itself gets them compiled and kept fresh', async () => {
  const project = new DevProject({
    'node_modules/router/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/router/index.js': `import { render } from 'ink';
import { createElement } from 'react';
export const run = async ({ url }) => render(createElement((await import(new URL('command.tsx', url))).default));`,
    'app.tsx': "import { run } from 'router';\nawait run(import.meta);",
    'command.tsx':
      "import { Text } from 'ink';\nexport default function Command() { return <Text>first</Text>; }",
  });
  const app = await project.dev('first');
  project.edit('command.tsx', 'first', 'second');
  await app.waitFor('second');
  // The app reads no keys, so Ctrl+C is the signal that it always was.
  app.send('\x03');
  expect((await app.waitForExit()).signal).toBe(2);
  expect(app.text()).toBe('second');
});

test.each([
  ['SIGINT', 'supervisor'],
  ['SIGTERM', 'supervisor'],
  ['SIGKILL', 'supervisor'],
  ['SIGKILL', 'app'],
])('%s to the %s restores the terminal, and leaves no process', async (signal, whom) => {
  const project = new DevProject({
    'app.tsx': `import { render, Text } from 'inkpaw';
render(<Text onClick={() => {}}>process {process.pid} runs</Text>, { alternateScreen: true });`,
  });
  // The shell keeps the terminal open, as a user's does.
  const app = project.spawn('sh', ['-c', `"${process.execPath}" "${DEV_BIN}" app.tsx; exec sleep 60`]);
  await app.waitFor('runs');
  await app.waitForMouse();
  const [pid] = /\d+/.exec(app.text());
  const supervisor = execFileSync('ps', ['-o', 'ppid=', '-p', pid], { encoding: 'utf8' }).trim();
  process.kill(Number(whom === 'app' ? pid : supervisor), signal);
  await app.waitFor(() => !app.text().includes('runs') && !isRunning(pid) && !isRunning(supervisor));
  expect(app.modes()).toEqual(DEFAULT_MODES);
});

test('outside raw mode, an app hears one Ctrl+C once', async () => {
  const project = new DevProject({
    'app.tsx': `import { render, Text } from 'inkpaw';
let interrupts = 0;
process.on('SIGINT', () => console.log('interrupt', ++interrupts));
setInterval(() => {}, 1000);
const App = () => <Text>first, after {interrupts}</Text>;
render(<App />);`,
  });
  const app = project.spawn('sh', ['-c', `exec "${process.execPath}" "${DEV_BIN}" app.tsx < /dev/null`]);
  await app.waitFor('first');
  app.send('\x03');
  await app.waitFor('interrupt 1');
  // The save reaches the app after the supervisor's word of the signal.
  project.edit('app.tsx', 'first', 'second');
  await app.waitFor('second, after 1');
});

test('the inspector names owners, source, box and props, and shows the console and frames', async () => {
  const app = await new DevProject(MODULES).dev('the end');
  await app.waitForMouse();
  const before = app.text();
  const [count, add] = [app.find('0 plums'), app.find('Add')];
  app.send(F12);
  await app.waitFor('Elements');
  expect(app.text().startsWith(before)).toBe(true);
  app.hover(count);
  await app.waitFor(
    /Page › Counter › Text .*source +src\/page.tsx:15.*Counter +src\/page.tsx:24 +noun="plums"/s,
  );
  app.send('u');
  await app.waitFor(/src\/page.tsx:13.*80×1 at 0,1 +padding 0 1.*paddingX=\{1\}/s);
  app.click(add);
  await app.waitFor(/Counter › Button.*pinned.*src\/page.tsx:14.*label="Add"/s);
  expect(app.text()).toContain('0 plums');
  app.click('Console');
  await app.waitFor('Console output shows here');
  app.click(add);
  await app.waitFor(/1 plums.*added 0/s);
  app.send(F8 + F7);
  await app.waitFor(/flash on.*total ms +layout +paint +write.*\d+\.\d\d/s);
  app.send(F12);
  await app.waitFor(() => app.text() === before.replace('0 plums', '1 plums'));
});

test('a recording is a new test that passes, until the app changes', async () => {
  const project = new DevProject({ ...MODULES, 'app.recording-1.test.mjs': '// mine' });
  project.link('inkpaw-storybook', 'storybook-terminal');
  const app = await project.dev('the end');
  await app.waitForMouse();
  app.click('Add');
  await app.waitFor('1 plums');
  app.send(F9);
  await app.waitFor(/0 plums.*the end.*Recording/s);
  await app.waitForMouse();
  app.click('Add');
  app.wheel('Row 1', 'down', 2);
  app.click({ x: 30, y: 2 });
  app.send("it's");
  await app.waitFor("› it's");
  app.send(F9);
  await app.waitFor('Saved app.recording-2.test.mjs');
  expect(project.read('app.recording-1.test.mjs')).toBe('// mine');
  expect(project.read('app.recording-2.test.mjs')).toContain(
    "await app.click({ role: 'button', name: 'Add' });",
  );
  const run = () =>
    project.run(process.execPath, ['--test', '--test-force-exit', 'app.recording-2.test.mjs']);
  expect(await run()).toContain('pass 1');
  project.edit('src/count.tsx', 'count + 1', 'count + 2');
  await expect(run()).rejects.toThrow('2 plums');
});

test.each([
  [[], /Give the file that calls render/],
  [['nowhere.tsx'], /There is no file "nowhere.tsx"/],
  [['--fast', 'app.tsx'], /Unknown option '--fast'/],
  [['app.tsx'], /app.tsx:1:/],
])('without a terminal, %j fails and says why', async (args, message) => {
  const project = new DevProject({ 'app.tsx': 'const = 1;' });
  await expect(project.run(process.execPath, [DEV_BIN, ...args])).rejects.toThrow(message);
});

test('classes, decorators, CommonJS, cycles, live bindings and odd names all run and refresh', async () => {
  const project = new DevProject({
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "jsx": "react" } }',
    'my app/é.tsx': `\ufeffimport { render, Text, useInput } from 'ink';
import { useState } from 'react';
import Anonymous from './anonymous.js';
import { Classic } from './classic';
import { even } from './even';
import legacy, { named } from './legacy.cjs';
import { bump, Level, store, total } from './store';
import note from './note.txt';

async function main() {
  await render(<App />).waitUntilExit();
}
function App() {
  const [count, setCount] = useState(0);
  useInput(() => { bump(); setCount(count + 1); });
  return <Text>😀 {count}/{total} <Anonymous /> <Classic /> {even(2)} {legacy.named}{named} {Level[0]} {store.tag} {note}</Text>;
}
void main();`.replaceAll('\n', '\r\n'),
    'my app/anonymous.js': 'export default () => <>nameless</>;',
    'my app/classic.tsx':
      "import { Component } from 'react';\nexport class Classic extends Component { render() { return 'old-style'; } }",
    'my app/even.ts':
      "import { odd } from './odd';\nexport const even = (n: number): string => (n ? odd(n - 1) : 'even');",
    'my app/odd.ts':
      "import { even } from './even';\nexport const odd = (n: number): string => (n ? even(n - 1) : 'odd');",
    'my app/legacy.cjs': "exports.named = 'cjs';",
    'my app/note.txt': 'noted',
    'my app/store.ts': `export enum Level { Low }
export let total = await Promise.resolve(0);
export function bump() { total += 1; }
const tagged = (target: any, key: string) => { target.tag = key; };
class Store { @tagged method() {} }
export const store: any = new Store();`,
  });
  const app = await project.dev('😀 0/0 nameless old-style even cjscjs Low method noted', ['my app/é.tsx']);
  app.send('+');
  await app.waitFor('1/1');
  for (const [file, old, next] of [
    ['anonymous.js', 'nameless', 'unnamed'],
    ['classic.tsx', 'old-style', 'classy'],
    ['legacy.cjs', "'cjs'", "'common'"],
    ['note.txt', 'noted', 'read'],
    ['store.ts', 'Low', 'High'],
    ['even.ts', "'even'", "'level'"],
    ['é.tsx', '😀', 'is'],
  ]) {
    project.edit(`my app/${file}`, old, next);
    await app.waitFor(next.replaceAll("'", ''));
  }
  project.edit('my app/store.ts', '+= 1', '+= 10');
  project.edit('my app/é.tsx', 'is {', 'now {');
  await app.waitFor('now 1/1');
  app.send('+');
  await app.waitFor('now 2/11 unnamed classy level commoncommon High method read');
  expect(app.text()).not.toContain('restarted');
});

test('an endless loop is ended by saving its fix', async () => {
  const project = new DevProject({ 'app.tsx': ONE_FILE });
  const app = await project.dev('0 clicks');
  project.edit('app.tsx', 'const { exit }', "writeFileSync('stuck', ''); for (;;);\nconst { exit }");
  project.edit('app.tsx', 'const STEP', "import { writeFileSync } from 'node:fs';\nconst STEP");
  await app.waitFor(() => existsSync(join(project.path, 'stuck')));
  project.write('app.tsx', ONE_FILE.replace('clicks', 'taps'));
  await app.waitFor(/because the app had stopped answering.*0 taps/s);
  app.send('q');
  expect((await app.waitForExit()).code).toBe(3);
  expect(app.modes()).toEqual(DEFAULT_MODES);
});
