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
const bun = (project) => join(project.path, 'node_modules', BUN, 'bin/bun');

const TALL_TEXT = numbered('row', 40).join('\n');
const ENDS_BY_ITSELF = `import { render, Text } from 'inkpaw';
import { createElement } from 'react';
render(createElement(Text, null, ${JSON.stringify(TALL_TEXT)}));`;

test.each([
  { name: 'Node 20.19', binary: node('20.19'), version: /^v20\.19\./ },
  { name: 'Node 22', binary: node('22'), version: /^v22\./ },
  { name: 'Node 24', binary: node('24'), version: /^v24\./ },
  { name: 'Bun', packages: { [BUN]: '1' }, binary: bun, version: /^1\./ },
])('the packed package works on $name', { timeout: 600_000 }, async ({ packages, binary, version }) => {
  const project = await Project.create({ inkpaw: await pack(), ...packages, ...asInstalled('react') });
  onTestFinished(() => project.remove());
  const runtime = binary(project);
  expect(await project.run(runtime, ['--version'])).toMatch(version);

  await compileCounter(project, 'counter.js');
  await expectCounterToWork(project.spawn(runtime, ['counter.js']));

  writeFileSync(join(project.path, 'tall.mjs'), ENDS_BY_ITSELF);
  const app = project.spawn(runtime, ['tall.mjs']);
  expect(await app.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect([app.history(), app.modes()]).toEqual([TALL_TEXT, DEFAULT_MODES]);
});
