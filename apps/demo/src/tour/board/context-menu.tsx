import { Box, type DOMElement, Layer, type LayerProps, Text, useClickOutside, useKey } from 'inkpaw';
import { useRef, useState } from 'react';
import { useColors } from '../colors.ts';

/** An entry of a context menu. */
export interface Command {
  readonly label: string;
  readonly color?: string;
  readonly run: () => void;
}

interface CommandsProps {
  readonly commands: readonly Command[];
  readonly onClose: () => void;
}

/** A menu beside a point or an element, which a choice, Escape or a click elsewhere closes. */
export function ContextMenu({ anchor, ...props }: CommandsProps & Pick<LayerProps, 'anchor'>) {
  const colors = useColors();
  const ref = useRef<DOMElement>(null);
  useClickOutside(ref, props.onClose);
  return (
    <Layer
      ref={ref}
      anchor={anchor}
      modal
      flexDirection="column"
      borderStyle="round"
      borderColor={colors.violet}
      aria-role="menu"
    >
      <Commands {...props} />
    </Layer>
  );
}

// While a modal layer is open, only the shortcuts that are declared inside it work.
function Commands({ commands, onClose }: CommandsProps) {
  const colors = useColors();
  const [current, setCurrent] = useState(0);

  function choose(index: number) {
    onClose();
    commands[index]?.run();
  }

  useKey('down', () => setCurrent((current + 1) % commands.length));
  useKey('up', () => setCurrent((current + commands.length - 1) % commands.length));
  useKey('enter', () => choose(current));
  useKey('escape', onClose);

  return commands.map(({ label, color }, index) => (
    <Box
      key={label}
      paddingRight={1}
      backgroundColor={index === current ? (color ?? colors.violet) : undefined}
      cursor="pointer"
      aria-role="menuitem"
      onMouseEnter={() => setCurrent(index)}
      onClick={() => choose(index)}
    >
      <Text color={index === current ? colors.onFill : color}>
        {index === current ? '›' : ' '} {label}
      </Text>
    </Box>
  ));
}
