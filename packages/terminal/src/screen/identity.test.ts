import { expect, test, vi } from 'vitest';
import { Identity } from './identity.ts';

// As under `script`, which passes on every variable.
vi.mock('../process/own-variables.ts', () => ({ withoutInherited: () => ({}) }));

test('an inherited name allows no erasing, but still warns of what harms that terminal', () => {
  const { habits } = new Identity({ can: { env: { TERM: 'foot' }, hasJobControl: true }, questions: {} });
  expect(habits).toMatchObject({ rewraps: false, isHarmedByInserting: true });
});
