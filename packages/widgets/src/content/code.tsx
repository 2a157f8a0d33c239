import { type ReactElement, useMemo } from 'react';
import {
  CodeLines,
  DEFAULT_TAB_WIDTH,
  type Gutter,
  gutterWidth,
  useHighlighted,
  useMetrics,
} from './code/code-lines.tsx';
import { checkTabWidth, lineWidth } from './code/columns.ts';
import { type SourceProps, Viewer } from './code/viewer.tsx';

/** The props of `Code`. */
export interface CodeProps extends SourceProps {
  /** The source, as one string. */
  readonly children?: string;
  /** Shows each line's number. */
  readonly lineNumbers?: boolean;
  /** The number of the first line; 1 by default. */
  readonly startLine?: number;
  /** The numbers of the lines to draw attention to. */
  readonly markedLines?: readonly number[];
}

/** Highlighted source code. Only the lines that show are highlighted and mounted. */
export function Code(props: CodeProps): ReactElement {
  const { children: code = '', lineNumbers = false, startLine = 1, markedLines } = props;
  const { language, highlight, tabWidth = DEFAULT_TAB_WIDTH, wrap = true } = props;
  if (typeof code !== 'string') {
    throw new TypeError('The child of Code must be one string. Join its parts with a template literal.');
  }
  checkTabWidth('Code', tabWidth);
  const metrics = useMetrics(tabWidth);
  const source = useHighlighted(code, language, highlight);

  const digits = lineNumbers ? String(startLine + source.lines.length - 1).length : 0;
  // By value, so that a list written in place does not render every line again.
  const marks = markedLines?.join();
  const gutter = useMemo<Gutter | undefined>(() => {
    if (digits === 0 && marks === undefined) return undefined;
    const marked = marks === undefined ? undefined : new Set(marks.split(',').filter(Boolean).map(Number));
    return { start: startLine, digits, marked };
  }, [startLine, digits, marks]);
  const longest = useMemo(
    () => (wrap ? 0 : source.lines.reduce((most, line) => Math.max(most, lineWidth(line, metrics)), 0)),
    [wrap, source, metrics],
  );

  return (
    <Viewer props={props} fullWidth={wrap ? undefined : gutterWidth(gutter) + longest}>
      {() => <CodeLines source={source} metrics={metrics} gutter={gutter} wrap={wrap} />}
    </Viewer>
  );
}
