import { readFile } from 'node:fs/promises';
import { SourceMap } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildFailure, type Location, type Plugin, transform } from 'esbuild';

const MISSING_FILE = /^Could not resolve "(\..*)"$/;
const NAMES_ITS_PATH = /import\.meta|__dirname|__filename|require\.(main|resolve)/;
/** Overrides a tsconfig's `"jsx": "react"`, so that tests, like Fast Refresh, need no import of React. */
const AUTOMATIC_JSX = '\n// @jsxRuntime automatic\n';
const INLINE_MAP = /sourceMappingURL=data:application\/json;base64,(\S+)\s*$/;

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

/** Gives a file the `import.meta`, `__dirname` and the like that Node would, were it not bundled. */
async function keepItsPath(path: string, { code, aliases }: Rewritten): Promise<string> {
  const [filename, folder, url] = [path, dirname(path), pathToFileURL(path).href].map((each) =>
    JSON.stringify(each),
  );
  const isMain = process.argv[1] === path;
  const resolver = `(name) => (/^[./]/.test(name) ? new URL(name, ${url}).href : import.meta.resolve(name))`;
  const meta = `const $importMeta = { url: ${url}, filename: ${filename}, dirname: ${folder}, main: ${isMain}, resolve: ${resolver} };`;
  const ownRequire = `const $require = process.getBuiltinModule('module').createRequire(${url});`;
  const result = await transform(code, {
    loader: languageOf(path),
    define: {
      ...aliases,
      'import.meta': '$importMeta',
      'require.main': isMain ? 'module' : '$require.main',
      'require.resolve': '$require.resolve',
      __filename: `${filename}`,
      __dirname: `${folder}`,
    },
    banner: (code.includes('import.meta') ? meta : '') + (code.includes('require.') ? ownRequire : ''),
    jsx: 'preserve',
    sourcemap: 'inline',
    sourcefile: path,
  });
  return result.code;
}

/** esbuild places an error in the code that it was given. This moves it to the source. */
function traceBack(location: Location, code: string): void {
  const [, map] = INLINE_MAP.exec(code) ?? [];
  if (!map) return;
  const found = new SourceMap(JSON.parse(Buffer.from(map, 'base64').toString())).findEntry(
    location.line - 1,
    location.column,
  );
  if ('originalLine' in found)
    Object.assign(location, { line: found.originalLine + 1, column: found.originalColumn });
}

/** Reads the project's files for a build, and notes each that is read or missed, even if the build fails. */
export function readSources(inputs: Set<string>, rewrite?: Rewrite): Plugin {
  return {
    name: 'read-sources',
    setup(build) {
      const given = new Map<string, string>();
      build.onEnd(({ errors }) => {
        for (const { text, location } of errors) {
          if (!location) continue;
          traceBack(location, given.get(resolve(location.file)) ?? '');
          const [, missing] = MISSING_FILE.exec(text) ?? [];
          if (missing) inputs.add(resolve(dirname(location.file), missing));
        }
      });
      build.onLoad({ filter: /./, namespace: 'file' }, async ({ path }) => {
        inputs.add(path);
        const loader = languageOf(path);
        if (!loader) return undefined;
        const source = await readFile(path, 'utf8');
        try {
          const rewritten = rewrite?.(path, source) ?? { code: source };
          const isPlain =
            !NAMES_ITS_PATH.test(rewritten.code) && Object.keys(rewritten.aliases ?? {}).length === 0;
          const contents = isPlain ? rewritten.code : await keepItsPath(path, rewritten);
          given.set(path, contents);
          return { contents: source.includes('@jsx') ? contents : contents + AUTOMATIC_JSX, loader };
        } catch (error) {
          const { errors } = error as Partial<BuildFailure>;
          if (!errors) throw error;
          return { errors };
        }
      });
    },
  };
}
