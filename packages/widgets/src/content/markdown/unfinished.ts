import type { Block } from './lex-blocks.ts';

/** The marks of the quotes and items that a line is inside. */
const CONTAINERS = /^(?:[\s>]|[-+*]\s|\d{1,9}[.)]\s)*/;
/**
 * What a line may start with before it is clear what kind it is: the marks of a heading, an item, a rule, an
 * underline, a table or a task; a tag; a fence, whose language may be half there; a link definition.
 */
const UNDECIDED =
  /^(?:#{1,6}\s*|[-+*_=~`|:\s]*|\d{1,9}[.)]|\[[ xX]?(?:\]\s*)?|<(?:[/!a-z][^<>]*)?|(?:`{3,}|~{3,})[^`]*|\[[^\]]{0,60}\]?|\[[^\]^][^\]]*\]:\s*[!-~]*(?:\s+(?:["'(].*)?)?)$/;

/** A source that is still arriving, without a last line that could yet turn out to be markup. */
export function withoutUndecidedLine(source: string): string {
  const start = source.lastIndexOf('\n') + 1;
  const rest = source.slice(start).replace(CONTAINERS, '');
  // Digits directly under an item would show as part of it, until the dot makes them the next.
  const mayBeNumber = /^\d{1,9}$/.test(rest) && start > 1 && source[start - 2] !== '\n';
  if (mayBeNumber || UNDECIDED.test(rest)) return source.slice(0, start);
  // A chunk can end between the halves of an emoji.
  return /[\ud800-\udbff]/.test(source.at(-1) ?? '') ? source.slice(0, -1) : source;
}

/** The last block of a source that is still arriving, as it should show for now. */
export function asOpen(block: Block, source: string): Block {
  const ending = /\n(?:[ \t]*\n)?$/.exec(source.slice(-80))?.[0] ?? '';
  // The lexer trims a container's inside, which needs to know whether its own last line has ended.
  if (block.kind === 'item' || block.kind === 'quote') {
    return { ...block, isOpen: true, text: ending ? block.text.trimEnd() + ending : block.text };
  }
  if (ending.length > 1 && block.kind !== 'code') return block;
  if (block.kind === 'heading' || block.kind === 'table') return ending ? block : { ...block, isOpen: true };
  // A line that starts with a pipe is a table's header, unless the next one says otherwise.
  const lastLine = block.text.lastIndexOf('\n');
  const isHeader = block.kind === 'paragraph' && block.text[lastLine + 1] === '|';
  return { ...block, isOpen: true, text: isHeader ? block.text.slice(0, Math.max(0, lastLine)) : block.text };
}
