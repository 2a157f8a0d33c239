// Checks the examples and the links of README.md and docs/.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../list-files.ts';
import { report } from '../report.ts';
import { REPOSITORY } from '../repository.ts';
import { findTypeErrors } from './examples.ts';
import { findBrokenLinks } from './links.ts';

const docs = listFiles(join(REPOSITORY, 'docs')).map((file) => `docs/${file}`);
const pages = ['README.md', 'storybook-terminal/README.md', ...docs].filter(
  (page) => page.endsWith('.md') && existsSync(join(REPOSITORY, page)),
);

report(
  [
    ...pages.flatMap((page) => findBrokenLinks(REPOSITORY, page)),
    ...(await findTypeErrors(REPOSITORY, pages)),
  ],
  `The examples and links of ${pages.length} pages are sound.`,
);
