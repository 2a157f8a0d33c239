import { Text } from 'inkpaw';
import type { ReactElement } from 'react';
import { ChoiceBox } from '../controls/choice-box.tsx';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';

/** A cross for the mouse. It is no Tab stop, since the keyboard has Escape. */
export function CloseMark({ onPress }: { readonly onPress: () => void }): ReactElement {
  const theme = useTheme();
  return (
    <ChoiceBox flexShrink={0} height={1} paddingX={1} marginRight={-1} aria-hidden onChoose={onPress}>
      {(state) => {
        const look = stateLook(state, theme);
        return (
          <Text {...look} color={look.color ?? theme.muted}>
            ×
          </Text>
        );
      }}
    </ChoiceBox>
  );
}
