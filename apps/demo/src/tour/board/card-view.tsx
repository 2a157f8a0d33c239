import { Box, type DOMElement, Layer, type LayerProps, Text, useDrag, useKey, useMouse } from 'inkpaw';
import { useRef } from 'react';
import { SOLID_BORDER } from '../button.tsx';
import { useColors } from '../colors.ts';
import { useSay } from '../frame/status-bar.tsx';
import { useReveal } from '../use-reveal.ts';
import { type Card, TAG_COLORS } from './cards.ts';

interface CardViewProps {
  readonly card: Card;
  readonly index: number;
  readonly isChosen: boolean;
  readonly onChoose: () => void;
  readonly onMenu: (anchor: LayerProps['anchor']) => void;
}

/** A card in its column. While it is dragged it fades, and a copy floats under the pointer. */
export function CardView({ card, index, isChosen, onChoose, onMenu }: CardViewProps) {
  const colors = useColors();
  const say = useSay();
  const ref = useRef<DOMElement>(null);
  // Measured once, since the column may scroll under the drag.
  const pickedUpAt = useRef({ x: 0, y: 0, width: 0 });
  const { isOver } = useMouse(ref);
  const { isDragging, dx, dy } = useDrag(ref, {
    data: card,
    onStart({ currentTarget }) {
      pickedUpAt.current = currentTarget.getBoundingClientRect();
      say(`Carrying “${card.title}”. Escape puts it back.`);
    },
    onEnd: ({ cancelled }) => cancelled && say(`Put “${card.title}” back.`),
  });
  useReveal(ref, isChosen, index);
  useKey('enter', () => onMenu(ref), { isActive: isChosen && !isDragging });

  const color = isDragging ? colors.muted : colors[TAG_COLORS[card.tag]];
  const edge = <Text color={color}>{isDragging ? '┆' : isChosen ? '█' : '▌'} </Text>;
  const { x, y, width } = pickedUpAt.current;
  return (
    <Box
      ref={ref}
      testID={card.title}
      flexDirection="column"
      cursor={isDragging ? 'grabbing' : 'grab'}
      onMouseDown={onChoose}
      onContextMenu={(event) => onMenu({ x: event.x, y: event.y })}
    >
      <Text wrap="truncate">
        {edge}
        <Text bold={isChosen} dimColor={isDragging} underline={isOver && !isDragging}>
          {card.title}
        </Text>
      </Text>
      <Text wrap="truncate">
        {edge}
        <Text color={color}>{card.tag}</Text>
        <Text color={colors.muted}> {'•'.repeat(card.points)}</Text>
      </Text>
      {isDragging && <FloatingCard card={card} x={x + dx} y={y + dy} width={width} />}
    </Box>
  );
}

interface FloatingCardProps {
  readonly card: Card;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

function FloatingCard({ card, x, y, width }: FloatingCardProps) {
  const colors = useColors();
  const color = colors[TAG_COLORS[card.tag]];
  return (
    // One row up for the border, so that the copy's text starts out over the card's.
    <Layer
      anchor={{ x, y: y - 1 }}
      placement="over"
      width={width + 1}
      pointerEvents="none"
      borderStyle={SOLID_BORDER}
      borderColor={color}
      backgroundColor={color}
      flexDirection="column"
      paddingLeft={1}
    >
      <Text color={colors.onFill} wrap="truncate">
        {card.title}
      </Text>
      <Text color={colors.onFill} wrap="truncate">
        {card.tag} {'•'.repeat(card.points)}
      </Text>
    </Layer>
  );
}
