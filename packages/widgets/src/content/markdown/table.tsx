import {
  Box,
  type DOMElement,
  measureText,
  Text,
  useAmbiguousWidth,
  useBoxWidth,
  useWindowSize,
} from 'inkpaw';
import type { MarkedToken } from 'marked';
import { memo, type ReactElement, useCallback, useRef } from 'react';
import { Grouped, haveSameItems } from '../grouped.tsx';
import { RULE_BELOW } from '../rules.ts';
import { useIncremental } from '../use-incremental.ts';
import { inlineText, renderInline } from './inline.tsx';
import { lexInline } from './lex-inline.ts';
import { type Settings, useSettings } from './settings.ts';
import { detached } from './source.ts';
import { type ColumnSize, fitColumns, splitCells, type TableLayout } from './table-layout.ts';

interface Row {
  readonly line: string;
  readonly isOpen: boolean;
  readonly cells: readonly (readonly MarkedToken[])[];
  /** What each column needs for this row and all above it. */
  readonly sizes: readonly ColumnSize[];
}

interface ParsedTable {
  readonly settings: Settings;
  /** The row of dashes. */
  readonly delimiters: string;
  /** The header is the first. */
  readonly rows: readonly Row[];
}

/** Chinese and Japanese break between any two characters, but a column of fewer than four is hard to read. */
const WORDS = /[\u3000-\u9fff\uff00-\uffef]{1,4}|[^ \n\u3000-\u9fff\uff00-\uffef]+/g;

function parseTable(
  text: string,
  isOpen: boolean,
  settings: Settings,
  ambiguousWidth: 1 | 2,
  before?: ParsedTable,
): ParsedTable {
  const lines = text.split('\n');
  const [delimiters = ''] = lines.splice(1, 1);
  const columns = splitCells(delimiters).length;
  const old = before?.settings === settings && before.delimiters === delimiters ? before.rows : [];
  const changed = lines.findIndex((line, at) => old[at]?.line !== line || old[at].isOpen);
  const rows = old.slice(0, changed < 0 ? lines.length : changed);
  const widthOf = (part: string): number => measureText(part, { ambiguousWidth }).width;
  for (const line of lines.slice(rows.length).map(detached)) {
    const isLastOpen = isOpen && rows.length === lines.length - 1;
    const sources = splitCells(line, columns);
    const cells = Array.from({ length: columns }, (_, column) =>
      lexInline(sources[column] ?? '', settings.links, isLastOpen && column === sources.length - 1),
    );
    const sizes = cells.map((tokens, column) => {
      const shown = inlineText(tokens, settings);
      const above = rows.at(-1)?.sizes[column] ?? { text: 1, word: 1 };
      const word = (shown.match(WORDS) ?? []).reduce(
        (most, part) => Math.max(most, widthOf(part)),
        above.word,
      );
      return { text: Math.max(above.text, widthOf(shown)), word };
    });
    rows.push({ line, isOpen: isLastOpen, cells, sizes });
  }
  return { settings, delimiters, rows };
}

function justify(delimiter = ''): 'center' | 'flex-end' | undefined {
  if (!delimiter.endsWith(':')) return undefined;
  return delimiter.startsWith(':') ? 'center' : 'flex-end';
}

interface RowProps {
  readonly row: Row;
  readonly isHeader: boolean;
  readonly layout: TableLayout;
  readonly delimiters: string;
}

const TableRow = /* @__PURE__ */ memo(function TableRow({ row, isHeader, layout, delimiters }: RowProps) {
  const style = useSettings();
  const alignments = splitCells(delimiters);
  return (
    <Box
      columnGap={layout.gap}
      flexShrink={0}
      aria-role="row"
      borderColor={style.theme.border}
      {...(isHeader && RULE_BELOW)}
    >
      {row.cells.map((tokens, column) => (
        <Box
          key={column}
          width={layout.widths[column]}
          minHeight={1}
          justifyContent={justify(alignments[column])}
          aria-role={isHeader ? 'columnheader' : 'cell'}
        >
          <Text wrap="prose" bold={isHeader}>
            {renderInline(tokens, style)}
          </Text>
        </Box>
      ))}
    </Box>
  );
});

interface RecordProps {
  readonly row: Row;
  /** Absent where the header is all that there is. */
  readonly header: Row | undefined;
  readonly isFirst: boolean;
}

/** A row as one line for each cell, after its column's name. */
const StackedRow = /* @__PURE__ */ memo(function StackedRow({ row, header, isFirst }: RecordProps) {
  const style = useSettings();
  return (
    <Box flexDirection="column" flexShrink={0} marginTop={isFirst ? 0 : 1} aria-role="row">
      {row.cells.map((tokens, column) => (
        <Text key={column} wrap="prose">
          {!!header?.cells[column]?.length && <Text bold>{renderInline(header.cells[column], style)}: </Text>}
          {renderInline(tokens, style)}
        </Text>
      ))}
    </Box>
  );
});

/** Columns are as wide as their text, and wrap between words. Where words cannot fit, rows become records. */
export function MarkdownTable({
  text,
  isOpen = false,
}: {
  readonly text: string;
  readonly isOpen?: boolean;
}): ReactElement {
  const settings = useSettings();
  const ambiguousWidth = useAmbiguousWidth();
  const { rows, delimiters } = useIncremental<ParsedTable>((before) =>
    parseTable(text, isOpen, settings, ambiguousWidth, before),
  );
  const box = useRef<DOMElement>(null);
  const width = useBoxWidth(box);
  // `Static` prints the first render, so that one goes by the window, and its cells shrink if they must.
  const { columns } = useWindowSize({ isActive: width === undefined });
  const sizes = rows.at(-1)?.sizes ?? [];
  const layout = useIncremental<TableLayout | undefined>((before) => {
    const next = fitColumns(sizes, width ?? columns);
    return next && next.gap === before?.gap && haveSameItems(next.widths, before.widths) ? before : next;
  });
  const header = rows.length > 1 ? rows[0] : undefined;
  const render = useCallback(
    (row: Row, index: number) =>
      layout ? (
        <TableRow key={index} row={row} isHeader={index === 0} layout={layout} delimiters={delimiters} />
      ) : (
        row !== header && <StackedRow key={index} row={row} header={header} isFirst={index <= 1} />
      ),
    [layout, delimiters, header],
  );
  const widthWith = (widths: readonly number[], gap: number) =>
    widths.reduce((sum, cells) => sum + cells + gap, -gap);
  return (
    <Box ref={box} flexDirection="column" flexShrink={0} width="100%">
      <Box
        flexDirection="column"
        flexShrink={0}
        maxWidth={layout && widthWith(layout.widths, layout.gap)}
        aria-role="table"
      >
        <Grouped items={rows} render={render} />
      </Box>
    </Box>
  );
}
