import { Box, type BoxProps, type DOMElement, useMouse } from 'inkpaw';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { InteractionState } from '../theme/state-look.ts';

interface ChoiceBoxProps extends BoxProps {
  readonly isFocused?: boolean;
  readonly isDisabled?: boolean;
  /** Scrolls it into view when this turns true. */
  readonly isRevealed?: boolean;
  readonly onChoose: () => void;
  readonly children: (state: InteractionState) => ReactNode;
}

/** Something to click that is no Tab stop of its own, such as one option of a group. */
export function ChoiceBox(props: ChoiceBoxProps): ReactElement {
  const { isFocused, isDisabled, isRevealed, onChoose, children, ...box } = props;
  const ref = useRef<DOMElement>(null);
  const { isOver, isPressed } = useMouse(ref, { isActive: !isDisabled });
  useLayoutEffect(() => {
    if (isRevealed) ref.current?.scrollIntoView();
  }, [isRevealed]);
  return (
    <Box
      {...box}
      ref={ref}
      cursor={isDisabled ? 'not-allowed' : 'pointer'}
      userSelect="none"
      aria-state={{ ...box['aria-state'], disabled: isDisabled }}
      onClick={isDisabled ? undefined : onChoose}
    >
      {children({ isFocused, isDisabled, isHovered: isOver, isPressed: isPressed && isOver })}
    </Box>
  );
}
