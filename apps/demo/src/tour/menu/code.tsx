import { Box, Text } from 'inkpaw';
import { type Hue, useColors } from '../colors.ts';

const TOKENS: readonly (readonly [pattern: RegExp, hue: Hue])[] = [
  [/'[^']*'|"[^"]*"/, 'green'],
  [/\bconst\b|=>/, 'pink'],
  [/<\/?[A-Z]\w*/, 'blue'],
  [/\buse[A-Z]\w*/, 'violet'],
  [/\b\w+=/, 'amber'],
];
const ANY_TOKEN = new RegExp(`(${TOKENS.map(([pattern]) => pattern.source).join('|')})`);

/** A few lines of TSX in colour. */
export function Code({ children }: { readonly children: string }) {
  const colors = useColors();
  function colorOf(part: string) {
    const hue = TOKENS.find(([pattern]) => pattern.test(part))?.[1];
    return hue && colors[hue];
  }
  return (
    <Box flexDirection="column">
      {children.split('\n').map((line, row) => (
        <Text key={row} wrap="truncate">
          {(line || ' ').split(ANY_TOKEN).map((part, index) => (
            <Text key={index} color={colorOf(part)}>
              {part}
            </Text>
          ))}
        </Text>
      ))}
    </Box>
  );
}
