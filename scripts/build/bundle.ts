import { builtinsPlugin } from './builtins.ts';
import { ENTRY_POINTS, WORKERS } from './entry-points.ts';
import { bundle } from './esbuild.ts';
import { LazyLibraries } from './lazy-libraries.ts';
import { reactPlugin } from './react.ts';
import { yogaPlugin } from './yoga.ts';

/**
 * Writes the entry points, the chunks that they share and the libraries that they load on first use.
 * tsconfig.json maps `inkpaw` to its source, so the widgets reach it through a chunk, under whatever name
 * the package is installed.
 */
export async function bundleEntryPoints(outdir: string): Promise<string[]> {
  const lazyLibraries = new LazyLibraries();
  const inputs = await bundle({
    entryPoints: { ...ENTRY_POINTS, ...WORKERS },
    outdir,
    format: 'esm',
    splitting: true,
    // V8 looks up every `\p{…}` of a literal while it parses the file, even in code that never runs.
    supported: { 'regexp-unicode-property-escapes': false },
    plugins: [builtinsPlugin, reactPlugin, yogaPlugin, lazyLibraries.plugin],
  });
  return [...inputs, ...(await lazyLibraries.write(outdir))];
}
