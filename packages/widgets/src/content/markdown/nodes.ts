import type { Links } from 'marked';
import { haveSameItems } from '../grouped.tsx';
import { isSilentDefinition } from './definitions.ts';
import { htmlSource } from './leaves.tsx';
import type { Block, BlockOf } from './lex-blocks.ts';
import type { Outline } from './outline.ts';
import { asOpen } from './unfinished.ts';

export interface List {
  readonly kind: 'list';
  readonly start: number;
  readonly isSpaced: boolean;
  readonly items: BlockOf<'item'>[];
}

/** What is drawn for an outline: its blocks, with each run of items as one list. */
export type Node = Exclude<Block, { kind: 'item' }> | List;

function isVisible(block: Block, links: Links): boolean {
  if (block.kind === 'html') return htmlSource(block) !== '';
  return block.kind === 'paragraph' ? block.text !== '' : !isSilentDefinition(block, links);
}

/** The nodes of an outline, and what they were made from. */
export interface Nodes {
  readonly nodes: readonly Node[];
  readonly blocks: readonly Block[];
  readonly links: Links;
}

/** The nodes that start before an offset. A list among them is cut there, and is a copy to add to. */
function nodesBefore(nodes: readonly Node[], offset: number): Node[] {
  const kept = nodes.slice(0, nodes.findLastIndex(({ start }) => start < offset) + 1);
  const last = kept.at(-1);
  if (last?.kind !== 'list') return kept;
  const items = last.items.slice(0, last.items.findLastIndex(({ start }) => start < offset) + 1);
  return kept.with(-1, { ...last, items });
}

/** Makes nodes from the first block that `previous` lacks. Those that it also has stay the same objects. */
export function toNodes({ source, blocks }: Outline, isOpen: boolean, links: Links, previous?: Nodes): Nodes {
  const old = previous?.links === links ? previous : { nodes: [], blocks: [] };
  // The last block of either may be open, and so differ from its node.
  const most = Math.min(blocks.length, old.blocks.length) - 1;
  let same = 0;
  while (same < most && blocks[same] === old.blocks[same]) same++;
  const nodes = nodesBefore(old.nodes, (blocks[same - 1]?.start ?? -1) + 1);
  const firstFresh = Math.max(0, nodes.length - 1);
  for (const closed of blocks.slice(same)) {
    const block = isOpen && closed === blocks.at(-1) ? asOpen(closed, source) : closed;
    const last = nodes.at(-1);
    if (block.kind !== 'item') {
      if (isVisible(block, links)) nodes.push(block);
    } else if (last?.kind === 'list' && last.items[0]?.marker.at(-1) === block.marker.at(-1))
      last.items.push(block);
    else nodes.push({ kind: 'list', start: block.start, isSpaced: block.isSpaced, items: [block] });
  }
  for (let index = firstFresh; index < nodes.length; index++) {
    const [node, before] = [nodes[index], old.nodes[index]];
    if (node?.kind === 'list' && before?.kind === 'list' && haveSameItems(node.items, before.items))
      nodes[index] = before;
  }
  return { nodes, blocks, links };
}
