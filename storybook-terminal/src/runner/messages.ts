// What passes between the command and the process that runs the stories for it.
import { writeFileSync } from 'node:fs';
import type { ExportOptions, TestOptions } from '../cli/options.ts';
import type { Failure } from '../load/failure.ts';
import type { StoryContext } from '../types.ts';

export type StoryName = Pick<StoryContext, 'id' | 'title' | 'name'>;

/** A story, or else the loading of a file. */
export interface Subject {
  readonly path: string;
  readonly story?: StoryName;
}

export interface Verdict {
  readonly failure?: Failure;
  /** What was done for it, such as `snapshot written`. */
  readonly note?: string;
}

/** How a story went, or a file that did not load. */
export interface Result extends Subject, Verdict {
  readonly seconds: number;
  /** Its console output. */
  readonly output?: string;
}

export interface Job {
  readonly options: TestOptions | ExportOptions;
  /** What earlier processes got through, or died of. */
  readonly done: readonly Subject[];
}

export type Message =
  | { readonly kind: 'begin'; readonly subject: Subject }
  | { readonly kind: 'result'; readonly result: Result }
  | { readonly kind: 'stuck'; readonly reason: string }
  /** The run can't go on, for a reason that the user can put right. */
  | { readonly kind: 'refusal'; readonly reason: string }
  | { readonly kind: 'end' };

/** The file descriptor on which messages go, a line of JSON each. */
export const CHANNEL = 3;

export const encode = (message: Message): string => `${JSON.stringify(message)}\n`;

/** Synchronous, since the next story may never give the event loop another turn. */
export const send = (message: Message): void => writeFileSync(CHANNEL, encode(message));
