import type { TextProps } from 'inkpaw';
import type { Theme } from './theme.tsx';

export interface InteractionState {
  readonly isHovered?: boolean;
  readonly isPressed?: boolean;
  readonly isFocused?: boolean;
  readonly isDisabled?: boolean;
  /** The current row or item of a list, which is drawn as a solid bar. */
  readonly isCurrent?: boolean;
}

/** How a label shows its state. Each state has an attribute as well as a colour, so it survives `NO_COLOR`. */
export function stateLook(state: InteractionState, theme: Theme): TextProps {
  if (state.isDisabled) return theme.disabled ? { color: theme.disabled } : { dimColor: true };
  const { isHovered = false, isPressed = false, isFocused = false, isCurrent = false } = state;
  const isAccented = isCurrent ? isFocused : isHovered || isPressed || isFocused;
  return {
    color: isAccented ? theme.accent : isCurrent ? (theme.selectionMuted ?? theme.muted) : undefined,
    bold: isFocused,
    underline: isHovered && !isPressed,
    inverse: isPressed !== isCurrent,
  };
}

/** The look of the blanks in a solid bar. xterm brightens a named colour under bold, so they must be bold too. */
export function blankLook({ color, bold }: TextProps): TextProps {
  return { color, inverse: true, bold: bold && /^[a-z]+$/i.test(color ?? '') };
}
