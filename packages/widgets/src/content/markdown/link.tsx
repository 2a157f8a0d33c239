import { type DOMElement, type KeyboardEvent, Text } from 'inkpaw';
import {
  createContext,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useLatest } from '../../state/use-latest.ts';
import { useTheme } from '../../theme/theme.tsx';

interface LinkActions {
  /** Makes a link reachable by keys. Returns what undoes that. */
  add(element: DOMElement, href: string): () => void;
  open(element: DOMElement): void;
}

/** Set only where the app handles links itself. */
export const LinkActionsContext = /* @__PURE__ */ createContext<LinkActions | undefined>(undefined);
/** The link that Enter would open. */
export const CurrentLinkContext = /* @__PURE__ */ createContext<DOMElement | undefined>(undefined);

/** A terminal opens links itself, so it is given only the kinds that are safe to open. */
export const isOpenable = (href: string): boolean => /^(?:https?:\/\/|mailto:)/i.test(href);

function inTreeOrder(element: DOMElement | null, links: ReadonlyMap<DOMElement, string>): DOMElement[] {
  if (!element) return [];
  if (links.has(element)) return [element];
  return element.childNodes.flatMap((child) => (child.nodeName === '#text' ? [] : inTreeOrder(child, links)));
}

export interface Links {
  readonly actions: LinkActions | undefined;
  readonly hasLinks: boolean;
  /** The link that was chosen last, or else the first. */
  current(): DOMElement | undefined;
  handleKey(event: KeyboardEvent): void;
}

/** Keeps track of the links that are mounted under `root`, and of which one keys have chosen. */
export function useLinks(
  root: RefObject<DOMElement | null>,
  onLinkPress: ((href: string) => void) | undefined,
): Links {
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
        latest.current?.(links.get(element) ?? '');
      },
    }),
    [links, latest],
  );
  const current = () => (chosen && links.has(chosen) ? chosen : inTreeOrder(root.current, links)[0]);
  return {
    actions: onLinkPress && actions,
    hasLinks: count > 0,
    current,
    handleKey(event) {
      const link = event.target === root.current && event.matches('left', 'right', 'enter') && current();
      if (!link) return;
      event.preventDefault();
      if (event.key === 'enter') return actions.open(link);
      const all = inTreeOrder(root.current, links);
      setChosen(all.at((all.indexOf(link) + (event.key === 'left' ? -1 : 1)) % all.length));
    },
  };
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
  useLayoutEffect(() => (ref.current ? actions?.add(ref.current, href) : undefined), [actions, href]);
  useLayoutEffect(() => {
    if (isCurrent) ref.current?.scrollIntoView();
  }, [isCurrent]);
  const handlers = actions && {
    cursor: 'pointer' as const,
    onClick: () => ref.current && actions.open(ref.current),
    onMouseEnter: () => setHovered(true),
    onMouseLeave: () => setHovered(false),
  };
  return (
    <Text
      ref={ref}
      href={isOpenable(href) ? href : undefined}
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
