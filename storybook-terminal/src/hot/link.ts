import type { ImportKind, OnResolveArgs, OnResolveResult, Plugin } from 'esbuild';
import { importThroughGraph } from '../host/hooks.ts';
import { createResolver } from '../load/resolver.ts';
import { SELF } from './instrument.ts';

/** What a bundle needs to know of the modules that are running. */
export interface Links {
  /** A running module's exports, unless this bundle is to run it again. */
  running(path: string): { readonly names: readonly string[]; readonly isCommonJs: boolean } | undefined;
  noteImport(importer: string, specifier: string, path: string, kind: ImportKind): void;
}

const JSX_RUNTIME = 'react/jsx-dev-runtime';
const [NAMED, LIVE, JSX] = ['hot-named', 'hot-live', 'hot-jsx'];

/** Leads imports of running modules to their present exports, so that a bundle holds only what is new. */
export function linkToRunning(links: Links): Plugin {
  return {
    name: 'link-to-running',
    setup(build) {
      // A module that `sideEffects: false` left out would be missing from the graph.
      build.initialOptions.ignoreAnnotations = true;
      const ask = createResolver(build, Symbol('asking'));
      const resolve = async (args: OnResolveArgs): Promise<OnResolveResult | undefined> => {
        const { path: specifier, kind, importer, pluginData } = args;
        if (pluginData || importer === '<stdin>') return undefined;
        if (specifier === SELF) return { path: importer };
        if (specifier === JSX_RUNTIME) return { path: specifier, namespace: JSX };
        const found = await ask(args);
        const { path, external, errors } = found;
        // esbuild then tries it, and reports it with its place or lets a `try` catch it.
        if (errors.length > 0) return undefined;
        if (external || found.namespace !== 'file')
          return { path, external, namespace: found.namespace || undefined };
        links.noteImport(importer, specifier, path, kind);
        if (kind === 'dynamic-import') return { path: importThroughGraph(path), external: true };
        const running = links.running(path);
        // Only a file that esbuild resolves itself is compiled with its tsconfig.
        return running && { path, namespace: running.isCommonJs ? LIVE : NAMED };
      };
      build.onResolve({ filter: /./, namespace: NAMED }, ({ importer }) => ({
        path: importer,
        namespace: LIVE,
      }));
      build.onResolve({ filter: /./, namespace: JSX }, ({ path }) => ({ path, external: true }));
      build.onResolve({ filter: /./, namespace: 'file' }, resolve);

      // esbuild reads a CommonJS module's properties at each use, which keeps an exported `let` live.
      build.onLoad({ filter: /./, namespace: LIVE }, ({ path }) => ({
        contents: `module.exports = $hot.exportsOf(${JSON.stringify(path)});`,
      }));
      // Listing the names makes importing one that is not there an error at compile time.
      build.onLoad({ filter: /./, namespace: NAMED }, ({ path }) => ({
        contents: `export { ${links
          .running(path)
          ?.names.map((name) => JSON.stringify(name))
          .join(', ')} } from 'live';`,
      }));
      build.onLoad({ filter: /./, namespace: JSX }, () => ({
        contents: `import * as runtime from '${JSX_RUNTIME}';
export const Fragment = runtime.Fragment, jsxDEV = $hot.notingSources(runtime.jsxDEV);`,
      }));
    },
  };
}
