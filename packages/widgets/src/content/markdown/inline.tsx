import { Text } from 'inkpaw';
import type { MarkedToken, Token } from 'marked';
import { Fragment, type ReactNode } from 'react';
import type { Theme } from '../../theme/theme.tsx';
import { known } from './document.ts';
import { decodeEntities } from './entities.ts';
import { Link } from './link.tsx';

/** Deeper nesting shows as its source: layout has a stack, and a window has only so many columns. */
export const MOST_DEPTH = 16;

const HTML_TAG =
  /<!--[\s\S]*?-->|<\/?(?:a|b|i|u|s|p|em|strong|code|pre|kbd|sub|sup|span|div|center|img|picture|source|details|summary|h[1-6]|[uo]l|li|table|thead|tbody|t[rdh])(?:\s[^<>]*)?\/?>/gi;

/** HTML without its markup. What only looks like a tag, as in `Array<string>`, stays. */
export const htmlText = (html: string): string =>
  decodeEntities(html.replace(/<br\s*\/?>/gi, '\n').replace(HTML_TAG, ''));

/** The words of a token that has no tokens to show inside it. */
function leafText(token: MarkedToken): string {
  if (token.type === 'br') return '\n';
  if (token.type === 'html') return htmlText(token.text);
  if (token.type === 'image') return `[${decodeEntities(token.text) || 'image'}]`;
  // Numeric entities are decoded here, from the source, so that nothing is decoded twice.
  if (token.type === 'text') return decodeEntities(token.raw).replace(/ *\n */g, ' ');
  return token.type === 'codespan' || token.type === 'escape' ? token.text : '';
}

const innerTokens = (token: MarkedToken): Token[] | undefined =>
  token.type !== 'image' && 'tokens' in token ? token.tokens : undefined;

/** What `renderInline` shows, without its styles. */
export const inlineText = (tokens: readonly Token[]): string =>
  known(tokens)
    .map((token) => {
      const inner = innerTokens(token);
      return inner ? inlineText(inner) : leafText(token);
    })
    .join('');

function renderToken(token: MarkedToken, theme: Theme, depth: number): ReactNode {
  if (depth > MOST_DEPTH) return token.raw;
  const inner = innerTokens(token);
  const content = inner ? renderInline(inner, theme, depth + 1) : leafText(token);
  switch (token.type) {
    case 'strong':
      return <Text bold>{content}</Text>;
    case 'em':
      return <Text italic>{content}</Text>;
    case 'del':
      return <Text strikethrough>{content}</Text>;
    case 'codespan':
      return <Text color={theme.warning}>{content}</Text>;
    case 'image':
      return <Text color={theme.muted}>{content}</Text>;
    case 'link':
      return <Link token={token}>{content}</Link>;
    default:
      return content;
  }
}

/** The children for a `Text` that shows a run of inline tokens. */
export function renderInline(tokens: readonly Token[], theme: Theme, depth = 0): ReactNode {
  return known(tokens).map((token, index) => (
    <Fragment key={index}>{renderToken(token, theme, depth)}</Fragment>
  ));
}
