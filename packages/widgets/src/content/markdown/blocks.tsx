import { Box, measureText, Text, useAmbiguousWidth } from 'inkpaw';
import { memo, type ReactElement, useCallback } from 'react';
import { Grouped } from '../grouped.tsx';
import { RULE_BELOW, RULE_LEFT } from '../rules.ts';
import { useIncremental } from '../use-incremental.ts';
import { Fence, Heading, Html } from './leaves.tsx';
import type { Block, BlockOf } from './lex-blocks.ts';
import { MOST_DEPTH } from './lex-inline.ts';
import { type List, type Node, type Nodes, toNodes } from './nodes.ts';
import { type Outline, outline } from './outline.ts';
import { Paragraph } from './paragraph.tsx';
import { useSettings } from './settings.ts';
import { MarkdownTable } from './table.tsx';

const TASK = /^\[([ xX])\] +(?=\S)/;

interface InsideProps {
  readonly source: string;
  readonly isOpen: boolean | undefined;
  readonly depth: number;
  readonly isTight?: boolean;
}

/** The blocks inside a quote or an item. */
function Inside({ source, ...rest }: InsideProps): ReactElement {
  const parsed = useIncremental<Outline>((before) => outline(source, before));
  return rest.depth > MOST_DEPTH ? <Text>{source}</Text> : <Blocks parsed={parsed} {...rest} />;
}

const quoteLines = (text: string): string =>
  text.replace(/^(.?)/gm, (_, first) => (first ? `> ${first}` : '>'));

function Quote({ block, depth }: { readonly block: Block; readonly depth: number }): ReactElement {
  const { theme, components } = useSettings();
  const Custom = components.quote;
  const inside = <Inside source={block.text} isOpen={block.isOpen} depth={depth + 1} />;
  if (Custom) return <Custom>{inside}</Custom>;
  return (
    <Box
      flexDirection="column"
      {...RULE_LEFT}
      borderColor={theme.border}
      paddingLeft={1}
      minHeight={1}
      copyAs={quoteLines}
    >
      {inside}
    </Box>
  );
}

interface ItemProps {
  readonly item: BlockOf<'item'>;
  /** Its number, or nothing in a list of bullets. */
  readonly number: string;
  /** The cells of the list's widest number. */
  readonly numberWidth: number;
  readonly isFirst: boolean;
  readonly depth: number;
}

const Item = /* @__PURE__ */ memo(function Item({ item, number, numberWidth, isFirst, depth }: ItemProps) {
  const { muted } = useSettings().theme;
  const ambiguousWidth = useAmbiguousWidth();
  const [task = '', tick] = TASK.exec(item.text) ?? [];
  const box = task.trim().toLowerCase();
  const marker = number ? `${number.padStart(numberWidth)} ${box}`.trimEnd() : box || (depth % 2 ? '-' : '•');
  const indent = measureText(marker, { ambiguousWidth }).width + 1;
  return (
    <Box
      flexShrink={0}
      marginTop={item.isSpaced && !isFirst ? 1 : 0}
      aria-role="listitem"
      aria-state={task ? { checked: tick !== ' ' } : undefined}
    >
      <Box width={indent} flexShrink={0} aria-hidden={!number}>
        <Text color={muted}>{marker}</Text>
      </Box>
      <Box
        flexDirection="column"
        flexGrow={1}
        copyAs={(text) => text.replace(/\n(?=.)/g, `\n${' '.repeat(indent)}`)}
      >
        <Inside source={item.text.slice(task.length)} isOpen={item.isOpen} depth={depth + 1} isTight />
      </Box>
    </Box>
  );
});

/** The number that the writer gave an item. Repeating the first one is Markdown's way to have them counted. */
function numberOf({ marker }: BlockOf<'item'>, index: number, first: string): string {
  if (marker.length === 1) return '';
  return marker === first && index > 0 ? `${Number.parseInt(first, 10) + index}${first.at(-1)}` : marker;
}

function ListView({ list: { items }, depth }: { readonly list: List; readonly depth: number }): ReactElement {
  const first = items[0]?.marker ?? '';
  const numberWidth = items.reduce(
    (most, item, index) => Math.max(most, numberOf(item, index, first).length),
    0,
  );
  const render = useCallback(
    (item: BlockOf<'item'>, index: number) => (
      <Item
        key={index}
        item={item}
        number={numberOf(item, index, first)}
        numberWidth={numberWidth}
        isFirst={index === 0}
        depth={depth}
      />
    ),
    [first, numberWidth, depth],
  );
  return (
    <Box flexDirection="column" aria-role="list">
      <Grouped items={items} render={render} />
    </Box>
  );
}

function Rule(): ReactElement {
  return <Box {...RULE_BELOW} borderColor={useSettings().theme.border} aria-role="separator" />;
}

function contentOf(node: Node, depth: number): ReactElement {
  switch (node.kind) {
    case 'heading':
      return <Heading block={node} />;
    case 'code':
      return <Fence block={node} />;
    case 'list':
      return <ListView list={node} depth={depth} />;
    case 'table':
      return <MarkdownTable text={node.text} isOpen={node.isOpen} />;
    case 'quote':
      return <Quote block={node} depth={depth} />;
    case 'rule':
      return <Rule />;
    case 'html':
      return <Html block={node} />;
    default:
      return <Paragraph block={node} />;
  }
}

interface NodeProps {
  readonly node: Node;
  readonly depth: number;
  readonly gap: number;
}

/** A finished block keeps its node, so text that streams in after it does not render it again. */
const NodeView = /* @__PURE__ */ memo(function NodeView({ node, depth, gap }: NodeProps) {
  return (
    <Box flexDirection="column" flexShrink={0} marginTop={gap}>
      {contentOf(node, depth)}
    </Box>
  );
});

interface BlocksProps extends Omit<InsideProps, 'source'> {
  readonly parsed: Outline;
}

/** A column of blocks with a blank row between them. If it `isTight`, only where the source has one. */
export function Blocks({ parsed, isOpen = false, depth, isTight = false }: BlocksProps): ReactElement {
  const { links } = useSettings();
  const { nodes } = useIncremental<Nodes>((before) => toNodes(parsed, isOpen, links, before));
  const render = useCallback(
    (node: Node, index: number) => {
      const isJoined = !node.isSpaced && (isTight || node.kind === 'definition');
      return <NodeView key={index} node={node} depth={depth} gap={index === 0 || isJoined ? 0 : 1} />;
    },
    [depth, isTight],
  );
  return <Grouped items={nodes} render={render} />;
}
