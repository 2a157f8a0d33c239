import { Box, Text } from 'inkpaw';
import { useColors } from '../colors.ts';

/** A row of keys and what they do. Those that do not fit are left out whole. */
export function Hints({ hints }: { readonly hints: Readonly<Record<string, string>> }) {
  const colors = useColors();
  return (
    <Box height={1} flexShrink={0} paddingX={1} columnGap={3} flexWrap="wrap" overflow="hidden">
      {Object.entries(hints).map(([key, action]) => (
        <Text key={key}>
          {key} <Text color={colors.muted}>{action}</Text>
        </Text>
      ))}
    </Box>
  );
}
