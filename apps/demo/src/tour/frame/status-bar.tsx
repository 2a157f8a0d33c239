import { Box, Text, useMouse } from 'inkpaw';
import { createContext, useContext } from 'react';
import { useColors } from '../colors.ts';

/** Carries the function that `useSay` returns. */
export const SayContext = createContext<(message: string) => void>(() => {});

/** Returns a function that puts a message in the status bar. */
export const useSay = (): ((message: string) => void) => useContext(SayContext);

/** The bottom row: the last thing that happened, and where the pointer is. */
export function StatusBar({ color, message }: { readonly color: string; readonly message: string }) {
  const colors = useColors();
  return (
    <Box flexShrink={0} paddingX={1} gap={2} justifyContent="space-between" backgroundColor={color}>
      <Text color={colors.onFill} wrap="truncate">
        {message}
      </Text>
      <PointerPosition />
    </Box>
  );
}

// A component of its own, because reading `x` and `y` renders it again on every move.
function PointerPosition() {
  const colors = useColors();
  const { x, y } = useMouse();
  return (
    <Box flexShrink={0}>
      <Text color={colors.onFill}>{x === null ? '' : `x ${x}  y ${y}`}</Text>
    </Box>
  );
}
