import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../repository.ts';
import { withScratchFolder } from '../scratch-folder.ts';
import { tsc } from '../tsc.ts';
import { parsePage } from './page.ts';

/**
 * Type-checks each `ts` or `tsx` block of the pages as its own module, against the sources. A block
 * tagged `tsx fragment` is skipped. Errors name the page and its line.
 */
export async function findTypeErrors(root: string, pages: string[]): Promise<string[]> {
  const examples = pages.flatMap((page) =>
    parsePage(readFileSync(join(root, page), 'utf8'))
      .blocks.filter(({ tags }) => /^tsx?$/.test(tags[0] ?? '') && !tags.includes('fragment'))
      .map((block) => ({ page, ...block })),
  );
  if (examples.length === 0) return [];

  const errors = await withScratchFolder((folder) => {
    const files = examples.map(({ tags, code }, index) => {
      const file = `example-${index}.${tags[0]}`;
      writeFileSync(join(folder, file), code);
      return file;
    });
    const config = {
      extends: join(REPOSITORY, 'tsconfig.json'),
      compilerOptions: { moduleDetection: 'force' },
      files,
      include: [],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    return tsc(folder);
  });

  return errors
    .replace(/^example-(\d+)\.tsx?\((\d+),\d+\)/gm, (position, index: string, line: string) => {
      const example = examples[Number(index)];
      return example ? `${example.page}:${example.line + Number(line)}` : position;
    })
    .split('\n')
    .filter(Boolean);
}
