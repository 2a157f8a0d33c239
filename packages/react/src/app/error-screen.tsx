import type { ReactElement } from 'react';
import { HostBox as Box, HostText as Text } from '../renderer/host.ts';
import { excerptAround, parseStack } from './error-source.ts';

/** An uncaught error: its message, the source around the throw, and the stack. */
export function ErrorScreen({ error }: { readonly error: Error }): ReactElement {
  const frames = parseStack(error);
  const origin = frames[0];
  const excerpt = origin ? excerptAround(origin) : [];
  const gutter = String(excerpt.at(-1)?.number).length;
  return (
    <Box flexDirection="column" padding={1}>
      <Box>
        <Box flexShrink={0}>
          <Text backgroundColor="red" color="white">
            {' ERROR '}
          </Text>
        </Box>
        <Text> {String(error.message)}</Text>
      </Box>
      {origin && excerpt.length > 0 && (
        <Box flexDirection="column" marginTop={1} gap={1}>
          <Text dimColor>{origin.location}</Text>
          <Box flexDirection="column">
            {excerpt.map(({ number, text }) => (
              <Text key={number} {...(number === origin.line && { backgroundColor: 'red', color: 'white' })}>
                <Text dimColor={number !== origin.line}>{String(number).padStart(gutter)}:</Text> {text}
              </Text>
            ))}
          </Box>
        </Box>
      )}
      <Box flexDirection="column" marginTop={frames.length > 0 ? 1 : 0}>
        {frames.map(({ name, location }, index) => (
          <Text key={index} dimColor>
            - <Text bold>{name}</Text> <Text color="gray">({location})</Text>
          </Text>
        ))}
      </Box>
    </Box>
  );
}
