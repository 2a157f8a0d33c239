import { Box, type BoxProps, type DOMElement, usePacedValue, useTerminalFeatures } from 'inkpaw';
import { memo, type ReactElement, useRef } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import type { ControlProps } from '../state/use-control.ts';
import { pickLayout } from '../text-fields/view/pick-layout.ts';
import { useTheme } from '../theme/theme.tsx';
import { Blocks } from './markdown/blocks.tsx';
import { usedDefinitions } from './markdown/definitions.ts';
import { LinkBox } from './markdown/link.tsx';
import { type Outline, outline } from './markdown/outline.ts';
import {
  COMPONENT_NAMES,
  type MarkdownComponents,
  type Settings,
  SettingsContext,
} from './markdown/settings.ts';
import { type CleanSource, cleanSource } from './markdown/source.ts';
import { withoutUndecidedLine } from './markdown/unfinished.ts';
import { useHeightFloor } from './markdown/use-height-floor.ts';
import { useIncremental } from './use-incremental.ts';

/** The props of `Markdown`. */
export interface MarkdownProps
  extends LayoutProps,
    Pick<ControlProps, 'id' | 'autoFocus' | 'testID'>,
    Pick<BoxProps, 'userSelect'> {
  /** The source, which may grow as it streams in. */
  readonly children?: string;
  /** More of the source is on its way: unfinished marks never show raw, and the height never shrinks. */
  readonly streaming?: boolean;
  /** Every newline in a paragraph is a line break, as in GitHub's comments and most chats. */
  readonly breaks?: boolean;
  /** Your own components for parts of the document. The blocks render again when one is another function. */
  readonly components?: MarkdownComponents;
  /**
   * Returns a code block with colour escapes, in place of the built-in highlighter. If it throws, the code is
   * plain. The blocks render again when it is another function.
   */
  readonly highlight?: (code: string, language: string | undefined) => string;
  /** Makes links clickable, and the document a Tab stop in which Left and Right choose one for Enter. */
  readonly onLinkPress?: (href: string) => void;
}

function checkProps({ children = '', components = {} }: MarkdownProps): void {
  if (typeof children !== 'string') {
    throw new TypeError('The child of Markdown must be one string. Join its parts with a template literal.');
  }
  const unknown = Object.keys(components).find((name) => !COMPONENT_NAMES.some((known) => known === name));
  if (unknown) {
    throw new TypeError(`Markdown has no component "${unknown}". It has ${COMPONENT_NAMES.join(', ')}.`);
  }
}

/** Compared by value, so that `components` may be written in place. */
const areSameSettings = (one: Settings, other: Settings): boolean =>
  one.theme === other.theme &&
  one.keepsLines === other.keepsLines &&
  one.highlight === other.highlight &&
  one.hasHyperlinks === other.hasHyperlinks &&
  one.handlesLinks === other.handlesLinks &&
  COMPONENT_NAMES.every((name) => one.components[name] === other.components[name]) &&
  (one.links === other.links || JSON.stringify(one.links) === JSON.stringify(other.links));

const Document = /* @__PURE__ */ memo(function Document(props: MarkdownProps) {
  const { children = '', streaming = false, breaks = false, components = {}, highlight, onLinkPress } = props;
  const source = useIncremental<CleanSource>((before) => cleanSource(children, before)).text;
  const parsed = useIncremental<Outline>((before) =>
    outline(streaming ? withoutUndecidedLine(source) : source, before),
  );
  const theme = useTheme();
  const hasHyperlinks = useTerminalFeatures().hyperlinks;
  const handlesLinks = onLinkPress !== undefined;
  const settings = useIncremental<Settings>((before) => {
    const next = {
      theme,
      components,
      highlight,
      keepsLines: breaks,
      links: usedDefinitions(parsed, streaming),
      hasHyperlinks,
      handlesLinks,
    };
    return before && areSameSettings(before, next) ? before : next;
  });
  const content = useRef<DOMElement>(null);
  const floor = useHeightFloor(content, source, streaming);

  const frame: BoxProps = {
    flexDirection: 'column',
    ...pickLayout(props),
    ...(floor !== undefined && { minHeight: floor }),
    testID: props.testID,
    userSelect: props.userSelect,
    selectionColor: theme.selection,
  };
  const blocks = (
    <Box ref={content} flexDirection="column" flexShrink={0}>
      <SettingsContext.Provider value={settings}>
        <Blocks parsed={parsed} isOpen={streaming} depth={0} />
      </SettingsContext.Provider>
    </Box>
  );
  if (!onLinkPress) return <Box {...frame}>{blocks}</Box>;
  return (
    <LinkBox {...frame} id={props.id} autoFocus={props.autoFocus} onLinkPress={onLinkPress}>
      {blocks}
    </LinkBox>
  );
});

/** GitHub-flavoured Markdown. While text streams in, only its last lines are parsed and rendered again. */
export function Markdown(props: MarkdownProps): ReactElement {
  checkProps(props);
  const source = usePacedValue(props.children, { isActive: props.streaming ?? false });
  return <Document {...props}>{source}</Document>;
}
