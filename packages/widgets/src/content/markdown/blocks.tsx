// biome-ignore-all lint/suspicious/noArrayIndexKey: a block has no identity but its place
import { Box, measureText, Text, useAmbiguousWidth } from 'inkpaw';
import type { MarkedToken, Tokens } from 'marked';
import { createContext, memo, type ReactElement, useContext } from 'react';
import { useTheme } from '../../theme/theme.tsx';
import { known } from './document.ts';
import { htmlText, MOST_DEPTH, renderInline } from './inline.tsx';
import { RULE_BELOW, RULE_LEFT } from './rules.ts';
import { MarkdownTable } from './table.tsx';

export type Highlighter = (code: string, language: string | undefined) => string;

export const HighlightContext = createContext<Highlighter | undefined>(undefined);

interface BlockProps<Token = MarkedToken> {
  readonly token: Token;
  readonly depth: number;
}

function Heading({ token: { depth, tokens } }: { readonly token: Tokens.Heading }): ReactElement {
  const theme = useTheme();
  return (
    <Box aria-role="heading" borderColor={theme.border} {...(depth === 1 && RULE_BELOW)}>
      <Text bold color={depth <= 2 ? theme.accent : undefined} italic={depth > 3}>
        {renderInline(tokens, theme)}
      </Text>
    </Box>
  );
}

function Code({ token }: { readonly token: Tokens.Code }): ReactElement {
  const theme = useTheme();
  const highlight = useContext(HighlightContext);
  const code = highlight?.(token.text, token.lang?.split(/\s/)[0] || undefined) ?? token.text;
  return (
    <Box borderStyle={theme.borderStyle} borderColor={theme.border} paddingX={1}>
      <Text wrap="hard">{code || ' '}</Text>
    </Box>
  );
}

function List({ token, depth }: BlockProps<Tokens.List>): ReactElement {
  const theme = useTheme();
  const ambiguousWidth = useAmbiguousWidth();
  const markers = token.items.map((item, index) => {
    const number = token.ordered ? `${Number(token.start) + index}.` : '';
    const box = item.task ? `[${item.checked ? 'x' : ' '}]` : '';
    return `${number} ${box}`.trim() || (depth % 2 === 0 ? '•' : '-');
  });
  const width = markers.reduce(
    (most, marker) => Math.max(most, measureText(marker, { ambiguousWidth }).width),
    0,
  );
  return (
    <Box flexDirection="column" rowGap={token.loose ? 1 : 0} aria-role="list">
      {token.items.map((item, index) => (
        <Box key={index} flexShrink={0} aria-role="listitem" aria-state={{ checked: item.checked }}>
          <Box
            width={width}
            marginRight={1}
            flexShrink={0}
            justifyContent="flex-end"
            aria-hidden={!token.ordered}
          >
            <Text color={theme.muted}>{markers[index]}</Text>
          </Box>
          <Box flexDirection="column" flexGrow={1}>
            <Blocks tokens={known(item.tokens)} depth={depth + 1} isTight={!token.loose} />
          </Box>
        </Box>
      ))}
    </Box>
  );
}

function BlockContent({ token, depth }: BlockProps): ReactElement {
  const theme = useTheme();
  if (depth > MOST_DEPTH) return <Text>{token.raw}</Text>;
  switch (token.type) {
    case 'heading':
      return <Heading token={token} />;
    case 'code':
      return <Code token={token} />;
    case 'list':
      return <List token={token} depth={depth} />;
    case 'table':
      return <MarkdownTable token={token} />;
    case 'hr':
      return <Box {...RULE_BELOW} borderColor={theme.border} aria-role="separator" />;
    case 'html':
      return (
        <Text>
          {htmlText(token.text)
            .trim()
            .replace(/\s*\n\s*/g, '\n')}
        </Text>
      );
    case 'blockquote':
      return (
        <Box flexDirection="column" {...RULE_LEFT} borderColor={theme.border} paddingLeft={1} minHeight={1}>
          <Blocks tokens={known(token.tokens)} depth={depth + 1} />
        </Box>
      );
    default:
      return <Text>{'tokens' in token && token.tokens ? renderInline(token.tokens, theme) : token.raw}</Text>;
  }
}

/** A finished block keeps its token, so text that streams in after it does not render it again. */
const Block = memo(({ gap, ...props }: BlockProps & { readonly gap: number }) => (
  <Box flexDirection="column" flexShrink={0} marginTop={gap}>
    <BlockContent {...props} />
  </Box>
));

function isVisible(token: MarkedToken): boolean {
  if (token.type === 'html') return htmlText(token.text).trim() !== '';
  return token.type !== 'space' && token.type !== 'def' && token.type !== 'checkbox';
}

interface BlocksProps {
  readonly tokens: readonly MarkedToken[];
  readonly depth: number;
  /** Leaves no blank row between them. */
  readonly isTight?: boolean;
}

export function Blocks({ tokens, depth, isTight }: BlocksProps): ReactElement[] {
  return tokens
    .filter(isVisible)
    .map((token, index) => (
      <Block key={index} token={token} depth={depth} gap={index === 0 || isTight ? 0 : 1} />
    ));
}
