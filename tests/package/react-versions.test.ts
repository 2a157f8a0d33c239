import { expect, onTestFinished, test } from 'vitest';
import { Project, pack } from '../support/project.ts';
import { compileCounter, expectCounterToWork } from './counter.ts';

// `npm run test:react` has the behaviour tests. These try the package itself, in both of React's builds.

const EVERY_ENTRY_POINT = `
  import { Layer, renderToString, Text } from 'inkpaw';
  import 'inkpaw/image';
  import 'inkpaw/testing';
  import { Button } from 'inkpaw/widgets';
  import { createElement, useLayoutEffect } from 'react';
  console.error = console.log;
  function Nested() {
    useLayoutEffect(() => void renderToString(null));
    return null;
  }
  console.log(renderToString(createElement(Button, null, 'Save')).match(/\\w+/)[0]);
  try {
    console.error = () => {};
    renderToString(createElement(Nested));
  } catch (error) {
    console.log(error.message.split(' ', 3).join(' '));
  }
  try {
    renderToString(createElement(Text, null, createElement(Layer)));
  } catch (error) {
    console.log(error.message.split(' ')[0]);
  }`;

test.each(['18.2.0', '19.1.0'])('an app runs on React %s', async (react) => {
  const project = await Project.create({ inkpaw: await pack(), react });
  onTestFinished(() => project.remove());
  await compileCounter(project, 'counter.js');
  project.write('all.js', EVERY_ENTRY_POINT);
  for (const NODE_ENV of ['development', 'production']) {
    await expectCounterToWork(project.spawn(process.execPath, ['counter.js'], { env: { NODE_ENV } }));
    expect(await project.run(process.execPath, ['all.js'], { NODE_ENV })).toBe(
      'Save\nrenderToString() can’t run\n<Layer>\n',
    );
  }
});

test('on React 17 the start fails with the version that is needed', async () => {
  const project = await Project.create({ react: '17.0.2' });
  onTestFinished(() => project.remove());
  await project.run('npm', ['install', '--force', '--prefer-offline', '--no-audit', await pack()]);
  for (const entry of ['inkpaw', 'inkpaw/widgets', 'inkpaw/testing', 'inkpaw/image']) {
    const program = `import('${entry}').catch((error) => console.log(error.stack))`;
    expect(await project.run(process.execPath, ['-e', program])).toBe(
      'Error: inkpaw needs React 18.2 or later, but this project has React 17.0.2.\n',
    );
  }
});
