import { builtinsPlugin } from './builtins.ts';
import { ENTRY_POINTS } from './entry-points.ts';
import { bundle } from './esbuild.ts';
import { reconcilerPlugin } from './reconciler.ts';
import { yogaPlugin } from './yoga.ts';

/**
 * Writes the entry points and the chunks that they share. tsconfig.json maps `inkpaw` to its source, so
 * the widgets reach it through a chunk, under whatever name the package is installed.
 */
export function bundleEntryPoints(outdir: string): Promise<string[]> {
  return bundle({
    entryPoints: ENTRY_POINTS,
    outdir,
    format: 'esm',
    splitting: true,
    plugins: [builtinsPlugin, reconcilerPlugin, yogaPlugin],
  });
}
