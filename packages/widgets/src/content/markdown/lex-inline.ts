import type { Lexer, Links, MarkedOptions, MarkedToken, Token } from 'marked';
import { decodeEntities } from './entities.ts';
import { attribute, elementAt, inlineTypeOf } from './html.ts';
import { addressLength, literalAt, pairAt } from './literals.ts';
import { loadMarked } from './marked.ts';

/** Deeper nesting shows as its source: layout has a stack, and a window has only so many columns. */
export const MOST_DEPTH = 16;

/** The rules here make no tokens but marked's own kinds. */
export const known = (tokens: readonly Token[] | undefined): readonly MarkedToken[] =>
  (tokens ?? []) as readonly MarkedToken[];

const literal = (raw: string, text = raw): Token => ({ type: 'escape', raw, text });

function emphasis(mark: string, raw: string, tokens: Token[]): Token {
  if (mark.length === 3) return emphasis('*', raw, [emphasis('**', raw, tokens)]);
  return { type: mark === '~~' ? 'del' : mark.length === 2 ? 'strong' : 'em', raw, text: raw, tokens };
}

function htmlToken(source: string, lexer: Lexer): Token | undefined {
  const [lineBreak] = /^<\/?br(?:\s[^<>]*)?\/?>/i.exec(source) ?? [];
  if (lineBreak) return { type: 'br', raw: lineBreak };
  const [unseen] = /^<(?:!--[\s\S]*?--|wbr\s*\/?|source\s[^<>]*=[^<>]*)>/i.exec(source) ?? [];
  if (unseen) return literal(unseen, '');
  const [tag] = /^<img\s[^<>]*>/i.exec(source) ?? [];
  const href = tag && attribute(tag, 'src');
  if (tag && href) return { type: 'image', raw: tag, href, text: attribute(tag, 'alt') ?? '', tokens: [] };

  const element = elementAt(source);
  if (!element) return undefined;
  const { raw, inside } = element;
  const type = inlineTypeOf(element.name) ?? 'text';
  if (type === 'codespan') return { type, raw, text: decodeEntities(inside.replace(/<\/?[a-z]+>/g, '')) };
  const target = type === 'link' ? attribute(element.tag, 'href') : undefined;
  const tokens = lexer.inlineTokens(type === 'link' ? inside.trim() : inside);
  // As `html`, because the lexer would join the text that follows to a `text`.
  if (type === 'text' || (type === 'link' && !target)) return { type: 'html', raw, text: inside, tokens };
  return { type, raw, href: target, text: inside, tokens };
}

/** The rules that come before marked's own. */
function ownToken(this: { lexer: Lexer }, source: string, tokens: Token[]): Token | undefined {
  if (source[0] === '<') return htmlToken(source, this.lexer);
  if (!'$\\*_~['.includes(source[0] ?? ' ')) return undefined;
  const before = tokens.at(-1);
  const text = literalAt(
    source,
    before?.type === 'text' || before?.type === 'escape' ? before.raw.slice(-100) : '',
  );
  if (text) return literal(text);
  const pair = pairAt(source);
  if (!pair) return undefined;
  const { mark, inside, isLiteral } = pair;
  return isLiteral ? literal(mark) : emphasis(mark, mark + inside + mark, this.lexer.inlineTokens(inside));
}

let options: MarkedOptions | undefined;

function createLexer(links: Links): Lexer {
  const { Lexer, Marked, Tokenizer } = loadMarked();
  options ??= new Marked({
    extensions: [
      { name: 'own', level: 'inline', tokenizer: ownToken, start: (source) => source.indexOf('$') },
    ],
    tokenizer: {
      // What `htmlToken` has turned down is text.
      tag: () => undefined,
      url(source) {
        const whole = Tokenizer.prototype.url.call(this, source);
        return whole && Tokenizer.prototype.url.call(this, whole.raw.slice(0, addressLength(whole.raw)));
      },
    },
  }).defaults;
  const lexer = new Lexer(options);
  lexer.tokens.links = links;
  return lexer;
}

/** What the next chunk may turn into a mark, a tag or an entity. */
const UNFINISHED_END =
  /(?:[*_~]+|\\|&#?\w{0,8}|<\/?[a-z]*\/?|<!-?|<!--(?:(?!-->)[\s\S])*|<(?:https?|mailto):[^\s<>]*|<(?:a|img|br|p|div|span|details)\s[^<>]*)$/;

/** The marks that may open something. A bracket counts only while what follows could still be a link. */
const openersIn = (text: string) => [
  ...text.matchAll(
    /`+|(?:\*{1,3}|(?<![\p{L}\d_])_{1,3})(?=[^\s*_])|~~(?=\S)|<(?:a|b|strong|i|em|code|kbd|su[bp]|del|strike|span|mark|small)(?:\s[^<>]*)?>|(?<!\w)!?\[(?=((?:[^[\]]|\[[^[\]]*\]|\[[^[\]]*$){0,200})(?:\](?:\([^)]*|\[[^\]]*)?)?$)/gu,
  ),
];

/** Lexes text that is still arriving, as if its open marks were closed at its end. */
function lexOpen(source: string, lexer: Lexer, depth: number): Token[] {
  const text = source.replace(UNFINISHED_END, '');
  const tokens = lexer.inlineTokens(text);
  if (depth > MOST_DEPTH) return tokens;
  const openers = openersIn(text);
  let end = 0;
  for (const { type, raw } of openers.length > 0 ? tokens : []) {
    const start = end;
    end += raw.length;
    // Marks that the lexer could pair are in other kinds of token.
    const opener = type === 'text' && openers.find(({ index }) => index >= start && index < end);
    if (!opener) continue;
    const { index, 1: label } = opener;
    const mark = opener[0][0] === '<' ? opener[0] : opener[0].slice(0, end - index);
    const rest = text.slice(index + mark.length);
    const before = lexer.inlineTokens(text.slice(0, index));
    if (mark[0] === '`') return [...before, { type: 'codespan', raw: rest, text: rest.replace(/`+$/, '') }];
    const inner = lexOpen(label ?? rest, lexer, depth + 1);
    return label !== undefined || mark[0] === '<'
      ? [...before, ...inner]
      : [...before, emphasis(mark, rest, inner)];
  }
  return tokens;
}

/** Text without any of these has no marks, tags, breaks or addresses, and needs no lexer. */
const MAY_BE_MARKUP = /[\\`*_~<[&@\n]|:\/\/|www\./i;

/** The tokens of a paragraph, a heading or a cell. While it `isOpen`, unfinished marks never show raw. */
export function lexInline(text: string, links: Links, isOpen = false): readonly MarkedToken[] {
  if (!MAY_BE_MARKUP.test(text)) return text === '' ? [] : known([literal(text)]);
  const lexer = createLexer(links);
  try {
    return known(isOpen ? lexOpen(text.trimEnd(), lexer, 0) : lexer.inlineTokens(text));
  } catch (error) {
    // Nesting thousands deep overflows the lexer's stack. It is still worth reading as plain text.
    if (!(error instanceof RangeError)) throw error;
    return known([literal(text)]);
  }
}
