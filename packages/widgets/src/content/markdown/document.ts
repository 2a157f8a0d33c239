import { getDefaults, Lexer, type Links, type MarkedToken, type Token } from 'marked';
import { cleanPaste } from '../../text-fields/model/clean-paste.ts';

/** Parsed Markdown, with what it takes to parse more of it cheaply. */
export interface MarkdownDocument {
  readonly source: string;
  readonly tokens: readonly MarkedToken[];
  readonly links: Links;
}

/** More text can change the last block, and join it to the one before: a second list item does. */
const OPEN_BLOCKS = 2;

/** With no extensions, the lexer makes no tokens but its own. */
export const known = (tokens: readonly Token[] | undefined): readonly MarkedToken[] =>
  (tokens ?? []) as readonly MarkedToken[];

function lex(source: string, links: Links): Pick<MarkdownDocument, 'tokens' | 'links'> {
  const lexer = new Lexer(getDefaults());
  Object.assign(lexer.tokens.links, links);
  try {
    const tokens = lexer.lex(source);
    return { tokens: known(tokens), links: tokens.links };
  } catch (error) {
    // Nesting thousands deep overflows the lexer's stack. It is still worth reading as plain text.
    if (!(error instanceof RangeError)) throw error;
    return { tokens: [{ type: 'text', raw: source, text: source }], links };
  }
}

/** The leading tokens that no further text can change, and that `source` still starts with. */
function finishedTokens({ tokens }: MarkdownDocument, source: string): MarkedToken[] {
  let offset = 0;
  const end = tokens.findIndex(({ raw }) => {
    offset += raw.length;
    return !source.startsWith(raw, offset - raw.length);
  });
  const finished = tokens.slice(0, end < 0 ? undefined : end);
  for (let open = 0; finished.length > 0 && (open < OPEN_BLOCKS || finished.at(-1)?.type !== 'space'); ) {
    if (finished.pop()?.type !== 'space') open++;
  }
  return finished;
}

const isSame = (one: object, other: object): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Parses only what follows the finished blocks of `previous`. Blocks that are the same keep their tokens. */
export function parseDocument(text: string, previous?: MarkdownDocument): MarkdownDocument {
  const source = cleanPaste(text, true);
  if (!previous) return { source, ...lex(source, {}) };
  if (source === previous.source) return previous;
  const finished = finishedTokens(previous, source);
  const definitions = finished.flatMap((token) =>
    token.type === 'def' ? [[token.tag, { href: token.href, title: token.title }] as const] : [],
  );
  const length = finished.reduce((sum, { raw }) => sum + raw.length, 0);
  const rest = lex(source.slice(length), Object.fromEntries(definitions));
  // A definition gives meaning to references before it too.
  if (!isSame(rest.links, previous.links)) return parseDocument(source);
  const reused = rest.tokens.map((token, index) => {
    const old = previous.tokens[finished.length + index];
    return old?.raw === token.raw && isSame(old, token) ? old : token;
  });
  return { source, tokens: [...finished, ...reused], links: rest.links };
}

/** The tokens directly inside one. */
export function childrenOf(token: MarkedToken): readonly MarkedToken[] {
  if (token.type === 'list') return token.items;
  if (token.type === 'table')
    return [token.header, ...token.rows].flat().flatMap((cell) => known(cell.tokens));
  return 'tokens' in token ? known(token.tokens) : [];
}
