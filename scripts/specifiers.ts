// Comments and other strings are matched too, so that an example inside one is passed over.
const TOKEN =
  /\/\*[\s\S]*?\*\/|\/\/.*|(\bfrom\s*|\bimport\s*\(?\s*|\brequire\(\s*)(['"])([^'"\n]+)\2|(['"])(?:\\.|(?!\4).)*\4/g;

/** Rewrites the module specifiers of a TypeScript file. */
export function replaceSpecifiers(source: string, replace: (specifier: string) => string): string {
  return source.replace(TOKEN, (token, keyword: string | undefined, quote: string, specifier: string) =>
    keyword ? `${keyword}${quote}${replace(specifier)}${quote}` : token,
  );
}

/** The modules that a TypeScript file imports, for values or for types. */
export function findSpecifiers(source: string): string[] {
  return [...source.matchAll(TOKEN)].flatMap((match) => match[3] ?? []);
}

/** `@scope/name` of `@scope/name/file.js`, `name` of `name/file.js`. */
export function packageName(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}
