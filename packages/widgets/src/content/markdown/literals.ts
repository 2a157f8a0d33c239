/**
 * Where CommonMark would eat characters that the writer meant to be read, these rules differ from it. Each takes
 * the source from the current position, and the text just before it.
 */

/** TeX between dollars, by Pandoc's rule so that prices are left alone, or between escaped brackets. */
const MATH =
  /^(?:\$\$[^$`]+\$\$|\$(?![\s\d])[^$`\n]*[^\s$`]\$(?![\w{(])|\\\([^`]{1,2000}?\\\)|\\\[[^`]{1,2000}?\\\])/;

const DUNDER_NAMES =
  /^__(?:init|main|name|all|file|dict|doc|str|repr|eq|hash|len|iter|next|call|new|del|enter|exit|slots|class|future|version|pycache|proto|tests|mocks|[gs]et(?:attr|item)?)__$/;

function math(source: string): string | undefined {
  const found = MATH.exec(source)?.[0];
  if (!found || /\]\(https?:/.test(found)) return undefined;
  // `\[1\]` is only a pair of escaped brackets, and `$HOME/**bold**$` is no formula.
  return (found[0] === '$' ? !found.includes('**') : /[\\^_={]/.test(found.slice(2, -2))) ? found : undefined;
}

/** Whoever leaves a backslash before a letter is not escaping: this is a path or a regular expression. */
function backslashes(source: string, before: string): string | undefined {
  if (source.startsWith('\\_(') && before.endsWith('¯')) return /^\\_\(.\)_/u.exec(source)?.[0];
  const rest = /^(?:(?!\*\*)[!-_a-~])+/.exec(source.slice(0, 300))?.[0] ?? '';
  const word = (/[!-~]*$/.exec(before)?.[0] ?? '') + rest;
  if (!/(?<!\\)\\[a-z]/i.test(word)) return undefined;
  // A last `*` after a name closes emphasis; after a backslash it is a wildcard.
  return rest.replace(/(?<=\w)[*_]\W*$/, '');
}

/** Products, powers and wildcards. */
function asterisks(source: string, before: string): string | undefined {
  const [, run = '', after = ''] = /^(\*+)(.{0,3})/.exec(source) ?? [];
  const followsOperand = /[A-Za-z\d)\]]$/.test(before);
  const isProduct = run === '*' && followsOperand && /^[\w(]/.test(after);
  const isPower = run === '**' && followsOperand && /^(?:-?\d|\(|[a-z]\b(?!\*))/.test(after);
  const isWildcard =
    /^\/\*/.test(after) ||
    (run === '*' && /^\.\w/.test(after)) ||
    (/[\w/.-]$/.test(before) && /^(?:\/|\.\w)/.test(after));
  return isProduct || isPower || isWildcard ? run : undefined;
}

/** `__init__.py` is a name. */
function underscores(source: string, before: string): string | undefined {
  const [, name, after] = /^(__[a-z]\w*?__)(\.\w|[(/])?/i.exec(source) ?? [];
  return name && (after || /[./]$/.test(before) || DUNDER_NAMES.test(name)) ? name : undefined;
}

/** One tilde is a range, a guess or a home folder. Only two strike out, and not between digits. */
function tildes(source: string, before: string): string | undefined {
  const run = /^~+/.exec(source)?.[0] ?? '';
  return run.length !== 2 || (/\d$/.test(before) && /^~~\d/.test(source)) ? run : undefined;
}

/** `handlers[name](event)` is a call. A link that touches a word has a target that looks like an address. */
function subscript(source: string, before: string): string | undefined {
  return /[\w\])]$/.test(before) ? /^\[[^[\]\s]+\](?=\([^/.#:()]*\))/.exec(source)?.[0] : undefined;
}

/** The text at the start of `source` that only looks like markup, if there is any. */
export function literalAt(source: string, before: string): string | undefined {
  switch (source[0]) {
    case '$':
      return math(source);
    case '\\':
      return math(source) ?? backslashes(source, before);
    case '*':
      return asterisks(source, before);
    case '_':
      return underscores(source, before);
    case '[':
      return subscript(source, before);
    case '~':
      return tildes(source, before);
    default:
      return undefined;
  }
}

/** A run of marks, text with no such run in it, and the same run again. */
const PAIRS = [
  /^(\*)(?![\s*])((?:`[^`]+`|\\.|[^*`\\]){1,2000})(?<![\s([])\*(?!\*)/,
  /^(\*{2,3})(?![\s*])((?:`[^`]+`|\\.|[^*`\\]|\*(?!\*)){1,2000})(?<![\s([])\1(?!\*)/,
  /^(~~)(?![\s~])((?:`[^`]+`|\\.|[^~`\\]|~(?!~)){1,2000})(?<!\s)~~(?!~)/,
  // A stray space inside the closing marks, unless they start something, as in `**a, **b`.
  /^(\*\*)(?![\s*])([^*`\n]{1,2000} )\*\*(?![*\w(/{[]| \d)/,
  // Only around Chinese or Japanese that ends in punctuation, since `报告_最终版_v2` is a name.
  /^(_{1,2})(?![\s_])([^_`\n]{0,2000}[。，：；！？、）」』》”])\1(?![_.\w])/,
];

/**
 * Emphasis at the start of `source`. CommonMark wants a space beside marks that touch punctuation, so
 * `**注意：**这` and `**Note:**this` are not bold there. Chinese, Japanese and Korean have no such spaces.
 */
export function pairAt(source: string): { mark: string; inside: string; isLiteral: boolean } | undefined {
  for (const pair of PAIRS) {
    const [raw, mark, inside] = pair.exec(source) ?? [];
    if (!raw || !mark || !inside) continue;
    // In `*p+*q`, the second asterisk starts something too.
    const isLiteral =
      mark === '*' && /^[A-Za-z\d]/.test(source.slice(raw.length)) && !/\P{ASCII}$/u.test(inside);
    return { mark, inside, isLiteral };
  }
  return undefined;
}

/** The length of a bare address. Chinese text and punctuation follow one with no space between. */
export function addressLength(address: string): number {
  const end = address.search(
    /[\u3000-\u303f\uff00-\uffef“”‘’…—]|(?<=[A-Za-z\d])[\u3040-\u9fff\uac00-\ud7af]/,
  );
  return end < 0 ? address.length : end;
}
