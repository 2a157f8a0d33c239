import { Box, Text } from 'inkpaw';
import type { ReactElement } from 'react';
import { Mark } from '../controls/mark.tsx';
import { useTheme } from '../theme/theme.tsx';

/** What is wrong with a field or a form. The cross says so without colour. */
export function ErrorMessage({ children }: { readonly children: string }): ReactElement {
  const { danger } = useTheme();
  return (
    <Box flexShrink={0} aria-role="alert">
      <Mark color={danger}>{'✗ '}</Mark>
      <Text color={danger} wrap="prose">
        {children}
      </Text>
    </Box>
  );
}
