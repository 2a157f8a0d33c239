import { Text } from 'inkpaw';
import type { ReactElement } from 'react';
import type { Control } from '../../state/use-control.ts';
import { useTheme } from '../../theme/theme.tsx';
import type { Span } from '../model/boundaries.ts';
import { type Editor, selectionOf } from '../model/editor.ts';
import type { Ruler } from './ruler.ts';

interface FieldRowProps {
  readonly editor: Editor;
  readonly span: Span;
  readonly ruler: Ruler;
  readonly control: Control;
}

/** One row of a field's text, with its part of the selection. */
export function FieldRow({ editor, span, ruler, control }: FieldRowProps): ReactElement {
  const theme = useTheme();
  const { text } = editor;
  const selection = control.isFocused ? selectionOf(editor) : { start: 0, end: 0 };
  const within = (offset: number): number => Math.max(span.start, Math.min(span.end, offset));
  const [from, to] = [within(selection.start), within(selection.end)];
  const selectsBreak =
    selection.start <= span.end && selection.end > span.end && /[\r\n]/.test(text.charAt(span.end));
  const selected = ruler.show(text.slice(from, to)) + (selectsBreak ? ' ' : '');
  return (
    <Text
      wrap="truncate"
      dimColor={control.isDisabled}
      underline={control.isHovered && !control.isFocused && text !== ''}
    >
      {ruler.show(text.slice(span.start, from))}
      <Text inverse color={theme.accent}>
        {selected}
      </Text>
      {ruler.show(text.slice(to, span.end)) || (span.start === span.end && !selected ? ' ' : '')}
    </Text>
  );
}

interface PlaceholderProps {
  readonly text: string;
  readonly control: Control;
  readonly wrap: 'wrap' | 'truncate';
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
