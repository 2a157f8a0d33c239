import { Box, type DOMElement, type MouseHandlers, Text, useMouse } from 'inkpaw';
import { useRef } from 'react';
import { useColors } from './colors.ts';

/** Half blocks, which continue a background to the middle of the border's cells. */
export const SOLID_BORDER = {
  topLeft: '▗',
  top: '▄',
  topRight: '▖',
  left: '▐',
  right: '▌',
  bottomLeft: '▝',
  bottom: '▀',
  bottomRight: '▘',
};

interface ButtonProps extends MouseHandlers {
  readonly label: string;
  readonly color: string;
  /** Looks hovered, because Enter would press it. */
  readonly isDefault?: boolean;
}

/** An outline that fills under the pointer, and inverts while it is pressed. */
export function Button({ label, color, isDefault = false, ...handlers }: ButtonProps) {
  const colors = useColors();
  const ref = useRef<DOMElement>(null);
  const { isOver, isPressed } = useMouse(ref);
  const isFilled = isOver || isDefault;
  return (
    <Box
      ref={ref}
      flexShrink={0}
      borderStyle={isFilled ? SOLID_BORDER : 'round'}
      borderColor={color}
      backgroundColor={isFilled ? color : undefined}
      cursor="pointer"
      aria-role="button"
      {...handlers}
    >
      <Text bold={!isFilled} color={isFilled ? colors.onFill : color} inverse={isOver && isPressed}>
        {`  ${label}  `}
      </Text>
    </Box>
  );
}
