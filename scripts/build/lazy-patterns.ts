// V8 takes up to a millisecond to look up each `\p{…}` of a regular expression. It does so for a literal
// while it parses the file, and for a constant at the top of a file when that is imported. Most apps use few
// of ours, so the build has each one made when it is first used.

/** Has esbuild write every Unicode pattern as `new RegExp(…)`, which the parser passes over. */
export const WITHOUT_UNICODE_LITERALS = { 'regexp-sticky-and-unicode-flags': false };

const CONSTANT = /^var (\w+) = (new RegExp\(".*\\[pP]\{.*"\));$/gm;

/** Moves the making of each such constant to its uses. One that is passed on or exported stays as it is. */
export function deferPatterns(bundled: string): string {
  let code = bundled;
  for (const [declaration, name, making] of bundled.matchAll(CONSTANT)) {
    const use = new RegExp(`(?<![.\\w])${name}(?=\\.(test|exec|lastIndex)\\b)`, 'g');
    const mentions = code.replace(use, '').match(new RegExp(`\\b${name}\\b`, 'g'));
    if (mentions?.length !== 1) continue;
    code = code.replace(declaration, `var ${name};`).replace(use, () => `(${name} ??= ${making})`);
  }
  return code;
}
