import { expect, test } from 'vitest';
import { checkFile } from '../../scripts/tsc.ts';

test('a story knows its args from a component, from a meta or from their own type', async () => {
  expect(await checkFile('storybook-terminal/src/types.fixture.ts')).toBe('');
});
