import { Box, type DOMElement, ScrollView, Text } from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import { Fragment, type ReactElement } from 'react';
import { useChanges } from '../model/observable.ts';
import type { Session } from '../model/session.tsx';
import {
  borderOf,
  elementsAt,
  type Inspection,
  probedElement,
  type Sides,
  spacingOf,
} from '../preview/probe.ts';

const kindOf = ({ nodeName }: DOMElement): string => (nodeName === 'ink-box' ? 'Box' : 'Text');

/** As CSS abbreviates them: one number, or two, or all four. */
function formatSides({ top, right, bottom, left }: Sides): string {
  if (top !== bottom || left !== right) return `${top} ${right} ${bottom} ${left}`;
  return top === left ? `${top}` : `${top} ${left}`;
}

/** The handlers around an element, which its events reach too. */
const handlersAbove = ({ parentNode }: DOMElement): string[] =>
  parentNode?.parentNode ? [...parentNode.handlerNames, ...handlersAbove(parentNode)] : [];

function factsOf(element: DOMElement): Record<string, string> {
  const inherited = [...new Set(handlersAbove(element))];
  const { x, y, width, height } = element.getBoundingClientRect();
  const props = Object.entries(element.attributes).flatMap(([name, value]) =>
    value === false ? [] : value === true ? name : `${name}=${JSON.stringify(value)}`,
  );
  const spacing = Object.entries({
    padding: spacingOf(element, 'padding'),
    border: borderOf(element),
    margin: spacingOf(element, 'margin'),
  }).map(([name, sides]) => `${name} ${formatSides(sides)}`);
  return {
    box: [`${width}×${height} at ${x},${y}`, ...spacing].join('  '),
    handlers: element.handlerNames.join(' ') || 'none',
    ...(inherited.length > 0 && { parents: inherited.join(' ') }),
    props: props.join(' ') || 'none',
    text: JSON.stringify(element.textContent.slice(0, 200)),
  };
}

/** The element under the probe: its parents, box, handlers and props. */
export function Inspector({
  session,
  probe,
  onProbe,
}: Inspection & { readonly session: Session | undefined }): ReactElement {
  const theme = useTheme();
  useChanges(session);
  const element = probedElement(session?.app, probe);
  if (!element)
    return (
      <Text color={theme.muted}>Point at the story, or move with the arrows. A click pins the cell.</Text>
    );
  const trail = elementsAt(session?.app, probe).map((node, level) => (
    <Fragment key={level}>
      <Text
        bold={node === element}
        color={node === element ? theme.accent : theme.muted}
        cursor="pointer"
        onClick={() => onProbe({ ...probe, level })}
      >
        {kindOf(node)}
      </Text>
      {level > 0 && <Text color={theme.muted}> › </Text>}
    </Fragment>
  ));
  return (
    <ScrollView flexGrow={1} flexBasis={0}>
      <Text wrap="truncate-start">
        {trail.reverse()}
        <Text color={theme.muted}>{`  cell ${probe.x},${probe.y}${probe.isPinned ? ', pinned' : ''}`}</Text>
      </Text>
      {Object.entries(factsOf(element)).map(([name, value]) => (
        <Box key={name} flexShrink={0}>
          <Box width={9} flexShrink={0}>
            <Text color={theme.muted}>{name}</Text>
          </Box>
          <Text>{value}</Text>
        </Box>
      ))}
    </ScrollView>
  );
}
