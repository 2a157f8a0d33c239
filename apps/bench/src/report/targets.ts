import type { SteppedScene } from '../scenes/scripts.ts';

export interface Target {
  /** How many times less CPU than each peer inkpaw must use. */
  ink?: number;
  opentui?: number;
  /** The aim beyond them: at most this many times the floor. */
  floor?: number;
  /** The most bytes a step. */
  bytes?: number;
}

export const TARGETS: Record<SteppedScene | 'start', Target> = {
  leaf: { ink: 15, opentui: 1.5, floor: 2, bytes: 60 },
  table: { ink: 5, opentui: 1.5 },
  scroll: { ink: 20, opentui: 1.5, floor: 2, bytes: 500 },
  scroll10k: { ink: 100, opentui: 2, floor: 2, bytes: 500 },
  hover: { ink: 15, opentui: 1.5 },
  stream: { ink: 5, opentui: 1.3, floor: 2 },
  append: { opentui: 5 },
  prepend: { opentui: 5 },
  resize: { opentui: 3 },
  page: { opentui: 4 },
  flex: { opentui: 1.5 },
  markdown: { opentui: 1.5 },
  typing: { opentui: 1.5 },
  'table-dev': { floor: 1.5 },
  'append-dev': { floor: 1.5 },
  start: { ink: 2.2, opentui: 1, floor: 2 },
};

/** The most of Ink's resident memory that inkpaw may use, in every scene. */
export const MEMORY_SHARE = 0.5;
