import { Box, type LogEntry, Text } from 'inkpaw';
import { memo } from 'react';
import { stateLook } from '../../theme/state-look.ts';
import { useTheme } from '../../theme/theme.tsx';
import { clockText } from './log-time.ts';

interface LogRowProps {
  readonly entry: LogEntry;
  readonly isDisabled: boolean;
}

/** The time and level, then the category and message, which wrap beside them. */
export const LogRow = /* @__PURE__ */ memo(
  ({ entry: { time, level, category, text }, isDisabled }: LogRowProps) => {
    const theme = useTheme();
    const color = { debug: theme.muted, info: undefined, warn: theme.warning, error: theme.danger }[level];
    const look = isDisabled && stateLook({ isDisabled }, theme);
    return (
      <Box columnGap={1}>
        <Box flexShrink={0}>
          <Text {...look}>
            <Text color={theme.muted}>{clockText(time)} </Text>
            <Text color={color} bold={level === 'warn' || level === 'error'}>
              {level.toUpperCase().padEnd(5)}
            </Text>
          </Text>
        </Box>
        <Text {...(level === 'debug' && { color: theme.muted })} {...look}>
          {category && <Text color={theme.muted}>[{category}] </Text>}
          {text}
        </Text>
      </Box>
    );
  },
);
