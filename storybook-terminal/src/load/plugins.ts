import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Loader, type Plugin, transform } from 'esbuild';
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

/** Notes each file that is read or missed, even by a build that fails, and keeps `import.meta.url` true in it. */
export function readSources(inputs: Set<string>): Plugin {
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
        const [, language] = /^\.[cm]?([jt]sx?)$/.exec(extname(path)) ?? [];
        const source = language ? await readFile(path, 'utf8') : '';
        if (!NAMES_ITS_PATH.test(source)) return undefined;
        const [filename, folder] = [JSON.stringify(path), JSON.stringify(dirname(path))];
        const url = JSON.stringify(pathToFileURL(path).href);
        const define = {
          'import.meta.url': url,
          'import.meta.filename': filename,
          'import.meta.dirname': folder,
          __filename: filename,
          __dirname: folder,
        };
        const loader = (language === 'js' ? 'jsx' : language) as Loader;
        return transform(source, {
          loader,
          define,
          jsx: 'preserve',
          sourcemap: 'inline',
          sourcefile: path,
        }).then(
          ({ code }) => ({ contents: code, loader: 'jsx' as const }),
          // The build meets the same syntax error, and reports it as it does any other.
          () => undefined,
        );
      });
    },
  };
}
