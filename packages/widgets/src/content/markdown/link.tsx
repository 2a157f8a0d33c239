import { type DOMElement, Text } from 'inkpaw';
import type { MarkedToken, Tokens } from 'marked';
import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useTheme } from '../../theme/theme.tsx';
import { childrenOf } from './document.ts';

export interface LinkActions {
  /** The link that Enter would open. */
  readonly current: Tokens.Link | undefined;
  open(link: Tokens.Link): void;
}

/** Set only where the app handles links itself. */
export const LinkContext = createContext<LinkActions | undefined>(undefined);

/** A terminal opens links itself, so it is given only the kinds that are safe to open. */
const OPENABLE = /^(?:https?:\/\/|mailto:)/i;

export const linksIn = (tokens: readonly MarkedToken[]): Tokens.Link[] =>
  tokens.flatMap((token) => (token.type === 'link' ? [token] : linksIn(childrenOf(token))));

export function Link({
  token,
  children,
}: {
  readonly token: Tokens.Link;
  readonly children: ReactNode;
}): ReactElement {
  const actions = useContext(LinkContext);
  const ref = useRef<DOMElement>(null);
  const [isHovered, setHovered] = useState(false);
  const isCurrent = actions?.current === token;
  useLayoutEffect(() => {
    if (isCurrent) ref.current?.scrollIntoView();
  }, [isCurrent]);
  const handlers = actions && {
    cursor: 'pointer' as const,
    onClick: () => actions.open(token),
    onMouseEnter: () => setHovered(true),
    onMouseLeave: () => setHovered(false),
  };
  const href = OPENABLE.test(token.href) ? token.href : undefined;
  return (
    <Text
      ref={ref}
      href={href}
      color={useTheme().accent}
      underline
      bold={isHovered}
      inverse={isCurrent}
      {...handlers}
    >
      {children}
    </Text>
  );
}
