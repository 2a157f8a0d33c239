import { inspect } from 'node:util';
import * as inkpaw from 'inkpaw';
import { Box, type DOMElement, ScrollView, Text } from 'inkpaw';
import * as widgets from 'inkpaw/widgets';
import { useTheme } from 'inkpaw/widgets';
import { isValidElement, type ReactElement } from 'react';
import { devTools } from '../host/dev-tools.ts';
import { shownPath } from '../load/paths.ts';
import { describeBox } from './box-model.ts';
import { type Inspected, type Inspection, probedElement, toParent } from './probe.ts';
import { noteName, sourceOf, writtenNameOf } from './sources.ts';

type Props = Readonly<Record<string, unknown>>;

/** The components that run a story, which its author never wrote. */
const STORY_WRAPPER = /^Story(Layer|Args)?$/;
/** What a library's bundler adds to tell two functions of one name apart. */
const CLASH_NUMBER = /(?<=[a-z])\d+$/;
const LONGEST_VALUE = 60;

for (const [name, value] of Object.entries({ ...inkpaw, ...widgets })) noteName(value, name);

function formatValue(value: unknown): string {
  if (typeof value === 'function') return `{${value.name || 'function'}()}`;
  if (isValidElement(value)) return '{<…>}';
  const text =
    typeof value === 'string'
      ? JSON.stringify(value)
      : `{${inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 5 })}}`;
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

const formatProps = (props: Props): string =>
  Object.entries(props)
    .filter(([name, value]) => value !== undefined && name !== 'children' && name !== 'ref')
    .map(([name, value]) => (value === true ? name : `${name}=${formatValue(value)}`))
    .join(' ');

function placeOf(props: Props): string | undefined {
  const source = sourceOf(props);
  return source && `${shownPath(source.fileName)}:${source.lineNumber}`;
}

/** The handlers around an element, which its events reach too. */
const handlersAbove = ({ parentNode }: DOMElement): string[] =>
  parentNode?.parentNode ? [...parentNode.handlerNames, ...handlersAbove(parentNode)] : [];

/** The element under the probe: who wrote it and where, its box, its handlers and its props. */
export function ElementView({
  app,
  probe,
  onProbe,
}: Inspection & { readonly app: Inspected | undefined }): ReactElement {
  const theme = useTheme();
  const element = probedElement(app, probe);
  if (!element)
    return (
      <Text color={theme.muted}>Point at something, or move with the arrows. A click pins the cell.</Text>
    );
  const owners = devTools()
    .ownersOf(element)
    .map(({ type, name, props }) => ({
      name: writtenNameOf(type) ?? (sourceOf(props) ? name : name.replace(CLASH_NUMBER, '')),
      props,
    }))
    .filter(({ name }) => !STORY_WRAPPER.test(name));
  // Inside a library's component, what counts is the component as the project wrote it.
  const written = owners.find(({ props }) => sourceOf(props)) ?? owners[0];
  const inherited = [...new Set(handlersAbove(element))].join(' ');
  const facts = [
    ['source', written && placeOf(written.props)],
    ['box', describeBox(element)],
    ['handlers', `${element.handlerNames.join(' ') || 'none'}${inherited && `  parents: ${inherited}`}`],
    ['props', formatProps(written?.props ?? element.attributes) || 'none'],
    ['text', JSON.stringify(element.textContent.slice(0, 200))],
    ...owners
      .slice(written ? owners.indexOf(written) + 1 : 0)
      .map(({ name, props }) => [
        'in',
        [name, placeOf(props), formatProps(props)].filter(Boolean).join('  '),
      ]),
  ];
  return (
    <ScrollView flexGrow={1} flexBasis={0}>
      <Box flexShrink={0} columnGap={2}>
        <Text wrap="truncate-start">
          {owners.toReversed().map((owner, depth) => (
            <Text key={depth} color={theme.muted}>
              {depth > 0 && ' › '}
              <Text bold={owner === written} color={owner === written ? theme.accent : undefined}>
                {owner.name}
              </Text>
            </Text>
          ))}
        </Text>
        <Box flexShrink={0} cursor="pointer" onClick={() => onProbe(toParent(app, probe))}>
          <Text
            color={theme.muted}
          >{`${probe.x},${probe.y}${probe.isPinned ? ' pinned' : ''}  ↑ parent`}</Text>
        </Box>
      </Box>
      {facts.map(
        ([name, value], row) =>
          value && (
            <Box key={row} flexShrink={0}>
              <Box width={9} flexShrink={0}>
                <Text color={theme.muted}>{name}</Text>
              </Box>
              <Text>{value}</Text>
            </Box>
          ),
      )}
    </ScrollView>
  );
}
