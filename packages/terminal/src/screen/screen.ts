import type { Output } from '../streams/output.ts';
import type { StreamName, Terminal } from '../types.ts';

/** A terminal's two outputs. */
export type Outputs = Readonly<Record<StreamName, Output>>;

/** How frames and printed text reach the outputs in one of the terminal's modes. */
export interface Screen
  extends Pick<
    Terminal,
    'originRow' | 'isBusy' | 'present' | 'presentText' | 'printStatic' | 'print' | 'clear'
  > {
  /** Steps aside for another program. */
  leave(): void;
  comeBack(): void;
  /** Leaves the last frame. `restoreModes` is called at the point where the shell's screen must be back. */
  close(restoreModes: () => void): void;
}

/** What else may write to the terminal, unseen. */
export interface OtherWriters {
  /** Whether it echoes keys, which may have moved the cursor since the last frame. */
  isEchoing(): boolean;
  /** Whether no child process has shared it. */
  isAlone(): boolean;
}
