import { Box, Text } from 'inkpaw';
import { colors } from '../colors.ts';

const TOKENS: readonly (readonly [pattern: RegExp, color: string])[] = [
  [/'[^']*'|"[^"]*"/, colors.green],
  [/\bconst\b|=>/, colors.pink],
  [/<\/?[A-Z]\w*/, colors.blue],
  [/\buse[A-Z]\w*/, colors.violet],
  [/\b\w+=/, colors.amber],
];
const ANY_TOKEN = new RegExp(`(${TOKENS.map(([pattern]) => pattern.source).join('|')})`);

/** A few lines of TSX in colour. */
export function Code({ children }: { readonly children: string }) {
  return (
    <Box flexDirection="column">
      {children.split('\n').map((line, row) => (
        <Text key={row} wrap="truncate">
          {(line || ' ').split(ANY_TOKEN).map((part, index) => (
            <Text key={index} color={TOKENS.find(([pattern]) => pattern.test(part))?.[1]}>
              {part}
            </Text>
          ))}
        </Text>
      ))}
    </Box>
  );
}
