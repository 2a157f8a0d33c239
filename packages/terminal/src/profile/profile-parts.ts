import type { Clock } from '@inkpaw/input';
import type { Capabilities } from '../capabilities.ts';
import type { Asker } from '../input/terminal-input.ts';
import type { ModeKeeper } from '../modes/mode-keeper.ts';
import type { Output } from '../streams/output.ts';

/** What it takes to learn about a terminal, and to act on that. */
export interface ProfileParts {
  readonly can: Capabilities;
  readonly asker: Asker;
  readonly modes: Pick<ModeKeeper, 'set' | 'repeatProgress'>;
  readonly output: Output;
  readonly clock: Clock;
}
