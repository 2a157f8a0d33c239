import type { Links } from 'marked';
import type { Block } from './lex-blocks.ts';
import type { Outline } from './outline.ts';

/** A label in brackets, other than the one that starts a definition. */
const REFERENCE = /(?<!^ {0,3}(?=\[[^[\]]+\]:))\[([^[\]]+)\]/gm;

const NO_LINKS: Links = /* @__PURE__ */ Object.create(null);

const normalize = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** `[words][name]`, but neither `grid[y][x]` nor the citations `[1][2]`. */
const FULL_REFERENCE = /(?:(?<![\w\]])\[(?!\d+\])[^[\]\n]+|\])\]\[([^[\]\n]+)\]/g;

/**
 * The link definitions that something in the document refers to. They come last, so while it `isStreaming`, a
 * reference that lacks one gets an empty address, and does not show raw.
 */
export function usedDefinitions({ source, blocks }: Outline, isStreaming: boolean): Links {
  const definitions = source.includes(']:') ? blocks.filter((block) => block.kind === 'definition') : [];
  const awaited = isStreaming && source.includes('][') ? [...source.matchAll(FULL_REFERENCE)] : [];
  if (definitions.length + awaited.length === 0) return NO_LINKS;
  const links: Links = Object.create(null);
  const references = definitions.length > 0 ? source.matchAll(REFERENCE) : [];
  const used = new Set(Array.from(references, ([, label = '']) => normalize(label)));
  for (const { label, href } of definitions) if (used.has(normalize(label))) links[label] ??= { href };
  for (const [, label = ''] of awaited) links[normalize(label)] ??= { href: '' };
  return links;
}

/**
 * A definition that nothing refers to is there to be read, as in a list of sources. The exception is
 * `[//]: # (…)`, which is how Markdown spells a comment.
 */
export const isSilentDefinition = (block: Block, links: Links): boolean =>
  block.kind === 'definition' &&
  (links[block.label]?.href === block.href || block.href === '#' || block.href === '');
