import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildFailure, type Plugin, transform } from 'esbuild';
import { isInstalled } from './paths.ts';

const BARE = /^[^./]/;
const HOSTED = /^(ink|inkpaw|react)(\/|$)/;
const WIDGETS = 'inkpaw/widgets';
const RUNNABLE = /\.([cm]?js|node)$/;
const MISSING_FILE = /^Could not resolve "(\..*)"$/;
const NAMES_ITS_PATH = /import\.meta|__dirname|__filename/;

/**
 * Only the project's own files are bundled, and so run afresh on each reload. Installed packages are left
 * to Node, which loads each once. The widgets hold no renderer, so tsconfig paths may lead to their source.
 */
export const leavePackagesOut: Plugin = {
  name: 'leave-packages-out',
  setup(build) {
    const asking = Symbol('asking');
    build.onResolve({ filter: BARE }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === asking || isBuiltin(path)) return undefined;
      const isHosted = HOSTED.test(path) && kind !== 'require-call';
      if (isHosted && path !== WIDGETS) return { path, external: true };
      const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: asking });
      const isRunnable = RUNNABLE.test(found.path);
      if (isHosted) return found.path && !isRunnable ? undefined : { path, external: true };
      if (path === 'inkpaw-storybook' && !found.path)
        return { path: import.meta.resolve(path), external: true };
      if (!isRunnable || !isInstalled(found.path)) return undefined;
      return { path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href, external: true };
    });
  },
};

/** Rewrites a source file. The result is JavaScript, with decorators left for esbuild. */
export type Rewrite = (path: string, source: string) => Rewritten;

export interface Rewritten {
  /** It may end in an inline source map. */
  readonly code: string;
  /** Free names in the code, and the expressions that they stand for. */
  readonly aliases?: Record<string, string>;
}

/** The syntax that a file may use, by its name, if it is a script at all. */
export function languageOf(path: string): 'jsx' | 'ts' | 'tsx' | undefined {
  const [, language] = /^\.[cm]?([jt]sx?)$/.exec(extname(path)) ?? [];
  return language === 'js' ? 'jsx' : (language as 'jsx' | 'ts' | 'tsx' | undefined);
}

/** `import.meta` as Node would make it for a file that was not bundled. */
function declareMeta(path: string): string {
  const [filename, url] = [JSON.stringify(path), JSON.stringify(pathToFileURL(path).href)];
  const { argv } = process;
  const fields = `url: ${url}, filename: ${filename}, dirname: ${JSON.stringify(dirname(path))}, main: ${argv[1] === path}`;
  const resolver = `(name) => (/^[./]/.test(name) ? new URL(name, ${url}).href : import.meta.resolve(name))`;
  return `const $importMeta = { ${fields}, resolve: ${resolver} };`;
}

/** Notes each file that is read or missed, even by a build that fails, and keeps `import.meta` true in it. */
export function readSources(inputs: Set<string>, rewrite?: Rewrite): Plugin {
  return {
    name: 'read-sources',
    setup(build) {
      build.onEnd(({ errors }) => {
        for (const { text, location } of errors) {
          const [, missing] = MISSING_FILE.exec(text) ?? [];
          if (missing && location) inputs.add(resolve(dirname(location.file), missing));
        }
      });
      build.onLoad({ filter: /./, namespace: 'file' }, async ({ path }) => {
        inputs.add(path);
        const loader = languageOf(path);
        if (!loader) return undefined;
        const source = await readFile(path, 'utf8');
        try {
          const { code, aliases = {} } = rewrite?.(path, source) ?? { code: source };
          if (!NAMES_ITS_PATH.test(code) && Object.keys(aliases).length === 0)
            return { contents: code, loader };
          const define = {
            ...aliases,
            'import.meta': '$importMeta',
            __filename: JSON.stringify(path),
            __dirname: JSON.stringify(dirname(path)),
          };
          const banner = code.includes('import.meta') ? declareMeta(path) : '';
          const options = { loader, define, banner, jsx: 'preserve', sourcemap: 'inline' } as const;
          return { contents: (await transform(code, { ...options, sourcefile: path })).code, loader };
        } catch (error) {
          const { errors } = error as Partial<BuildFailure>;
          if (!errors) throw error;
          return { errors };
        }
      });
    },
  };
}
