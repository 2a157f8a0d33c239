// Checks who may import whom.
import { readdirSync, readFileSync } from 'node:fs';
import { listFiles } from '../list-files.ts';
import { report } from '../report.ts';
import { REPOSITORY } from '../repository.ts';
import { findCircles } from './order.ts';
import { findViolations } from './rules.ts';

process.chdir(REPOSITORY);
const workspaces = ['packages', 'apps']
  .flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`))
  .concat('storybook-terminal');
const files = workspaces
  .flatMap((workspace) => listFiles(`${workspace}/src`).map((file) => `${workspace}/src/${file}`))
  .filter((file) => /\.[cm]?[jt]sx?$/.test(file));

const sources = new Map(files.map((file) => [file, readFileSync(file, 'utf8')]));

report(
  [...[...sources].flatMap(([file, source]) => findViolations(file, source)), ...findCircles(sources)],
  `The imports of ${files.length} files follow the layers.`,
);
