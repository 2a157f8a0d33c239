import { createRequire } from 'node:module';
import type { ChalkInstance } from 'chalk';

const ink = createRequire(import.meta.url).resolve('ink');

/** Ink's own copy of chalk, whose `level` decides the colours of `renderToString` in any environment. */
export const inkChalk: ChalkInstance = (await import(createRequire(ink).resolve('chalk'))).default;
inkChalk.level = 3;
