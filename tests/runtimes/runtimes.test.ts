import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compileCounter, expectCounterToWork } from '../package/counter.ts';
import { asInstalled, Project, pack } from '../support/project.ts';

const PLATFORM = `${process.platform}-${process.arch}`;

// The packages that hold the binaries of `node` and `bun`, which need no install script.
const NODE = `node-${PLATFORM.replace('darwin-arm64', 'bin-darwin-arm64')}`;
const BUN = `@oven/bun-${PLATFORM.replace('arm64', 'aarch64')}`;

test.each([
  { name: 'Node 20.19', source: `${NODE}@20.19.0`, binary: 'node', version: /^v20\.19\./ },
  { name: 'Node 22', source: `${NODE}@22`, binary: 'node', version: /^v22\./ },
  { name: 'Node 24', source: `${NODE}@24`, binary: 'node', version: /^v24\./ },
  { name: 'Bun', source: `${BUN}@1`, binary: 'bun', version: /^1\./ },
])('the packed package takes a click on $name', { timeout: 600_000 }, async ({ source, binary, version }) => {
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
});
