/**
 * Markdown is parsed one level at a time. An outline lists the outermost blocks of a source; a quote or an item
 * holds the source of its inside, which its component outlines in turn. When a source changes at its end, only
 * its last lines are read again:
 *
 *     # Title          kept, as the same object
 *
 *     > first line     read again, so that the lexer knows what it is in
 *     > …              passed over: the text of these lines is taken from the old block
 *     > line n-2       read again, from here on
 *     > line n-1
 *     > line n, unfini
 */
import { type Block, holdsFences, lexBlocks } from './lex-blocks.ts';
import { detached, hasPrefix } from './source.ts';

export interface Outline {
  readonly source: string;
  readonly blocks: readonly Block[];
}

/** A block's kind can depend on the line after its first, as a table's does. */
const UNSETTLED_LINES = 2;

function commonLength(one: string, other: string): number {
  if (hasPrefix(other, one)) return one.length;
  let length = 0;
  while (one[length] === other[length]) length++;
  return length;
}

const lineStart = (text: string, offset: number): number =>
  offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;

/** The start of the line that is `count` lines of text before the one at an offset. Blank ones do not count. */
function linesBack(text: string, offset: number, count: number): number {
  let start = lineStart(text, offset);
  for (let left = count; left > 0 && start > 0; ) {
    const end = start;
    start = lineStart(text, end - 1);
    if (text.slice(start, end).trim() !== '') left--;
  }
  return start;
}

/** The offset after a number of lines. */
function skipLines(text: string, count: number, from = 0): number {
  let offset = from;
  for (let left = count; left > 0; left--) offset = text.indexOf('\n', offset) + 1 || text.length;
  return offset;
}

function countLines(text: string, from: number, to: number): number {
  let count = 0;
  for (let offset = from; offset < to; count++) offset = text.indexOf('\n', offset) + 1 || to;
  return count;
}

/** Whether the lines in the middle of a block have no say in how its `tail` is read. */
function canPassOver(block: Block, head: string, tail: string): boolean {
  if (block.kind === 'table') return true;
  if (block.kind === 'paragraph') return !/^ *\[/.test(head) && !/^[\s|:-]*\n/.test(tail);
  if (block.kind === 'code') return block.isFenced && !holdsFences(block.info);
  // How wide a tab is depends on the lists that are open inside it.
  if (block.kind === 'quote') return tail.startsWith('>') && !tail.includes('\t');
  // Whether a line with less indentation continues an item depends on what is open inside it.
  const indent = block.kind === 'item' && /^ *\S+ {1,4}(?=\S)/.exec(head)?.[0].replace(/./g, ' ');
  return !!indent && tail.split('\n').every((line) => line.startsWith(indent) || line.trim() === '');
}

/** The blocks from an old one on, where nothing before the line at `unsettled` has changed. */
function lexFrom(old: Block, source: string, unsettled: number): Block[] {
  const headLines = old.kind === 'table' ? 2 : 1;
  const headEnd = skipLines(source, headLines, old.start);
  // One line further back, as that one may be a closing fence.
  const cut = linesBack(source, unsettled, 1);
  const [head, tail] = [source.slice(old.start, headEnd), source.slice(cut)];
  // The lexer moves the lines of some paragraphs about, as when they are indented.
  const isVerbatim = old.kind !== 'paragraph' || hasPrefix(old.text, source.slice(old.start, cut));
  const canSkip = cut > headEnd && isVerbatim && canPassOver(old, head, tail);
  const [first, ...rest] = canSkip ? lexBlocks(head + tail, cut - head.length) : [];
  // An underline can turn a paragraph into a heading.
  if (first?.kind !== old.kind) return lexBlocks(detached(source.slice(old.start)), old.start);
  // Each line of the source is one line of the text, except for a fence's first.
  const headTextLines = old.kind === 'code' ? 0 : headLines;
  const kept = old.text.slice(0, skipLines(old.text, headTextLines + countLines(source, headEnd, cut)));
  return [{ ...old, text: kept + first.text.slice(skipLines(first.text, headTextLines)) }, ...rest];
}

const isSameBlock = (one: Block, other: Block): boolean =>
  (Object.keys(one) as (keyof Block)[]).every((key) => one[key] === other[key]);

/** The last paragraph, longer, if all that has changed is that its last line, which starts with a word, goes on. */
function grownParagraph(source: string, previous: Outline): Block | undefined {
  const last = previous.blocks.at(-1);
  const { length } = previous.source;
  if (last?.kind !== 'paragraph' || last.start + last.text.length !== length) return undefined;
  // A definition can go on over several lines, and only its end tells it from a paragraph.
  const isSettled = /^[^\s["'(]/.test(last.text) && /\p{L}/u.test(source.charAt(lineStart(source, length)));
  if (!isSettled || source.includes('\n', length - 1) || !hasPrefix(source, previous.source))
    return undefined;
  return { ...last, text: last.text + detached(source.slice(length)) };
}

/** The outermost blocks of a source. Those that `previous` also has stay the same objects. */
export function outline(source: string, previous?: Outline): Outline {
  if (previous?.source === source) return previous;
  if (!previous) return { source, blocks: lexBlocks(source, 0) };
  const grown = grownParagraph(source, previous);
  if (grown) return { source, blocks: previous.blocks.with(-1, grown) };
  const unsettled = linesBack(source, commonLength(previous.source, source), UNSETTLED_LINES);
  let index = unsettled === 0 ? -1 : previous.blocks.findLastIndex(({ start }) => start <= unsettled);
  // The line under a definition is read as if it continued a paragraph.
  while (previous.blocks[index - 1]?.kind === 'definition' && !previous.blocks[index]?.isSpaced) index--;
  const old = previous.blocks[index];
  const fresh = old ? lexFrom(old, source, unsettled) : lexBlocks(source, 0);
  const blocks = previous.blocks.slice(0, Math.max(0, index));
  for (const [at, found] of fresh.entries()) {
    const block = at === 0 && old ? { ...found, isSpaced: old.isSpaced } : found;
    const before = previous.blocks[blocks.length];
    blocks.push(before && isSameBlock(block, before) ? before : block);
  }
  return { source, blocks };
}
