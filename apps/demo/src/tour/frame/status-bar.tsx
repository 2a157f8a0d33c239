import { Box, Text, useMouse } from 'inkpaw';
import { createContext, useContext } from 'react';
import { colors } from '../colors.ts';

/** Carries the function that `useSay` returns. */
export const SayContext = createContext<(message: string) => void>(() => {});

/** Returns a function that puts a message in the status bar. */
export const useSay = (): ((message: string) => void) => useContext(SayContext);

/** The bottom row: the last thing that happened, and where the pointer is. */
export function StatusBar({ color, message }: { readonly color: string; readonly message: string }) {
  return (
    <Box flexShrink={0} paddingX={1} gap={2} justifyContent="space-between" backgroundColor={color}>
      <Text bold color={colors.white} wrap="truncate">
        {message}
      </Text>
      <PointerPosition />
    </Box>
  );
}

// A component of its own, because reading `x` and `y` renders it again on every move.
function PointerPosition() {
  const { x, y } = useMouse();
  return (
    <Box flexShrink={0}>
      <Text color={colors.white}>{x === null ? '' : `x ${x}  y ${y}`}</Text>
    </Box>
  );
}
