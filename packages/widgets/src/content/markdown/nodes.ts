import type { Links } from 'marked';
import { haveSameItems } from '../grouped.tsx';
import { isSilentDefinition } from './definitions.ts';
import { htmlSource } from './leaves.tsx';
import type { Block, BlockOf } from './lex-blocks.ts';
import type { Outline } from './outline.ts';
import { asOpen } from './unfinished.ts';

export interface List {
  readonly kind: 'list';
  readonly isSpaced: boolean;
  readonly items: BlockOf<'item'>[];
}

/** What is drawn for an outline: its blocks, with each run of items as one list. */
export type Node = Exclude<Block, { kind: 'item' }> | List;

function isVisible(block: Block, links: Links): boolean {
  if (block.kind === 'html') return htmlSource(block) !== '';
  return block.kind === 'paragraph' ? block.text !== '' : !isSilentDefinition(block, links);
}

/** The nodes of an outline. Those that `previous` also has stay the same objects. */
export function toNodes(
  { source, blocks }: Outline,
  isOpen: boolean,
  links: Links,
  previous: readonly Node[] = [],
): Node[] {
  const nodes: Node[] = [];
  for (const closed of blocks) {
    const block = isOpen && closed === blocks.at(-1) ? asOpen(closed, source) : closed;
    const last = nodes.at(-1);
    if (block.kind !== 'item') {
      const wasVisible = block.kind === 'html' && block === previous[nodes.length];
      if (wasVisible || isVisible(block, links)) nodes.push(block);
    } else if (last?.kind === 'list' && last.items[0]?.marker.at(-1) === block.marker.at(-1))
      last.items.push(block);
    else nodes.push({ kind: 'list', isSpaced: block.isSpaced, items: [block] });
  }
  return nodes.map((node, index) => {
    const old = previous[index];
    return node.kind === 'list' && old?.kind === 'list' && haveSameItems(node.items, old.items) ? old : node;
  });
}
