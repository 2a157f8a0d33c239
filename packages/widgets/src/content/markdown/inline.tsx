import { Text } from 'inkpaw';
import type { MarkedToken, Token, Tokens } from 'marked';
import { Fragment, type ReactNode } from 'react';
import { decodeEntities } from './entities.ts';
import { known, MOST_DEPTH } from './lex-inline.ts';
import { joinLines } from './line-breaks.ts';
import { isOpenable, Link } from './link.tsx';
import type { Settings } from './settings.ts';

/** The words of a token that has no tokens to show inside it. */
function leafText(token: MarkedToken, keepsLines = false): string {
  if (token.type === 'br') return '\n';
  if (token.type === 'image') return `[${decodeEntities(token.text) || 'image'}]`;
  // Numeric entities are decoded here, from the source, so that nothing is decoded twice.
  if (token.type === 'text') return decodeEntities(keepsLines ? token.raw : joinLines(token.raw));
  return token.type === 'codespan' || token.type === 'escape' ? token.text : '';
}

function innerTokens(token: MarkedToken): Token[] | undefined {
  // A link with no label would be invisible, and a bare address holds no entities.
  if (token.type === 'link' && (token.tokens.length === 0 || token.autolink)) {
    return [{ type: 'escape', raw: token.raw, text: token.text || token.href }];
  }
  return token.type !== 'image' && 'tokens' in token ? token.tokens : undefined;
}

/** What follows a link's label: its address, where nothing else would lead there. */
function addressAfter(link: Tokens.Link, settings: Settings, depth: number): string {
  const { href } = link;
  const isReachable = isOpenable(href)
    ? settings.hasHyperlinks
    : settings.handlesLinks || /^(?:#|$)/.test(href);
  if (isReachable || settings.components.link) return '';
  const label = inlineText(innerTokens(link) ?? [], settings, depth + 1);
  return [label, `mailto:${label}`, `http://${label}`, `https://${label}`].includes(href) ? '' : ` (${href})`;
}

/** What `renderInline` shows, without its styles. */
export const inlineText = (tokens: readonly Token[], settings: Settings, depth = 0): string =>
  known(tokens)
    .map((token) => {
      if (depth > MOST_DEPTH) return token.raw;
      const inner = innerTokens(token);
      const text = inner ? inlineText(inner, settings, depth + 1) : leafText(token);
      return token.type === 'link' ? text + addressAfter(token, settings, depth) : text;
    })
    .join('');

function renderToken(token: MarkedToken, key: number, style: Settings, depth: number): ReactNode {
  if (depth > MOST_DEPTH) return token.raw;
  const { theme, components } = style;
  const inner = innerTokens(token);
  const content = inner ? renderInline(inner, style, depth + 1) : leafText(token, style.keepsLines);
  switch (token.type) {
    case 'strong':
      return (
        <Text key={key} bold>
          {content}
        </Text>
      );
    case 'em':
      return (
        <Text key={key} italic>
          {content}
        </Text>
      );
    case 'del':
      return (
        <Text key={key} strikethrough>
          {content}
        </Text>
      );
    case 'codespan':
      if (components.inlineCode) return <components.inlineCode key={key}>{token.text}</components.inlineCode>;
      return (
        <Text key={key} color={theme.warning}>
          {content}
        </Text>
      );
    case 'image':
      return (
        <Text key={key} color={theme.muted}>
          {content}
        </Text>
      );
    case 'link': {
      const Anchor = components.link ?? Link;
      const address = addressAfter(token, style, depth);
      return (
        <Fragment key={key}>
          <Anchor href={token.href}>{content}</Anchor>
          {address && <Text color={theme.muted}>{address}</Text>}
        </Fragment>
      );
    }
    default:
      return content;
  }
}

/** The children for a `Text` that shows a run of inline tokens. */
export function renderInline(tokens: readonly Token[], style: Settings, depth = 0): ReactNode {
  const children = known(tokens).map((token, index) => renderToken(token, index, style, depth));
  // A `Text` that holds one string needs no node for it.
  return children.every((child) => typeof child === 'string') ? children.join('') : children;
}
