import { Box, Text, useFocusManager } from 'inkpaw';
import { Divider, useTheme } from 'inkpaw/widgets';
import type { ReactElement, ReactNode } from 'react';

/** The focus id of whatever scrolls in the preview. */
export const PREVIEW = 'preview';

interface PreviewFrameProps {
  readonly title: string;
  readonly facts: readonly (string | false | undefined)[];
  readonly controls?: ReactNode;
  readonly children?: ReactNode;
}

/** A path, a line of facts about it, and its content. */
export function PreviewFrame({ title, facts, controls, children }: PreviewFrameProps): ReactElement {
  const theme = useTheme();
  const isFocused = useFocusManager().activeId === PREVIEW;
  return (
    <Box flexGrow={1} flexBasis={0} flexDirection="column" selectionColor={theme.selection}>
      <Box height={1} flexShrink={0} paddingX={1} userSelect="text">
        <Text bold underline={isFocused} color={isFocused ? theme.accent : undefined} wrap="truncate-start">
          {title}
        </Text>
      </Box>
      <Box height={1} flexShrink={0} paddingX={1} columnGap={2}>
        <Box flexGrow={1} width={0}>
          <Text color={theme.muted} wrap="truncate-end">
            {facts.filter(Boolean).join(' · ')}
          </Text>
        </Box>
        {controls}
      </Box>
      <Divider color={isFocused ? theme.accent : undefined} />
      {children}
    </Box>
  );
}

/** Says why there is nothing to show. */
export function Notice({
  isError,
  children,
}: {
  readonly isError?: boolean;
  readonly children: string;
}): ReactElement {
  const theme = useTheme();
  return (
    <Box
      flexGrow={1}
      alignItems="center"
      justifyContent="center"
      paddingX={2}
      aria-role={isError ? 'alert' : 'status'}
    >
      <Text color={isError ? theme.danger : theme.muted} wrap="prose">
        {children}
      </Text>
    </Box>
  );
}
