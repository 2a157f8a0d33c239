import { Box, type BoxProps, type DOMElement, type KeyboardEvent, Text, useFocus } from 'inkpaw';
import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { ControlProps } from '../../state/use-control.ts';
import { useLatest } from '../../state/use-latest.ts';
import { useSettings } from './settings.ts';

interface LinkActions {
  /** Makes a link reachable by keys. Returns what undoes that. */
  add(element: DOMElement, href: string): () => void;
  open(element: DOMElement): void;
}

/** Set only where the app handles links itself. */
const LinkActionsContext = /* @__PURE__ */ createContext<LinkActions | undefined>(undefined);
/** The link that Enter would open. */
const CurrentLinkContext = /* @__PURE__ */ createContext<DOMElement | undefined>(undefined);

/** A terminal opens links itself, so it is given only the kinds that are safe to open. */
export const isOpenable = (href: string): boolean => /^(?:https?:\/\/|mailto:)/i.test(href);

function inTreeOrder(element: DOMElement | null, links: ReadonlyMap<DOMElement, string>): DOMElement[] {
  if (!element) return [];
  if (links.has(element)) return [element];
  return element.childNodes.flatMap((child) => (child.nodeName === '#text' ? [] : inTreeOrder(child, links)));
}

interface LinkBoxProps extends BoxProps, Pick<ControlProps, 'id' | 'autoFocus'> {
  readonly onLinkPress: (href: string) => void;
  readonly children: ReactNode;
}

/** A box that is one Tab stop for all the links inside it, and knows which of them keys have chosen. */
export function LinkBox({ id, autoFocus, onLinkPress, children, ...box }: LinkBoxProps): ReactElement {
  const root = useRef<DOMElement>(null);
  const [links] = useState(() => new Map<DOMElement, string>());
  const [count, setCount] = useState(0);
  const [chosen, setChosen] = useState<DOMElement>();
  const latest = useLatest(onLinkPress);
  const actions = useMemo<LinkActions>(
    () => ({
      add(element, href) {
        setCount(links.set(element, href).size);
        return () => {
          links.delete(element);
          setCount(links.size);
        };
      },
      open(element) {
        setChosen(element);
        latest.current(links.get(element) ?? '');
      },
    }),
    [links, latest],
  );
  const current = () => (chosen && links.has(chosen) ? chosen : inTreeOrder(root.current, links)[0]);
  const { isFocused } = useFocus({ ref: root, id, autoFocus, isActive: count > 0 });
  const handleKey = (event: KeyboardEvent): void => {
    const link = event.target === root.current && event.matches('left', 'right', 'enter') && current();
    if (!link) return;
    event.preventDefault();
    const all = inTreeOrder(root.current, links);
    if (event.key === 'enter') actions.open(link);
    else setChosen(all.at((all.indexOf(link) + (event.key === 'left' ? -1 : 1)) % all.length));
  };
  return (
    <Box ref={root} {...box} onKeyDown={handleKey}>
      <LinkActionsContext.Provider value={actions}>
        <CurrentLinkContext.Provider value={isFocused ? current() : undefined}>
          {children}
        </CurrentLinkContext.Provider>
      </LinkActionsContext.Provider>
    </Box>
  );
}

export function Link({
  href,
  children,
}: {
  readonly href: string;
  readonly children: ReactNode;
}): ReactElement {
  const actions = useContext(LinkActionsContext);
  const current = useContext(CurrentLinkContext);
  const ref = useRef<DOMElement>(null);
  const [isHovered, setHovered] = useState(false);
  const isCurrent = current !== undefined && current === ref.current;
  useLayoutEffect(() => (ref.current && href ? actions?.add(ref.current, href) : undefined), [actions, href]);
  useLayoutEffect(() => {
    if (isCurrent) ref.current?.scrollIntoView();
  }, [isCurrent]);
  const handlers = actions &&
    href !== '' && {
      cursor: 'pointer' as const,
      onClick: () => ref.current && actions.open(ref.current),
      onMouseEnter: () => setHovered(true),
      onMouseLeave: () => setHovered(false),
    };
  return (
    <Text
      ref={ref}
      href={isOpenable(href) ? href : undefined}
      color={useSettings().theme.accent}
      underline
      bold={isHovered}
      inverse={isCurrent}
      {...handlers}
    >
      {children}
    </Text>
  );
}
