import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installNode } from '../../apps/bench/src/setup/install-node.ts';
import { compileCounter, expectCounterToWork } from '../package/counter.ts';
import { asInstalled, Project, pack } from '../support/project.ts';
import { DEFAULT_MODES } from '../support/pty.ts';
import { numbered } from '../support/terminal-rig.ts';

// Bun's own package of its binary, which needs no install script.
const BUN = `@oven/bun-${process.platform}-${process.arch.replace('arm64', 'aarch64')}`;

const node = (version) => (project) => installNode(version, join(project.path, 'runtime'));
async function bun(project) {
  await project.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `${BUN}@1`]);
  return join(project.path, 'node_modules', BUN, 'bin/bun');
}

const TALL_TEXT = numbered('row', 40).join('\n');
const ENDS_BY_ITSELF = `import { render, Text } from 'inkpaw';
import { createElement } from 'react';
render(createElement(Text, null, ${JSON.stringify(TALL_TEXT)}));`;

test.each([
  { name: 'Node 20.19', install: node('20.19'), version: /^v20\.19\./ },
  { name: 'Node 22', install: node('22'), version: /^v22\./ },
  { name: 'Node 24', install: node('24'), version: /^v24\./ },
  { name: 'Bun', install: bun, version: /^1\./ },
])('the packed package works on $name', { timeout: 600_000 }, async ({ install, version }) => {
  const project = await Project.create({ inkpaw: await pack(), ...asInstalled('react') });
  onTestFinished(() => project.remove());
  const runtime = await install(project);
  expect(await project.run(runtime, ['--version'])).toMatch(version);

  await compileCounter(project, 'counter.js');
  await expectCounterToWork(project.spawn(runtime, ['counter.js']));

  writeFileSync(join(project.path, 'tall.mjs'), ENDS_BY_ITSELF);
  const app = project.spawn(runtime, ['tall.mjs']);
  expect(await app.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect([app.history(), app.modes()]).toEqual([TALL_TEXT, DEFAULT_MODES]);
});
