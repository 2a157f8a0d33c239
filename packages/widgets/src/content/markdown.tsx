import { Box, type BoxProps, type DOMElement, type KeyboardEvent, useFocus } from 'inkpaw';
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import type { ControlProps } from '../state/use-control.ts';
import { pickLayout } from '../text-fields/view/pick-layout.ts';
import { Blocks, HighlightContext } from './markdown/blocks.tsx';
import { type MarkdownDocument, parseDocument } from './markdown/document.ts';
import { type LinkActions, LinkContext, linksIn } from './markdown/link.tsx';

/** The props of `Markdown`. */
export interface MarkdownProps
  extends LayoutProps,
    Pick<ControlProps, 'id' | 'autoFocus' | 'testID'>,
    Pick<BoxProps, 'userSelect'> {
  /** The source, which may grow as it streams in. */
  readonly children?: string;
  /** Returns a code block with colour escapes. Code blocks render again when it is another function. */
  readonly highlight?: (code: string, language: string | undefined) => string;
  /** Makes links clickable, and the document a Tab stop in which Left and Right choose one for Enter. */
  readonly onLinkPress?: (href: string) => void;
}

/** GitHub-flavoured Markdown. While text streams in, only its last blocks are parsed and rendered again. */
export function Markdown(props: MarkdownProps): ReactElement {
  const { children: source = '', highlight, onLinkPress, id, autoFocus, testID, userSelect } = props;
  if (typeof source !== 'string') {
    throw new TypeError('The child of Markdown must be one string. Join its parts with a template literal.');
  }
  const latest = useRef<{ readonly document: MarkdownDocument; readonly onLinkPress: typeof onLinkPress }>(
    undefined,
  );
  const document = useMemo(() => parseDocument(source, latest.current?.document), [source]);
  useLayoutEffect(() => {
    latest.current = { document, onLinkPress };
  });

  const handlesLinks = onLinkPress !== undefined;
  const links = useMemo(() => (handlesLinks ? linksIn(document.tokens) : []), [handlesLinks, document]);
  const ref = useRef<DOMElement>(null);
  const { isFocused } = useFocus({ ref, id, autoFocus, isActive: links.length > 0 });
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, links.length - 1);
  const current = isFocused ? links[index] : undefined;
  const actions = useMemo<LinkActions>(
    () => ({
      current,
      open(link) {
        setChosen(Math.max(0, linksIn(latest.current?.document.tokens ?? []).indexOf(link)));
        latest.current?.onLinkPress?.(link.href);
      },
    }),
    [current],
  );

  const handleKey = (event: KeyboardEvent): void => {
    if (!current || !event.matches('left', 'right', 'enter')) return;
    event.preventDefault();
    if (event.key === 'enter') actions.open(current);
    else setChosen((index + (event.key === 'left' ? -1 : 1) + links.length) % links.length);
  };

  return (
    <Box
      ref={ref}
      flexDirection="column"
      {...pickLayout(props)}
      testID={testID}
      userSelect={userSelect}
      onKeyDown={handlesLinks ? handleKey : undefined}
    >
      <HighlightContext value={highlight}>
        <LinkContext value={handlesLinks ? actions : undefined}>
          <Blocks tokens={document.tokens} depth={0} />
        </LinkContext>
      </HighlightContext>
    </Box>
  );
}
