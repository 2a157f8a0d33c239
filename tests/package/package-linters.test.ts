import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { pack, run } from '../support/project.ts';

const lint = (linter: string, args: string[]): Promise<string> =>
  run(REPOSITORY, join(REPOSITORY, 'node_modules/.bin', linter), args);

describe.each(['.', 'storybook-terminal'])('the tarball of "%s"', (folder) => {
  test('passes publint', async () => {
    await expect(lint('publint', ['--strict', await pack(folder)])).resolves.toBeTruthy();
  });

  test('has types that resolve as its code does', async () => {
    const args = [await pack(folder), '--profile', 'esm-only', '--no-definitely-typed'];
    await expect(lint('attw', args)).resolves.toBeTruthy();
  });
});
