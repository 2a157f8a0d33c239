import { Box, Text, type TextProps } from 'inkpaw';
import { createContext, type ReactElement, type ReactNode, useContext } from 'react';
import { useTheme } from '../../theme/theme.tsx';
import { type Metrics, standIn, UNPRINTABLE, widthOf } from './columns.ts';
import type { Span } from './span.ts';

/** How many cells lines are scrolled sideways. Undefined where they wrap instead. */
export const SidewaysContext = /* @__PURE__ */ createContext<number | undefined>(undefined);

interface CodeTextProps {
  readonly spans: readonly Span[];
  readonly metrics: Metrics;
  /** One colour for the whole line, in place of its tokens'. */
  readonly color?: string;
  /** The look of the spans that a diff changed. */
  readonly changedLook?: TextProps;
}

/** One line of code, which fills what its row has left. */
export function CodeText({ spans, metrics, color, changedLook }: CodeTextProps): ReactElement {
  const { syntax, diff } = useTheme();
  const scrollLeft = useContext(SidewaysContext);
  let column = 0;
  const show = (part: string, index: number): ReactNode => {
    const shown = index % 2 ? standIn(part, column, metrics) : part;
    column += widthOf(shown, metrics);
    if (shown === part) return part;
    return (
      <Text key={index} copyAs={() => part}>
        {shown}
      </Text>
    );
  };
  const children: ReactNode[] = [];
  for (const { text, kind, escapes, isChanged } of spans) {
    const content = UNPRINTABLE.test(text) ? text.split(UNPRINTABLE).map(show) : show(text, 0);
    const tokenColor = kind && (kind === 'added' || kind === 'removed' ? diff[kind] : syntax[kind]);
    const look = isChanged ? changedLook : tokenColor && !color ? { color: tokenColor } : undefined;
    if (escapes && !color) children.push(escapes);
    children.push(
      look ? (
        <Text key={children.length} {...look}>
          {content}
        </Text>
      ) : (
        content
      ),
    );
  }
  const text = (
    <Text wrap="prose" color={color}>
      {children}
    </Text>
  );
  if (scrollLeft === undefined) return text;
  return (
    <Box flexGrow={1} flexBasis={0} overflowX="hidden" contentOffsetX={scrollLeft}>
      <Box flexShrink={0} width={column}>
        {text}
      </Box>
    </Box>
  );
}
