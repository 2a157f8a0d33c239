import { Box, type DOMElement, Text, useMouse } from 'inkpaw';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { ChoiceBox } from '../controls/choice-box.tsx';
import { Mark } from '../controls/mark.tsx';
import { useDelay } from '../state/use-delay.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { CloseMark } from './close-mark.tsx';

/** How a toast looks, and how long it stays. */
export interface ToastOptions {
  /** `info` by default. */
  readonly variant?: 'info' | 'success' | 'warning' | 'danger';
  /** A second, quieter line. */
  readonly description?: string;
  /** Milliseconds on screen; the `Toaster`'s by default. With `Infinity` it stays until dismissed. */
  readonly duration?: number;
  /** Something to do about it, such as undoing. */
  readonly action?: { readonly label: string; readonly onPress: () => void };
  /** Showing a toast with the id of an earlier one replaces that in its place. */
  readonly id?: string;
}

interface ToastProps extends ToastOptions {
  readonly message: ReactNode;
  readonly duration: number;
  /** The key that runs its action, if it is the toast that the key serves. */
  readonly actionKey: string | undefined;
  readonly onAction: () => void;
  readonly onDismiss: () => void;
}

const GLYPHS = { info: '•', success: '✓', warning: '!', danger: '✗' };

/** Whether an element is part of a toast, which floats above any dialog without being outside it. */
export function isInToast(element: DOMElement | undefined): boolean {
  if (!element) return false;
  const role = element.attributes['aria-role'];
  return role === 'status' || role === 'alert' || isInToast(element.parentNode);
}

/** One message. Its time starts again when the pointer leaves it, so it stays while it is being read. */
export function Toast(props: ToastProps): ReactElement {
  const { message, description, variant = 'info', duration, action, actionKey, onAction, onDismiss } = props;
  const theme = useTheme();
  const ref = useRef<DOMElement>(null);
  const { isOver } = useMouse(ref);
  useDelay(duration, !isOver && Number.isFinite(duration), onDismiss);
  const color = variant === 'info' ? theme.accent : theme[variant];
  return (
    <Box
      ref={ref}
      flexShrink={0}
      paddingX={1}
      borderStyle={theme.borderStyle}
      borderColor={variant === 'info' ? theme.border : color}
      aria-role={variant === 'danger' || variant === 'warning' ? 'alert' : 'status'}
    >
      <Mark color={color} bold>{`${GLYPHS[variant]} `}</Mark>
      <Box flexDirection="column" flexGrow={1}>
        <Text wrap="prose">{message}</Text>
        {description ? (
          <Text color={theme.muted} wrap="prose">
            {description}
          </Text>
        ) : null}
      </Box>
      {action ? (
        <ChoiceBox
          flexShrink={0}
          height={1}
          marginLeft={1}
          aria-role="button"
          aria-label={[action.label, actionKey].filter(Boolean).join(', ')}
          onChoose={onAction}
        >
          {(state) => (
            <Text>
              <Text {...stateLook(state, theme)} color={theme.accent}>
                {action.label}
              </Text>
              {actionKey ? <Text color={theme.muted}> {actionKey}</Text> : null}
            </Text>
          )}
        </ChoiceBox>
      ) : null}
      <CloseMark onPress={onDismiss} />
    </Box>
  );
}
