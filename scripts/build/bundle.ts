import type { BuildOptions } from 'esbuild';
import { builtinsPlugin } from './builtins.ts';
import { ENTRY_POINTS, WORKERS } from './entry-points.ts';
import { bundle } from './esbuild.ts';
import { LazyLibraries } from './lazy-libraries.ts';
import { deferPatterns, WITHOUT_UNICODE_LITERALS } from './lazy-patterns.ts';
import { reactPlugin } from './react.ts';
import { yogaPlugin } from './yoga.ts';

/** esbuild escapes strings but not patterns, and one such character makes V8 hold a file at two bytes each. */
const toAscii = (code: string): string =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * Writes the entry points, the chunks that they share and the libraries that they load on first use.
 * tsconfig.json maps `inkpaw` to its source, so the widgets reach it through a chunk, under whatever name
 * the package is installed.
 */
export async function bundleEntryPoints(outdir: string): Promise<string[]> {
  const lazyLibraries = new LazyLibraries();
  const options: BuildOptions = {
    entryPoints: { ...ENTRY_POINTS, ...WORKERS },
    outdir,
    format: 'esm',
    splitting: true,
    supported: WITHOUT_UNICODE_LITERALS,
    plugins: [builtinsPlugin, reactPlugin, yogaPlugin, lazyLibraries.plugin],
  };
  const inputs = await bundle(options, (code) => toAscii(deferPatterns(code)));
  return [...inputs, ...(await lazyLibraries.write(outdir))];
}
