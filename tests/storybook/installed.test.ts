import { expect, onTestFinished, test } from 'vitest';
import { asInstalled, Project, pack } from '../support/project.ts';
import { F12, ONE_FILE } from './dev-project.ts';
import { COUNTER } from './story-project.ts';

const INSTALLING = { timeout: 300_000 };

async function install(
  dependencies: Record<string, string>,
  files: Record<string, string>,
): Promise<Project> {
  const project = await Project.create({ ...dependencies, ...asInstalled('react') });
  onTestFinished(() => project.remove());
  for (const [file, text] of Object.entries(files)) project.write(file, text);
  return project;
}

test('from the tarballs, a story is browsed, clicked, edited and reloaded', INSTALLING, async () => {
  const tarballs = { inkpaw: await pack(), 'inkpaw-storybook': await pack('storybook-terminal') };
  const project = await install(
    { ...tarballs, ...asInstalled('typescript', '@types/react', '@types/node') },
    COUNTER,
  );
  const browser = project.spawn('npx', ['--no', 'inkpaw-storybook']);
  await browser.waitFor('plums: 0 clicks');
  await browser.waitForMouse();
  browser.click('Apples');
  await browser.waitFor('apples: 0 clicks');
  browser.click('apples: 0');
  await browser.waitFor('apples: 1 clicks');
  browser.click({ x: 70, y: browser.find('label').y });
  browser.send('auce');
  await browser.waitFor('applesauce: 1 clicks');
  project.write('src/counter.tsx', COUNTER['src/counter.tsx'].replace('clicks', 'taps'));
  await browser.waitFor('applesauce: 1 taps');
  browser.click('q quit');
  expect(await browser.waitForExit()).toEqual({ code: 0, signal: 0 });

  const compilerOptions = { strict: true, noEmit: true, jsx: 'react-jsx', module: 'nodenext' };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions }));
  project.write('src/wrong.stories.tsx', COUNTER['src/counter.stories.tsx'].replace("'plums'", '1'));
  await expect(project.run('npx', ['--no', 'tsc'])).rejects.toThrow(
    /^[^(]*src\/wrong.stories.tsx\(11,[^(]*$/,
  );
});

test(
  'installed elsewhere, as by npx, it uses the project’s React, and its inkpaw named ink',
  INSTALLING,
  async () => {
    const tools = await install({ 'inkpaw-storybook': await pack('storybook-terminal') }, {});
    const asInk = Object.entries(COUNTER).map(([file, text]) => [file, text.replace("'inkpaw'", "'ink'")]);
    const project = await install({ ink: await pack() }, Object.fromEntries(asInk));
    const bin = `${tools.path}/node_modules/.bin/inkpaw-storybook`;
    expect(await project.run(bin, ['test'])).toContain('2 stories passed.');
    const browser = project.spawn(bin, []);
    await browser.waitFor('plums: 0 clicks');
    await browser.waitForMouse();
    browser.click('plums: 0');
    await browser.waitFor('plums: 1 clicks');
    await expect(tools.run(bin, ['test'])).rejects.toThrow('npm install inkpaw');
  },
);

test(
  'on React 18, inkpaw-dev refreshes and inspects an Ink app, and stories pass the matrix',
  INSTALLING,
  async () => {
    const project = await Project.create({
      ink: await pack(),
      'inkpaw-storybook': await pack('storybook-terminal'),
      react: '18.3.1',
    });
    onTestFinished(() => project.remove());
    const stories = Object.entries(COUNTER).map(([file, text]) => [file, text.replace("'inkpaw'", "'ink'")]);
    for (const [file, text] of [...stories, ['app.tsx', ONE_FILE]]) project.write(file, text);
    const app = project.spawn('npx', ['--no', 'inkpaw-dev', 'app.tsx', 'plums']);
    await app.waitFor('plums: 0 clicks');
    app.send('+');
    await app.waitFor('plums: 1 clicks');
    project.write('app.tsx', ONE_FILE.replace('since', 'after'));
    await app.waitFor('1 clicks after 0');
    app.send(F12);
    await app.waitFor(/App › Label › Text .*source +app.tsx:12/s);
    project.write('app.tsx', ONE_FILE.replace('{first}', '{missing}'));
    await app.waitFor(/missing is not defined.*app.tsx:12:/s);
    expect(app.text()).not.toContain('The above error');
    project.write('app.tsx', ONE_FILE);
    await app.waitFor('0 clicks since 0');
    expect(await project.run('npx', ['--no', 'inkpaw-storybook', 'test', '--matrix'])).toContain(
      '2 stories passed.',
    );
  },
);
