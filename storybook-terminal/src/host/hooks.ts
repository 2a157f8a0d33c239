import { fileURLToPath } from 'node:url';

interface ResolveContext {
  readonly parentURL?: string | undefined;
}

export interface HookSettings {
  /** The URL of the package.json of the project's inkpaw. */
  readonly manifest: string;
  /** Whether a package may import a TypeScript file of the project, as Pastel does its commands. */
  readonly runsApp: boolean;
}

const SHARED = /^(?:(ink|inkpaw)|react)(\/.*)?$/;
const PROJECT_SOURCE = /^(file:\/\/)?\/(?!.*\/node_modules\/).*\.([cm]?ts|[jt]sx)$/;
const IMPORTS_AT_RUN_TIME = /\/node_modules\/|\/inkpaw-storybook-[^/]+\/bundle\.mjs$/;

/** The global through which compiled code finds the modules that are running. */
export const GRAPH = Symbol.for('inkpaw-storybook.graph');

/** A URL whose `import()` gives a module of the project as it is now. It does so by being a thenable. */
export function importThroughGraph(path: string): string {
  const graph = `globalThis[Symbol.for('${GRAPH.description}')]`;
  const code = `export const then = (...handlers) => ${graph}.import(${JSON.stringify(path)}).then(...handlers);`;
  return `data:text/javascript,${encodeURIComponent(code)}`;
}

let settings: HookSettings;

export function initialize(given: HookSettings): void {
  settings = given;
}

/** Node's resolve hook: `inkpaw`, `ink` and `react` are the host's, whoever imports them. */
export function resolve<Result>(
  specifier: string,
  context: ResolveContext,
  next: (specifier: string, context?: ResolveContext) => Result,
): Result {
  if (settings.runsApp && PROJECT_SOURCE.test(specifier) && IMPORTS_AT_RUN_TIME.test(context.parentURL ?? ''))
    return next(
      importThroughGraph(specifier.startsWith('/') ? specifier : fileURLToPath(specifier)),
      context,
    );
  const [match, renderer, subpath = ''] = SHARED.exec(specifier) ?? [];
  if (!match) return next(specifier, context);
  // A package can import itself by the name in its manifest, whatever its folder is called.
  return next(renderer ? `inkpaw${subpath}` : specifier, { ...context, parentURL: settings.manifest });
}
