import { setImmediate, setTimeout } from 'node:timers';

// Copied now, since fake timers replace the module's exports as well as the globals.
const [immediately, later] = [setImmediate, setTimeout];

/** Resolves in the next turn of the event loop. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => immediately(resolve));

export const pause = (ms: number): Promise<void> => new Promise((resolve) => later(resolve, ms));

/** Milliseconds on the one clock that fake timers leave running. */
export const realNow = (): number => process.uptime() * 1000;
