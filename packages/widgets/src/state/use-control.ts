import { type DOMElement, useFocus, useMouse } from 'inkpaw';
import { type RefObject, useRef } from 'react';
import type { InteractionState } from '../theme/state-look.ts';

/** What every interactive widget takes. */
export interface ControlProps {
  /** Dims the widget, which then takes neither the focus nor any input. */
  readonly disabled?: boolean;
  /** Takes the focus if nothing has it. */
  readonly autoFocus?: boolean;
  /** The name that `useFocusManager().focus(id)` knows it by. */
  readonly id?: string;
  /** A name that tests find it by. */
  readonly testID?: string;
  /** What a screen reader calls it. */
  readonly 'aria-label'?: string;
}

export interface Control extends Required<Omit<InteractionState, 'isCurrent'>> {
  /** Goes on the widget's outermost element. */
  readonly ref: RefObject<DOMElement | null>;
  focus(): void;
}

/** Makes a widget one Tab stop, and follows its hover, press and focus. */
export function useControl({ disabled = false, autoFocus, id }: ControlProps, keepsFocus = false): Control {
  const ref = useRef<DOMElement>(null);
  const { isFocused, focus } = useFocus({ ref, id, autoFocus, keepsFocus, isActive: !disabled });
  const { isOver, isPressed } = useMouse(ref, { isActive: !disabled });
  return { ref, focus, isFocused, isHovered: isOver, isPressed: isPressed && isOver, isDisabled: disabled };
}
