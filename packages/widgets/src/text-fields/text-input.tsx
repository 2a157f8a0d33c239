import {
  Box,
  type DOMElement,
  type KeyboardEvent,
  Text,
  useAmbiguousWidth,
  useBoxMetrics,
  useCaret,
} from 'inkpaw';
import { forwardRef, useLayoutEffect, useMemo, useRef } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { useFormField } from '../state/use-form-field.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { type Editor, selectionOf } from './model/editor.ts';
import { nextBoundary, snap } from './model/graphemes.ts';
import { useCompletion } from './use-completion.ts';
import { type FieldProps, useField } from './use-field.ts';
import { type TextFieldHandle, useFieldHandle } from './use-field-handle.ts';
import { useHistory } from './use-history.ts';
import { usePointerSelection } from './use-pointer-selection.ts';
import { CandidateList } from './view/candidate-list.tsx';
import { FieldRow, Placeholder, rowProps, rowState } from './view/field-row.tsx';
import { pickLayout } from './view/pick-layout.ts';
import { Ruler } from './view/ruler.ts';

/** The props of `TextInput`. */
export interface TextInputProps extends FieldProps, LayoutProps {
  /** Called with the text on Enter. The field keeps it. */
  readonly onSubmit?: (value: string) => void;
  /** What stands before the text; `›` by default. */
  readonly prompt?: string;
  /** Shows this, or with `true` a dot, for each character, and lets nothing be copied. */
  readonly mask?: boolean | string;
}

const NATURAL_WIDTH = 20;

/** The first offset to show: as near the previous one as keeps the caret in view and the field full. */
function scrolled(previous: number, { text, caret }: Editor, cells: number, ruler: Ruler): number {
  const caretCells = Math.max(1, ruler.width(text.slice(caret, nextBoundary(text, caret))));
  const earliest = ruler.startFitting(text, caret, cells - caretCells);
  const latest = Math.min(caret, ruler.startFitting(text, text.length, cells - 1));
  return Math.max(earliest, Math.min(latest, snap(text, previous)));
}

/** A field for one line of text. */
export const TextInput = /* @__PURE__ */ forwardRef<TextFieldHandle, TextInputProps>(
  function TextInput(given, ref) {
    const props = useFormField(given, '');
    const { label, placeholder, prompt = '›', mask, onSubmit } = props;
    const theme = useTheme();
    const field = useField(props, mask ? 'masked' : 'line');
    const { editor, control } = field;
    useFieldHandle(ref, field);
    const history = useHistory(props.history, field);
    const completion = useCompletion(mask ? undefined : props.completions, field);
    const ambiguousWidth = useAmbiguousWidth();
    const ruler = useMemo(
      () => new Ruler(ambiguousWidth, mask === true ? '•' : mask || undefined),
      [ambiguousWidth, mask],
    );

    const line = useRef<DOMElement>(null);
    const { width, hasMeasured } = useBoxMetrics(line);
    const cells = hasMeasured ? width : NATURAL_WIDTH;
    const lastStart = useRef(0);
    const start = control.isFocused ? scrolled(lastStart.current, editor, cells, ruler) : 0;
    const offsetAt = (x: number): number =>
      x < 0
        ? ruler.startFitting(editor.text, start, 1 - x)
        : ruler.offsetAt(editor.text, { start, end: editor.text.length }, x);
    useLayoutEffect(() => {
      lastStart.current = start;
    });
    useCaret(
      line,
      control.isFocused ? { x: ruler.width(editor.text.slice(start, editor.caret)), y: 0 } : undefined,
    );
    usePointerSelection(line, field, offsetAt);

    const submitKey = (event: KeyboardEvent): boolean => {
      if (!event.matches('enter')) return false;
      history.rewind();
      if (onSubmit) field.withText(onSubmit);
      return onSubmit !== undefined;
    };

    const lead = [label, prompt].filter(Boolean).join(' ');
    return (
      <Box
        ref={control.ref}
        minHeight={1}
        {...pickLayout(props)}
        {...field.frame(
          (event) => completion.handleKey(event) || history.handleKey(event) || submitKey(event),
          completion.list,
        )}
      >
        {lead !== '' && (
          <Box flexShrink={0} marginRight={1}>
            <Text {...stateLook(control, theme)}>{lead}</Text>
          </Box>
        )}
        <Box ref={line} width={NATURAL_WIDTH} height={1} flexGrow={1} overflow="hidden">
          {editor.text === '' && placeholder ? (
            <Placeholder text={placeholder} control={control} wrap="truncate" />
          ) : (
            <FieldRow
              {...rowProps(editor.text, { start, end: offsetAt(cells) }, selectionOf(editor))}
              state={rowState(control, editor.text)}
              ruler={ruler}
            />
          )}
        </Box>
        {editor.isOverwriting && control.isFocused && (
          <Box flexShrink={0} marginLeft={1}>
            <Text color={theme.muted}>ovr</Text>
          </Box>
        )}
        {completion.list && <CandidateList anchor={line} {...completion.list} ruler={ruler} />}
      </Box>
    );
  },
);
