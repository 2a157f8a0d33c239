import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, test } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { compileCounter, expectCounterToWork } from '../package/counter.ts';
import { asInstalled, Project } from '../support/project.ts';

const UNTRACKED = new Set(['.git', '.cache', '.turbo', 'dist', 'node_modules']);
const hasGit = spawnSync('git', ['--version']).status === 0;

/** Commits a copy of the working tree, so that changes not yet committed are tested too. */
async function publishWorkingTree(): Promise<string> {
  const remote = new Project();
  onTestFinished(() => remote.remove());
  cpSync(REPOSITORY, remote.path, { recursive: true, filter: (path) => !UNTRACKED.has(basename(path)) });
  const withoutUserConfig = { GIT_CONFIG_GLOBAL: '/dev/null' };
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '--quiet', '--message', 'Copy']]) {
    await remote.run('git', args, withoutUserConfig);
  }
  return `git+${pathToFileURL(remote.path)}`;
}

test.runIf(hasGit)('installed from a git URL, it builds itself and runs', { timeout: 600_000 }, async () => {
  const project = await Project.create({ inkpaw: await publishWorkingTree(), ...asInstalled('react') });
  onTestFinished(() => project.remove());
  await compileCounter(project, 'counter.js');
  await expectCounterToWork(project.spawn(process.execPath, ['counter.js']));
});
