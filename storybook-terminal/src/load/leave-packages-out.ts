import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { isInstalled } from './paths.ts';
import { createResolver } from './resolver.ts';

const BARE = /^[^./]/;
const HOSTED = /^(ink|inkpaw|react)(\/|$)/;
const WIDGETS = 'inkpaw/widgets';
const RUNNABLE = /\.([cm]?js|node)$/;

/**
 * Only the project's own files are bundled, and so run afresh on each reload. Installed packages are left
 * to Node, which loads each once. The widgets hold no renderer, so tsconfig paths may lead to their source.
 */
export const leavePackagesOut: Plugin = {
  name: 'leave-packages-out',
  setup(build) {
    const asking = Symbol('asking');
    const ask = createResolver(build, asking);
    build.onResolve({ filter: BARE }, async (args) => {
      const { path, kind, pluginData } = args;
      if (pluginData === asking || isBuiltin(path)) return undefined;
      const isHosted = HOSTED.test(path);
      // Before Node 22.15, only `import` goes through the hook that leads to the host's copy.
      if (isHosted && kind === 'require-call')
        return { path: fileURLToPath(import.meta.resolve(path)), external: true };
      if (isHosted && path !== WIDGETS) return { path, external: true };
      const found = await ask(args);
      const isRunnable = RUNNABLE.test(found.path);
      if (isHosted) return found.path && !isRunnable ? undefined : { path, external: true };
      if (path === 'inkpaw-storybook' && !found.path)
        return { path: import.meta.resolve(path), external: true };
      if (!isRunnable || !isInstalled(found.path)) return undefined;
      return { path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href, external: true };
    });
  },
};
