import {
  Box,
  type DOMElement,
  type KeyboardEvent,
  ScrollView,
  Text,
  useAmbiguousWidth,
  useBoxMetrics,
  useCaret,
  useWindowSize,
} from 'inkpaw';
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { type Chip, fold } from './model/chips.ts';
import { insert, selectionOf } from './model/editor.ts';
import { useCompletion } from './use-completion.ts';
import type { Field, FieldProps } from './use-field.ts';
import type { History } from './use-history.ts';
import { usePointerSelection } from './use-pointer-selection.ts';
import { useRowKeys } from './use-row-keys.ts';
import type { Suggestions } from './use-suggestions.ts';
import { CandidateList } from './view/candidate-list.tsx';
import { Placeholder, rowState } from './view/field-row.tsx';
import { pickLayout } from './view/pick-layout.ts';
import { BLOCK_ROWS, RowBlock } from './view/row-block.tsx';
import { cellAt, offsetAtCell, type Rows, wrapRows } from './view/rows.ts';
import { Ruler } from './view/ruler.ts';

/** What tells a `Prompt` from a `TextArea`. */
interface AreaOptions {
  readonly field: Field;
  readonly history: History;
  readonly minRows: number;
  readonly maxRows: number;
  readonly submitsOnEnter: boolean;
  /** Returns whether anything was submitted. */
  submit(): boolean;
  readonly suggestions?: Suggestions;
  /** Leaves Ctrl+P and Ctrl+N to the app, and the page keys too while all the text shows. */
  readonly sharesKeys?: boolean;
}

const NATURAL_WIDTH = 40;
/** The padding on the left, the caret after a full row, and the scrollbar. */
const SPARE_COLUMNS = 3;
/** Rows mounted beyond each edge, so that a scroll shows text before the next render. */
const OVERSCAN = 6;

const unbreakableLabel = ({ label }: Chip): string => label.replaceAll(' ', '\u00a0');

/** The box of many rows that `TextArea` and `Prompt` both are. Only the rows in view are mounted. */
export function useArea(props: FieldProps & PanelLayoutProps, options: AreaOptions): ReactElement {
  const { label, placeholder } = props;
  const { field, history, minRows, maxRows, submitsOnEnter, suggestions, sharesKeys = false } = options;
  const { editor, control, apply } = field;
  const theme = useTheme();
  const completion = useCompletion(props.completions, field);
  const ambiguousWidth = useAmbiguousWidth();
  const ruler = useMemo(() => new Ruler(ambiguousWidth), [ambiguousWidth]);

  const view = useRef<DOMElement>(null);
  const content = useRef<DOMElement>(null);
  const trigger = useRef<DOMElement>(null);
  const { width, height, hasMeasured } = useBoxMetrics(view);
  const [top, setTop] = useState(0);
  const lastRows = useRef<Rows | undefined>(undefined);
  const columns = Math.max(2, (hasMeasured ? width : NATURAL_WIDTH) - SPARE_COLUMNS);
  const shown = fold(editor, unbreakableLabel);
  const rows = wrapRows(shown.text, columns, ruler, lastRows.current);
  const count = rows.starts.length;

  const caret = cellAt(rows, shown.fromSource(editor.caret));
  useCaret(content, control.isFocused ? caret : undefined);
  const isPointerMove = useRef(false);
  usePointerSelection(content, field, (x, y) => {
    isPointerMove.current = true;
    return shown.toSource(offsetAtCell(rows, x, y));
  });

  useLayoutEffect(() => {
    lastRows.current = rows;
  });
  useLayoutEffect(() => {
    const element = view.current;
    // The pointer scrolls the view by itself, a row at a time.
    if (element && control.isFocused && !control.isPressed && !isPointerMove.current) {
      element.scrollTop = Math.min(caret.y, Math.max(element.scrollTop, caret.y - element.clientHeight + 1));
      if (element.scrollTop !== top) setTop(element.scrollTop);
    }
    isPointerMove.current = false;
  }, [editor, caret.y, height, control.isFocused]);

  const fullPage = Math.min(Math.max(1, height), useWindowSize().rows);
  const rowKeys = useRowKeys(field, {
    shown,
    rows,
    history,
    page: sharesKeys && count <= height ? 0 : fullPage,
  });

  const enterKeys = (event: KeyboardEvent): boolean => {
    if (event.key !== 'enter' && !event.matches('ctrl+j')) return false;
    const isPlain = event.matches('enter') && !event.matches('ctrl+j');
    if (submitsOnEnter ? isPlain : event.matches('alt+enter', 'ctrl+enter')) return options.submit();
    apply((current) => insert(current, '\n'));
    return true;
  };

  const ownKeys = (event: KeyboardEvent): boolean => {
    if (suggestions?.handleKey(event) || completion.handleKey(event)) return true;
    if (event.text !== '' || (sharesKeys && event.matches('ctrl+p', 'ctrl+n'))) return false;
    return rowKeys(event) || enterKeys(event);
  };

  const selected = selectionOf(editor);
  const selection = { start: shown.fromSource(selected.start), end: shown.fromSource(selected.end) };
  const state = rowState(control, editor.text);
  const firstBlock = Math.floor(Math.max(0, Math.min(top, count - height) - OVERSCAN) / BLOCK_ROWS);
  const first = firstBlock * BLOCK_ROWS;
  const blocks: ReactElement[] = [];
  for (
    let row = first;
    row < Math.min(count, top + Math.max(height, maxRows) + OVERSCAN);
    row += BLOCK_ROWS
  ) {
    blocks.push(
      <RowBlock
        key={row}
        rows={rows}
        first={row}
        selection={selection}
        chips={shown.standIns}
        state={state}
      />,
    );
  }

  const opened = suggestions?.list && cellAt(rows, shown.fromSource(suggestions.start));
  return (
    <Box
      ref={control.ref}
      flexDirection="column"
      {...pickLayout(props)}
      {...field.frame(ownKeys, suggestions?.list ?? completion.list)}
    >
      {label && (
        <Box flexShrink={0}>
          <Text {...stateLook(control, theme)}>{label}</Text>
        </Box>
      )}
      <Box
        flexGrow={1}
        height={Math.max(minRows, Math.min(maxRows, count)) + 2}
        minHeight={3}
        borderStyle={theme.borderStyle}
        borderColor={control.isFocused ? theme.accent : theme.border}
        borderDimColor={control.isDisabled}
      >
        <ScrollView
          ref={view}
          {...(control.isDisabled && { focusable: false, pointerEvents: 'none' })}
          overflowAnchor="none"
          width={NATURAL_WIDTH}
          flexGrow={1}
          paddingLeft={1}
          onScroll={({ scrollTop }) => setTop(scrollTop)}
        >
          <Box
            ref={content}
            flexDirection="column"
            flexGrow={1}
            flexShrink={0}
            minHeight={count}
            paddingTop={first}
          >
            {editor.text === '' && placeholder ? (
              <Placeholder text={placeholder} control={control} wrap={height > 1 ? 'prose' : 'truncate'} />
            ) : (
              blocks
            )}
            {opened && (
              <Box
                ref={trigger}
                position="absolute"
                left={opened.y === caret.y ? opened.x : 0}
                top={caret.y}
                width={1}
                height={1}
                pointerEvents="none"
              />
            )}
          </Box>
        </ScrollView>
      </Box>
      {suggestions?.list && <CandidateList anchor={trigger} {...suggestions.list} ruler={ruler} />}
      {completion.list && <CandidateList anchor={control.ref} {...completion.list} ruler={ruler} />}
    </Box>
  );
}
