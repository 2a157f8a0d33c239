// Redraws the pictures that the docs take from stories, which are named by a story's id.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { listFiles } from './list-files.ts';
import { REPOSITORY } from './repository.ts';

const PICTURE = /pictures\/([\w-]+--[\w-]+)\.svg/g;

process.chdir(REPOSITORY);
const pages = ['README.md', ...listFiles('docs').map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith('.md'),
);
const ids = new Set(
  pages.flatMap((page) => [...readFileSync(page, 'utf8').matchAll(PICTURE)].map(([, id]) => id)),
);
if (ids.size === 0) throw new Error('The docs show no picture of a story.');

const command = [
  'storybook-terminal/dist/bin.js',
  'export',
  'packages',
  '--out=docs/pictures',
  '--no-gallery',
];
const stories = [...ids].map((id) => `--story=${id}`);
process.exitCode = spawnSync(process.execPath, [...command, ...stories], { stdio: 'inherit' }).status ?? 1;
