import type { Lexer, MarkedToken, Token, Tokens } from 'marked';
import { loadMarked } from './marked.ts';

interface BlockBase {
  /** Where it starts in the source that it was read from. */
  readonly start: number;
  /** What it holds: code, inline Markdown, a table's rows, or the blocks inside a quote or an item. */
  readonly text: string;
  /** A blank line comes before it. */
  readonly isSpaced: boolean;
  /** It is the last of a source that is still arriving. */
  readonly isOpen?: boolean;
}

/** One block, with its inside not parsed yet. Each item of a list is a block by itself. */
export type Block = BlockBase &
  (
    | { readonly kind: 'paragraph' | 'html' | 'rule' | 'quote' | 'table' }
    | { readonly kind: 'heading'; readonly level: number }
    | { readonly kind: 'code'; readonly info: string; readonly isFenced: boolean }
    | { readonly kind: 'item'; readonly marker: string }
    | { readonly kind: 'definition'; readonly label: string; readonly href: string }
  );

export type BlockOf<Kind> = Block & { readonly kind: Kind };

/** TeX on lines of its own, which may start with `-` or `+`. One that is never closed ends at a blank line. */
const DISPLAY_MATH = /^ {0,3}(?:\$\$|\\\[) *(?:\n(?! *(?:\$\$|\\\]) *(?:\n|$)) *\S.*)*(?:\n *\S.*)?(?=\n|$)/;

/** Whoever shows Markdown in a fence often forgets to make it longer than the fences inside. */
export const holdsFences = (info = ''): boolean => /^(?:markdown|md)$/i.test(info);

/** The fence at the start of a source, in which each inner fence that names a language takes one closer. */
function outerFence(source: string, token: Tokens.Code): Tokens.Code {
  const [opener = '', marks = ''] = /^(`+|~+).*\n/.exec(source) ?? [];
  if (!opener) return token;
  let depth = 0;
  for (const { 0: line, 1: info, index } of source.matchAll(
    new RegExp(`^ {0,3}${marks}+ *(\\w.*)?$`, 'gm'),
  )) {
    depth += info ? 1 : -1;
    if (depth === 0) {
      return {
        ...token,
        raw: source.slice(0, index + line.length),
        text: source.slice(opener.length, index - 1),
      };
    }
  }
  return { ...token, raw: source, text: source.slice(opener.length).replace(/\n$/, '') };
}

let createLexer: (() => Lexer) | undefined;

/** A lexer that stops at the outermost blocks, and reads them as their writer meant them. */
function defineLexer(): () => Lexer {
  const { Lexer, Tokenizer, getDefaults } = loadMarked();
  class BlockTokenizer extends Tokenizer {
    override fences(source: string): Tokens.Code | undefined {
      const token = super.fences(source);
      return token && holdsFences(token.lang) ? outerFence(source, token) : token;
    }

    /** A formula shows as it was written, like a block of XML. */
    override html(source: string): Tokens.HTML | undefined {
      const [raw] = DISPLAY_MATH.exec(source) ?? [];
      return raw ? { type: 'html', block: true, pre: false, raw, text: raw } : super.html(source);
    }

    override def(source: string): Tokens.Def | undefined {
      const token = super.def(source);
      // Neither `[^1]: a footnote` nor `[INFO]: started` gives an address.
      return token && !token.tag.startsWith('^') && /^$|[/.#:]|^[A-Z_]+$/.test(token.href)
        ? token
        : undefined;
    }
  }
  return () => {
    const lexer = new Lexer({ ...getDefaults(), tokenizer: new BlockTokenizer() });
    const lexOutermost = lexer.blockTokens.bind(lexer);
    lexer.blockTokens = ((source: string, tokens: Token[] = []) => {
      lexer.blockTokens = (() => []) as unknown as Lexer['blockTokens'];
      return lexOutermost(source, tokens);
    }) as Lexer['blockTokens'];
    return lexer;
  };
}

function toBlock(token: MarkedToken, start: number, isSpaced: boolean): Block {
  const text = 'text' in token ? token.text : token.raw.trimEnd();
  switch (token.type) {
    case 'heading':
      return { kind: 'heading', start, isSpaced, text, level: token.depth };
    case 'code':
      return {
        kind: 'code',
        start,
        isSpaced,
        text,
        info: token.lang ?? '',
        isFenced: token.codeBlockStyle !== 'indented',
      };
    case 'list_item':
      return { kind: 'item', start, isSpaced, text, marker: /\d+[.)]|[-+*]/.exec(token.raw)?.[0] ?? '-' };
    case 'def':
      return { kind: 'definition', start, isSpaced, text, label: token.tag, href: token.href };
    case 'hr':
      return { kind: 'rule', start, isSpaced, text };
    case 'blockquote':
      return { kind: 'quote', start, isSpaced, text };
    case 'html':
    case 'table':
      return { kind: token.type, start, isSpaced, text };
    default:
      return { kind: 'paragraph', start, isSpaced, text };
  }
}

/** The outermost blocks of a source, whose first character is at `offset`. */
export function lexBlocks(source: string, offset: number): Block[] {
  createLexer ??= defineLexer();
  const blocks: Block[] = [];
  let position = 0;
  const add = (token: MarkedToken, start: number): void => {
    const lineBefore = source.slice(source.lastIndexOf('\n', start - 2) + 1, start);
    blocks.push(toBlock(token, offset + start, start > 0 && lineBefore.trim() === ''));
  };
  for (const token of createLexer().blockTokens(source, []) as MarkedToken[]) {
    if (token.type === 'list') {
      let start = position;
      for (const item of token.items) {
        add(item, start);
        start += item.raw.length;
      }
    } else if (token.type !== 'space') add(token, position);
    position += token.raw.length;
  }
  return blocks;
}
