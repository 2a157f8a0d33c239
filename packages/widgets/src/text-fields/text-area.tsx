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
import { insert, moveTo } from './model/editor.ts';
import { previousBoundary } from './model/graphemes.ts';
import { useCompletion } from './use-completion.ts';
import { type FieldProps, useField } from './use-field.ts';
import { useHistory } from './use-history.ts';
import { usePointerSelection } from './use-pointer-selection.ts';
import { CompletionList } from './view/completion-list.tsx';
import { FieldRow, Placeholder } from './view/field-row.tsx';
import { pickLayout } from './view/pick-layout.ts';
import { type Rows, rowAt, rowSpan, wrapRows } from './view/rows.ts';
import { Ruler } from './view/ruler.ts';

/** The props of `TextArea`. */
export interface TextAreaProps extends FieldProps, PanelLayoutProps {
  /** Called with the text on Alt+Enter or Ctrl+Enter. */
  readonly onSubmit?: (value: string) => void;
  /** Enter submits, as in a chat, and Alt+Enter, Shift+Enter or Ctrl+J breaks the line. */
  readonly submitOnEnter?: boolean;
  /** The rows of text that it shows at least; 3 by default. */
  readonly minRows?: number;
  /** The rows of text that it grows to before it scrolls; 10 by default. */
  readonly maxRows?: number;
}

const NATURAL_WIDTH = 40;
/** The padding on the left, the caret after a full row, and the scrollbar. */
const SPARE_COLUMNS = 3;
/** Rows mounted beyond each edge, so that a scroll shows text before the next render. */
const OVERSCAN = 6;
const UPWARDS = ['up', 'shift+up', 'ctrl+p', 'pageup', 'shift+pageup'];
const DOWNWARDS = ['down', 'shift+down', 'ctrl+n', 'pagedown', 'shift+pagedown'];

/** The offset nearest to a cell, which stays on its row where that ends in a soft break. */
function offsetAt(rows: Rows, column: number, row: number): number {
  const { text, starts, ruler } = rows;
  if (row < 0 || row >= starts.length) return row < 0 ? 0 : text.length;
  const offset = ruler.offsetAt(text, rowSpan(rows, row), column);
  return offset === starts[row + 1] ? previousBoundary(text, offset) : offset;
}

/** A field for many lines of text, which wraps and scrolls. */
export function TextArea(props: TextAreaProps): ReactElement {
  const {
    label,
    placeholder,
    onSubmit,
    submitOnEnter = false,
    minRows = 3,
    maxRows = Math.max(10, minRows),
  } = props;
  const theme = useTheme();
  const field = useField(props, 'area');
  const { editor, control, apply } = field;
  const history = useHistory(props.history, field);
  const completion = useCompletion(props.completions, field);
  const ambiguousWidth = useAmbiguousWidth();
  const ruler = useMemo(() => new Ruler(ambiguousWidth), [ambiguousWidth]);

  const view = useRef<DOMElement>(null);
  const content = useRef<DOMElement>(null);
  const { width, height, hasMeasured } = useBoxMetrics(view);
  const [top, setTop] = useState(0);
  const page = Math.min(Math.max(1, height), useWindowSize().rows);
  const lastRows = useRef<Rows>(undefined);
  const columns = Math.max(2, (hasMeasured ? width : NATURAL_WIDTH) - SPARE_COLUMNS);
  const rows = wrapRows(editor.text, columns, ruler, lastRows.current);
  const count = rows.starts.length;
  useLayoutEffect(() => {
    lastRows.current = rows;
  });

  const caretRow = rowAt(rows, editor.caret);
  const caretColumn = ruler.width(editor.text.slice(rows.starts[caretRow], editor.caret));
  useCaret(content, control.isFocused ? { x: caretColumn, y: caretRow } : undefined);
  const isPointerMove = useRef(false);
  usePointerSelection(content, field, (x, y) => {
    isPointerMove.current = true;
    return offsetAt(rows, x, y);
  });

  useLayoutEffect(() => {
    const element = view.current;
    // The pointer scrolls the view by itself, a row at a time.
    if (element && control.isFocused && !control.isPressed && !isPointerMove.current) {
      element.scrollTop = Math.min(
        caretRow,
        Math.max(element.scrollTop, caretRow - element.clientHeight + 1),
      );
      setTop(element.scrollTop);
    }
    isPointerMove.current = false;
  }, [editor, caretRow, height, control.isFocused]);

  // Up and Down come back to the column they started from, past shorter rows.
  const goal = useRef<{ readonly column: number; readonly caret: number }>(undefined);
  const verticalKeys = (event: KeyboardEvent): boolean => {
    const direction = event.matches(...UPWARDS) ? -1 : event.matches(...DOWNWARDS) ? 1 : 0;
    if (direction === 0) return false;
    const step = event.key.startsWith('page') ? direction * page : direction;
    if (rows.starts[caretRow + step] === undefined && history.handleKey(event)) return true;
    const column = goal.current?.caret === editor.caret ? goal.current.column : caretColumn;
    const caret = offsetAt(rows, column, caretRow + step);
    goal.current = { column, caret };
    apply((current) => moveTo(current, caret, event.shift));
    return true;
  };

  const enterKeys = (event: KeyboardEvent): boolean => {
    if (event.key !== 'enter' && !event.matches('ctrl+j')) return false;
    const isPlain = event.matches('enter') && !event.matches('ctrl+j');
    const submits = submitOnEnter ? isPlain : event.matches('alt+enter', 'ctrl+enter');
    if (!submits) apply((current) => insert(current, '\n'));
    else if (onSubmit) {
      history.rewind();
      field.withText(onSubmit);
    }
    return !submits || onSubmit !== undefined;
  };

  const first = Math.max(0, Math.min(top, count - height) - OVERSCAN);
  const mounted = Math.min(count - first, Math.max(height, maxRows) + 2 * OVERSCAN);
  return (
    <Box
      ref={control.ref}
      flexDirection="column"
      {...pickLayout(props)}
      {...field.frame((event) => completion.handleKey(event) || verticalKeys(event) || enterKeys(event))}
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
              <Placeholder text={placeholder} control={control} wrap="wrap" />
            ) : (
              Array.from({ length: mounted }, (_, index) => first + index).map((row) => (
                <FieldRow
                  key={row}
                  editor={editor}
                  span={rowSpan(rows, row)}
                  ruler={ruler}
                  control={control}
                />
              ))
            )}
          </Box>
        </ScrollView>
      </Box>
      {completion.choice && (
        <CompletionList
          anchor={control.ref}
          choice={completion.choice}
          ruler={ruler}
          onPick={completion.pick}
        />
      )}
    </Box>
  );
}
