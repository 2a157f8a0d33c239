import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compileCounter, expectCounterToWork } from '../package/counter.ts';
import { asInstalled, Project, pack } from '../support/project.ts';
import { DEFAULT_MODES } from '../support/pty.ts';
import { numbered } from '../support/terminal-rig.ts';

const PLATFORM = `${process.platform}-${process.arch}`;

// The packages that hold the binaries of `node` and `bun`, which need no install script.
const NODE = `node-${PLATFORM.replace('darwin-arm64', 'bin-darwin-arm64')}`;
const BUN = `@oven/bun-${PLATFORM.replace('arm64', 'aarch64')}`;

const TALL_TEXT = numbered('row', 40).join('\n');
const ENDS_BY_ITSELF = `import { render, Text } from 'inkpaw';
import { createElement } from 'react';
render(createElement(Text, null, ${JSON.stringify(TALL_TEXT)}));`;

test.each([
  { name: 'Node 20.19', source: `${NODE}@20.19.0`, binary: 'node', version: /^v20\.19\./ },
  { name: 'Node 22', source: `${NODE}@22`, binary: 'node', version: /^v22\./ },
  { name: 'Node 24', source: `${NODE}@24`, binary: 'node', version: /^v24\./ },
  { name: 'Bun', source: `${BUN}@1`, binary: 'bun', version: /^1\./ },
])('the packed package works on $name', { timeout: 600_000 }, async ({ source, binary, version }) => {
  const project = await Project.create({
    inkpaw: await pack(),
    runtime: `npm:${source}`,
    ...asInstalled('react'),
  });
  onTestFinished(() => project.remove());
  const runtime = join(project.path, 'node_modules/runtime/bin', binary);
  expect(await project.run(runtime, ['--version'])).toMatch(version);

  await compileCounter(project, 'counter.js');
  await expectCounterToWork(project.spawn(runtime, ['counter.js']));

  writeFileSync(join(project.path, 'tall.mjs'), ENDS_BY_ITSELF);
  const app = project.spawn(runtime, ['tall.mjs']);
  expect(await app.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect([app.history(), app.modes()]).toEqual([TALL_TEXT, DEFAULT_MODES]);
});
