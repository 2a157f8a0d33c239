interface ResolveContext {
  readonly parentURL?: string | undefined;
}

const SHARED = /^(?:(ink|inkpaw)|react)(\/.*)?$/;

let hostManifest: string;

/** Takes the URL of the package.json of the project's inkpaw. */
export function initialize(manifestUrl: string): void {
  hostManifest = manifestUrl;
}

/** Node's resolve hook: `inkpaw`, `ink` and `react` are the host's, whoever imports them. */
export function resolve<Result>(
  specifier: string,
  context: ResolveContext,
  next: (specifier: string, context?: ResolveContext) => Result,
): Result {
  const [match, renderer, subpath = ''] = SHARED.exec(specifier) ?? [];
  if (!match) return next(specifier, context);
  // A package can import itself by the name in its manifest, whatever its folder is called.
  return next(renderer ? `inkpaw${subpath}` : specifier, { ...context, parentURL: hostManifest });
}
