import { Text } from 'inkpaw';
import { memo, type ReactElement } from 'react';
import type { Control } from '../../state/use-control.ts';
import { stateLook } from '../../theme/state-look.ts';
import { useTheme } from '../../theme/theme.tsx';
import type { Span } from '../model/boundaries.ts';
import type { Ruler } from './ruler.ts';

/** Plain values, counted from the row's own start, so that a row that an edit left alone is not drawn again. */
interface RowProps {
  readonly text: string;
  readonly selectionStart: number;
  /** One past the row's end if its line break is selected. */
  readonly selectionEnd: number;
}

/** The props of the row that shows a span of a field's text. */
export function rowProps(text: string, span: Span, selection: Span): RowProps {
  const start = Math.max(span.start, selection.start);
  const end = Math.min(selection.end, span.end + Number(text[span.end] === '\n' || text[span.end] === '\r'));
  const isSelected = start < end;
  return {
    text: text.slice(span.start, span.end),
    selectionStart: isSelected ? start - span.start : 0,
    selectionEnd: isSelected ? end - span.start : 0,
  };
}

/** How all of a field's text looks. The selection shows only while it has the focus. */
export type RowState = 'disabled' | 'focused' | 'hovered' | 'idle';

export function rowState({ isDisabled, isFocused, isHovered }: Control, text: string): RowState {
  if (isDisabled || isFocused) return isDisabled ? 'disabled' : 'focused';
  return isHovered && text !== '' ? 'hovered' : 'idle';
}

interface FieldRowProps extends RowProps {
  readonly state: RowState;
  readonly ruler: Ruler;
  /** The cells that it may fill. Spaces that hang beyond them are left out. */
  readonly room?: number;
  /** The labels of chips, which may begin before the row and end after it. */
  readonly chips?: readonly Span[];
}

/** One row of a field's text, with its part of the selection. */
export const FieldRow = /* @__PURE__ */ memo(function FieldRow(props: FieldRowProps) {
  const { selectionStart, state, ruler, room = Infinity, chips = [] } = props;
  const selectionEnd = state === 'focused' ? props.selectionEnd : 0;
  const theme = useTheme();
  let text = selectionEnd > props.text.length ? `${props.text} ` : props.text;
  if (ruler.width(text) > room)
    text = text.slice(0, ruler.offsetAt(text, { start: 0, end: text.length }, room));
  const edges = [selectionStart, selectionEnd, ...chips.flatMap(({ start, end }) => [start, end])];
  const starts = [...new Set([0, ...edges.filter((at) => at > 0 && at < text.length)])].sort((a, b) => a - b);
  const parts = starts.map((at, index) => {
    const isChip = chips.some(({ start, end }) => start <= at && at < end);
    const part = ruler.show(text.slice(at, starts[index + 1]));
    const shown = isChip ? part.replaceAll('\u00a0', ' ') : part;
    const isSelected = selectionStart <= at && at < selectionEnd;
    if (!isSelected && !isChip) return shown;
    return (
      <Text key={at} inverse={isSelected} bold={isChip} color={isSelected ? theme.selection : theme.accent}>
        {shown}
      </Text>
    );
  });
  return (
    <Text
      wrap="truncate"
      {...stateLook({ isDisabled: state === 'disabled' }, theme)}
      underline={state === 'hovered'}
    >
      {parts.length > 1 ? parts : parts[0] || ' '}
    </Text>
  );
});

interface PlaceholderProps {
  readonly text: string;
  readonly control: Control;
  readonly wrap: 'prose' | 'truncate';
}

/** What an empty field shows. It is italic so as to differ from a value without colour too. */
export function Placeholder({ text, control, wrap }: PlaceholderProps): ReactElement {
  const { isDisabled, isHovered, isFocused } = control;
  return (
    <Text
      wrap={wrap}
      italic
      color={useTheme().muted}
      dimColor={isDisabled}
      underline={isHovered && !isFocused}
    >
      {text}
    </Text>
  );
}
