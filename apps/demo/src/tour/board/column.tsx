import { Box, type DOMElement, ScrollView, Text, useDrop } from 'inkpaw';
import { Fragment, type ReactNode, useRef, useState } from 'react';
import { clamp } from '../clamp.ts';
import { useColors } from '../colors.ts';
import { Panel } from '../panel.tsx';
import type { Card, Stage } from './cards.ts';

/** A card and the gap above it. */
const ROWS_PER_CARD = 3;

interface ColumnProps {
  readonly stage: Stage;
  readonly cards: readonly Card[];
  readonly renderCard: (card: Card, index: number) => ReactNode;
  readonly onDrop: (card: Card, gap: number) => void;
}

/** A scrolling column that lights up under a dragged card, and marks the gap that it would drop into. */
export function Column({ stage, cards, renderCard, onDrop }: ColumnProps) {
  const colors = useColors();
  const frame = useRef<DOMElement>(null);
  const list = useRef<DOMElement>(null);
  const [nearestGap, setNearestGap] = useState(0);
  const gapAt = (y: number) => {
    const top = list.current?.getBoundingClientRect().y ?? 0;
    return clamp(Math.round((y - top) / ROWS_PER_CARD), 0, cards.length);
  };
  const { isOver } = useDrop<Card>(frame, {
    onMove: (_, { y }) => setNearestGap(gapAt(y)),
    onDrop: (card, { y }) => onDrop(card, gapAt(y)),
  });
  const openGap = isOver ? nearestGap : undefined;

  const title = (
    <>
      <Text color={isOver ? colors.violet : undefined}>{stage}</Text>{' '}
      <Text color={colors.muted}>{cards.length}</Text>
    </>
  );
  return (
    <Panel
      ref={frame}
      testID={stage}
      title={title}
      flexGrow={1}
      flexBasis={0}
      borderStyle={isOver ? 'bold' : 'round'}
      borderColor={isOver ? colors.violet : colors.muted}
    >
      <ScrollView flexGrow={1} scrollbarColor={colors.muted} paddingX={1}>
        <Box ref={list} flexDirection="column">
          {cards.map((card, index) => (
            <Fragment key={card.title}>
              <Gap isOpen={openGap === index} />
              {renderCard(card, index)}
            </Fragment>
          ))}
          <Gap isOpen={openGap === cards.length} />
        </Box>
      </ScrollView>
    </Panel>
  );
}

function Gap({ isOpen }: { readonly isOpen: boolean }) {
  const colors = useColors();
  return (
    <Box height={1} overflow="hidden">
      {isOpen && <Text color={colors.violet}>{'╍'.repeat(200)}</Text>}
    </Box>
  );
}
