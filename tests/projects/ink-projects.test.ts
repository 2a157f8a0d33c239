import { expect, test } from 'vitest';
import { publishLocally } from './registry.ts';
import {
  compile,
  expectSameAfterSwitch,
  projectFrom,
  projectWith,
  type Step,
  switchToInkpaw,
} from './switch.ts';

const [DOWN, RIGHT, ENTER, ESCAPE, BACKSPACE] = ['\x1b[B', '\x1b[C', '\r', '\x1b', '\x7f'];
const SLOW = { timeout: 300_000 };

publishLocally();

test('emoj, on Ink 5 and React 18', SLOW, async () => {
  const project = await projectFrom('emoj@4.2.0');
  // It keeps its settings in a file, and Enter would write to the clipboard.
  const env = { HOME: project.path, XDG_CONFIG_HOME: project.path };
  await expectSameAfterSwitch(project, () => project.spawn('node', ['distribution/cli.js'], { env }), [
    ['', 'Relevant emojis'],
    ['unicorns', 'unicorns'],
    [BACKSPACE, /unicorn\n.*🦄/s],
    [RIGHT, '🦄'],
    [ESCAPE, '🦄'],
  ]);
});

test('@inkjs/ui, on Ink 5 and React 18', SLOW, async () => {
  const project = await projectWith({ '@inkjs/ui': '2.0.0', ink: '5.2.1', react: '18.3.1' });
  project.write('survey.js', compile('ink-ui'));
  const steps: Step[] = [
    ['', 'Your name'],
    ['Adam', 'Adam'],
    [BACKSPACE, /Ada$/],
    [ENTER, 'Question 2'],
    [DOWN, '❯ green'],
    [ENTER, 'Question 3'],
    [' ', 'red ✔'],
    [ENTER, 'Y/n'],
    ['y', 'Saved'],
  ];
  // Ink 5 gives two cells to a check mark, which terminals draw in one.
  const asInInk8 = (screen: string): string =>
    screen.replace(/✔ ( +\w+)( +│)?/g, (_, text, edge) => `✔${text}${edge ? ` ${edge}` : ''}`);
  await expectSameAfterSwitch(project, () => project.spawn('node', ['survey.js']), steps, { asInInk8 });
});

test('Pastel, on Ink 6 and React 19.1', SLOW, async () => {
  const project = await projectWith({ pastel: '4.0.1', ink: '6.2.3', react: '19.1.1', zod: '4' });
  project.write('commands/index.js', compile('pastel-command'));
  project.write(
    'cli.js',
    `import Pastel from 'pastel'; await new Pastel({ importMeta: import.meta }).run();`,
  );
  await expectSameAfterSwitch(project, () => project.spawn('node', ['cli.js', '--name', 'Ada']), [
    ['', 'Hello, Ada'],
    ['w', 'Waves: 1'],
    ['q', 'Waves: 1'],
  ]);
});

test('the prompts of @shopify/cli-kit, on Ink 6 and React 19.2', SLOW, async () => {
  const project = await projectFrom('@shopify/cli-kit@3.94.3');
  project.write('prompts.js', compile('shopify'));
  const env = { HOME: project.path, XDG_CONFIG_HOME: project.path, SHOPIFY_CLI_NO_ANALYTICS: '1' };
  await expectSameAfterSwitch(project, () => project.spawn('node', ['prompts.js'], { env, rows: 40 }), [
    ['', 'App name'],
    ['shops', 'shops'],
    [BACKSPACE, /shop[^s]/],
    [ENTER, 'cherry'],
    [DOWN, />\s+banana/],
    [ENTER, 'Search'],
    [DOWN, />\s+banana/],
    [ENTER, 'Deploy?'],
    ['y', 'shop, banana, banana, true'],
  ]);
});

test('ink-form inside fullscreen-ink, on Ink 4 and React 18', SLOW, async () => {
  const project = await projectWith({
    'fullscreen-ink': '0.1.0',
    'ink-form': '2.0.2',
    ink: '4.4.1',
    react: '18.3.1',
  });
  project.write('form.js', compile('form'));
  await expectSameAfterSwitch(project, () => project.spawn('node', ['form.js']), [
    ['', 'Your name'],
    [DOWN, 'Press enter to edit'],
    [ENTER, 'Press Enter to complete'],
    ['Ada', 'Ada'],
    [ENTER, 'Press enter to edit'],
    [DOWN, 'Submit'],
    [ENTER, '{"name":"Ada"}'],
  ]);
});

test('ink-scroll-view and ink-scroll-list, which ask for Ink 7, on React 19.2', SLOW, async () => {
  const addOns = { 'ink-scroll-list': '0.5.0', 'ink-scroll-view': '0.4.0' };
  const project = await projectWith({ ...addOns, ink: '7', react: '19.2.0' });
  project.write('lists.js', compile('lists'));
  const steps: Step[] = [
    ['', '> row 0'],
    [DOWN, '> row 3'],
    [DOWN, '> row 6'],
    ['\x03', '> row 6'],
  ];
  await expectSameAfterSwitch(project, () => project.spawn('node', ['lists.js']), steps, {
    needsOverride: true,
  });
});

test('tap, whose reporter depends on Ink 5 and React 18', SLOW, async () => {
  const project = await projectWith({ tap: '21.8.0' });
  project.write(
    'sums.test.js',
    "import t from 'tap';\nt.equal(1, 1, 'holds');\nt.same([1], [2], 'breaks');\n",
  );
  const report = async (): Promise<string> => {
    const tap = project.spawn('node_modules/.bin/tap', ['--disable-coverage', 'sums.test.js']);
    await tap.waitFor(() => tap.exitStatus?.code === 1, 120_000);
    return tap.history().replace(/[\d.]+m?s\b/g, 'TIME');
  };
  // tap counts on the second cell that Ink 5 gives to a cross.
  const onInk = (await report()).replaceAll('✖ ', '✖');
  expect(onInk).toContain('1 pass  1 fail');
  await switchToInkpaw(project, true);
  expect(await report()).toBe(onInk);
});
