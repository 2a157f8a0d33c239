import {
  Box,
  type DOMElement,
  type KeyboardEvent,
  Text,
  useBoxWidth,
  useIsScreenReaderEnabled,
  useWindowSize,
} from 'inkpaw';
import { type ReactElement, useCallback, useMemo, useRef, useState } from 'react';
import { useTheme } from '../theme/theme.tsx';
import { CodeLines, DEFAULT_TAB_WIDTH, useHighlighted, useMetrics } from './code/code-lines.tsx';
import { checkTabWidth, lineWidth, type Metrics } from './code/columns.ts';
import { RowWindow } from './code/row-window.tsx';
import { type SourceProps, Viewer } from './code/viewer.tsx';
import { compareTexts, type FileChange } from './diff/changes.ts';
import { createColorist, gutterWidth, type LineSettings } from './diff/line-view.tsx';
import { readPatch } from './diff/read-patch.ts';
import { FoldContext, RowView, rowHeight } from './diff/row-view.tsx';
import { buildRows, type DiffRow } from './diff/rows.ts';

/** The props of `Diff`. Give either `before` and `after`, or `patch`. */
export interface DiffProps extends SourceProps {
  /** The old text. Leave it out for a new file. */
  readonly before?: string;
  /** The new text. Leave it out for a deleted file. */
  readonly after?: string;
  /** A unified diff, as `git diff` writes it. Its paths give each file's language. */
  readonly patch?: string;
  /** One column, which is the default, or the two versions side by side. */
  readonly view?: 'unified' | 'split';
  /** How many unchanged lines show on each side of a change; 3 by default. `Infinity` folds nothing. */
  readonly context?: number;
  /** Shows each line's number; true by default. */
  readonly lineNumbers?: boolean;
}

function checkProps({ before, after, patch, view = 'unified', context = 0 }: DiffProps): void {
  for (const [name, value] of Object.entries({ before, after, patch })) {
    if (value === undefined || typeof value === 'string') continue;
    throw new TypeError(
      `The ${name} of a Diff must be a string, but it is ${value === null ? value : `of type ${typeof value}`}.`,
    );
  }
  if (patch !== undefined && (before ?? after) !== undefined) {
    throw new TypeError('A Diff takes either before and after, or patch, but it was given both.');
  }
  if (view !== 'unified' && view !== 'split') {
    throw new RangeError(`The view of a Diff must be "unified" or "split", but it is "${view}".`);
  }
  if (!(context >= 0) || Math.floor(context) !== context) {
    throw new RangeError(`The context of a Diff must be a whole number, 0 or more, but it is ${context}.`);
  }
}

/** What changed between two texts, or what a patch changes. Only the rows that show are mounted. */
export function Diff(props: DiffProps): ReactElement {
  const { before = '', after = '', patch, tabWidth = DEFAULT_TAB_WIDTH } = props;
  checkProps(props);
  checkTabWidth('Diff', tabWidth);
  const metrics = useMetrics(tabWidth);
  const files = useMemo(() => {
    if (patch === undefined) return [compareTexts(before, after)];
    try {
      return readPatch(patch);
    } catch (error) {
      return error instanceof Error ? error.message : String(error);
    }
  }, [before, after, patch]);
  if (typeof files === 'string') return <Unreadable props={props} reason={files} metrics={metrics} />;
  return <Changes props={props} files={files} metrics={metrics} />;
}

interface PartProps {
  readonly props: DiffProps;
  readonly metrics: Metrics;
}

function Unreadable({ props, reason, metrics }: PartProps & { readonly reason: string }): ReactElement {
  const { warning } = useTheme();
  const source = useHighlighted(props.patch ?? '', 'diff');
  return (
    <Viewer props={props} fullWidth={undefined}>
      {() => (
        <>
          <Box flexShrink={0} aria-role="alert" userSelect="none">
            <Text wrap="prose" color={warning}>{`This patch cannot be read. ${reason.slice(0, 200)}.`}</Text>
          </Box>
          <CodeLines source={source} metrics={metrics} />
        </>
      )}
    </Viewer>
  );
}

const lastLineNumber = (files: readonly FileChange[]): number =>
  files
    .flatMap(({ hunks }) => hunks.flatMap(({ before, after }) => [before, after]))
    .reduce((most, { start, lines }) => Math.max(most, start + lines.length - 1), 1);

function longestLine(rows: readonly DiffRow[], metrics: Metrics): number {
  const lines = rows.flatMap((row) =>
    row.kind === 'pair' ? [row.left, row.right] : row.kind === 'line' ? row.line : [],
  );
  return lines.reduce((most, line) => Math.max(most, lineWidth(line?.text ?? '', metrics)), 0);
}

/** Below this many cells of text a side, a split view is shown unified. */
const LEAST_SPLIT_TEXT = 8;

function Changes({
  props,
  files,
  metrics,
}: PartProps & { readonly files: readonly FileChange[] }): ReactElement {
  const { language, highlight, context = 3, lineNumbers = true, wrap = true } = props;
  const box = useRef<DOMElement>(null);
  const wantsSplit = !useIsScreenReaderEnabled() && props.view === 'split';
  const measured = useBoxWidth(box, { isActive: wantsSplit });
  const { columns } = useWindowSize({ isActive: wantsSplit && measured === undefined });
  const width = wantsSplit ? (measured ?? columns) : 0;
  const digits = useMemo(
    () => (lineNumbers ? String(lastLineNumber(files)).length : 0),
    [lineNumbers, files],
  );
  const isSplit = width > 2 * (digits + 3 + LEAST_SPLIT_TEXT);

  const spansOf = useMemo(() => createColorist(language, highlight), [language, highlight]);
  const settings = useMemo<LineSettings>(
    () => ({ metrics, digits, isSplit, spansOf }),
    [metrics, digits, isSplit, spansOf],
  );
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => buildRows(files, { isSplit, context, opened }),
    [files, isSplit, context, opened],
  );
  const folds = useMemo(
    () => rows.flatMap((row, index) => (row.kind === 'fold' ? { id: row.id, index } : [])),
    [rows],
  );
  const fullWidth = useMemo(() => {
    if (wrap) return undefined;
    const side = gutterWidth(settings) + longestLine(rows, metrics);
    return isSplit ? 2 * side + 1 : side;
  }, [wrap, settings, rows, metrics, isSplit]);

  const [choice, setChoice] = useState<{ readonly position: number; readonly id?: string }>({ position: 0 });
  const position = Math.min(choice.position, folds.length - 1);
  const current = folds[position];
  const open = (id: string): void => setOpened((ids) => new Set(ids).add(id));
  const handleKey = (event: KeyboardEvent): void => {
    if (!current || !event.matches('enter', 'space', 'n', 'p')) return;
    event.preventDefault();
    if (event.matches('enter', 'space')) open(current.id);
    else {
      const next = (position + (event.key === 'p' ? -1 : 1) + folds.length) % folds.length;
      setChoice({ position: next, id: folds[next]?.id });
    }
  };

  const heightAt = useCallback(
    (index: number, room: number) => (rows[index] ? rowHeight(rows[index], room, settings, wrap) : 0),
    [rows, settings, wrap],
  );
  const render = useCallback(
    (row: DiffRow | undefined, index: number) =>
      row && <RowView key={index} row={row} settings={settings} width={width} />,
    [settings, width],
  );
  // Only a fold that a key chose is scrolled to. Opening one leaves the view on the lines that it held.
  const request = choice.id === current?.id ? choice : undefined;
  return (
    <Viewer props={props} fullWidth={fullWidth} panes={isSplit ? 2 : 1} onKeyDown={current && handleKey}>
      {(isFocused) => (
        <Box ref={box} flexDirection="column" flexShrink={0} width={wantsSplit ? '100%' : undefined}>
          <FoldContext.Provider value={{ current: isFocused ? current?.id : undefined, request, open }}>
            <RowWindow
              count={rows.length}
              rowAt={(index) => rows[index]}
              heightAt={heightAt}
              render={render}
              keep={request && current?.index}
            />
          </FoldContext.Provider>
        </Box>
      )}
    </Viewer>
  );
}
