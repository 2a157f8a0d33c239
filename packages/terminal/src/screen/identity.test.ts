import { expect, onTestFinished, test, vi } from 'vitest';
import * as variables from '../process/own-variables.ts';
import { Identity } from './identity.ts';

test('an inherited name allows no erasing, but still warns of what harms that terminal', () => {
  // As under `script`, which passes on every variable.
  const spy = vi.spyOn(variables, 'withoutInherited').mockReturnValue({});
  onTestFinished(() => spy.mockRestore());
  const { habits } = new Identity({ can: { env: { TERM: 'foot' }, hasJobControl: true }, questions: {} });
  expect(habits).toMatchObject({ rewraps: false, isHarmedByInserting: true });
});
