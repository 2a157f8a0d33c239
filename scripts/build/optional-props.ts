// With `exactOptionalPropertyTypes`, `color?: string` refuses `color={on ? 'red' : undefined}`. The sources
// are spared an `| undefined` on every optional prop, because it is added here to what is shipped.

const TOKEN = /\/\*[\s\S]*?\*\/|\/\/.*|(['"`])(?:\\.|(?!\1).)*\1|\?: ?|=>|\bextends\b|[<>()[\]{};,]/g;

/** The built-in `Partial` adds a bare `?`, so files that use it get this one in its place. */
const PARTIAL = 'type Partial<T> = { [Key in keyof T]?: T[Key] | undefined };\nexport {};\n';

/** The type after a `?:`, whose end has not been reached. */
interface OpenType {
  readonly depth: number;
  readonly start: number;
  /** A function type or a conditional type would swallow the union. */
  needsParentheses: boolean;
}

/** Lets every optional property of a declaration file be `undefined`. */
export function widenOptionalProps(declarations: string): string {
  const open: OpenType[] = [];
  let widened = '';
  let copied = 0;
  let depth = 0;
  for (const { 0: token, index } of declarations.matchAll(TOKEN)) {
    widened += declarations.slice(copied, index);
    copied = index + token.length;
    const type = open.at(-1)?.depth === depth ? open.at(-1) : undefined;
    if (type && (token === '=>' || token === 'extends')) type.needsParentheses = true;
    if (type && /^[;,>)\]}]$/.test(token)) {
      open.pop();
      const text = widened.slice(type.start).trimEnd();
      if (type.needsParentheses) widened = `${widened.slice(0, type.start)}(${text}) | undefined`;
      else if (!text.endsWith('| undefined')) widened = `${widened.trimEnd()} | undefined`;
    }
    widened += token;
    if (token.startsWith('?:')) open.push({ depth, start: widened.length, needsParentheses: false });
    else if (/^[<([{]$/.test(token)) depth++;
    else if (/^[>)\]}]$/.test(token)) depth--;
  }
  return widened + declarations.slice(copied) + (/\bPartial</.test(declarations) ? PARTIAL : '');
}
