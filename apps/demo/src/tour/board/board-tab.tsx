import { Box, type LayerProps, useKey, useWindowSize } from 'inkpaw';
import { useState } from 'react';
import { clamp } from '../clamp.ts';
import { useColors } from '../colors.ts';
import { useSay } from '../frame/status-bar.tsx';
import { useArrows } from '../use-arrows.ts';
import { CardView } from './card-view.tsx';
import { CARDS, type Card, cardsIn, STAGES, type Stage, withMove } from './cards.ts';
import { Column } from './column.tsx';
import { ConfirmDelete } from './confirm-delete.tsx';
import { type Command, ContextMenu } from './context-menu.tsx';
import { Notes } from './notes.tsx';

const ROWS_FOR_NOTES = 18;

/** A task board: drag and drop, scrolling, layers and selection. */
export function BoardTab() {
  const colors = useColors();
  const say = useSay();
  const isTall = useWindowSize().rows >= ROWS_FOR_NOTES;
  const [cards, setCards] = useState(CARDS);
  const [chosenTitle, setChosenTitle] = useState<string>();
  const [menuAnchor, setMenuAnchor] = useState<LayerProps['anchor']>();
  const [isConfirming, setConfirming] = useState(false);
  const chosen = cards.find(({ title }) => title === chosenTitle) ?? cards[0];
  const row = chosen ? cardsIn(cards, chosen.stage).indexOf(chosen) : 0;

  function move(card: Card, stage: Stage, gap: number) {
    setCards(withMove(cards, card, stage, gap));
    setChosenTitle(card.title);
    say(`Moved “${card.title}” ${stage === card.stage ? 'within' : 'to'} ${stage}.`);
  }

  function answer(card: Card, isConfirmed: boolean) {
    setConfirming(false);
    if (isConfirmed) setCards(cards.filter((other) => other !== card));
    say(`${isConfirmed ? 'Deleted' : 'Kept'} “${card.title}”.`);
  }

  const commandsFor = (card: Card): Command[] => [
    ...STAGES.filter((stage) => stage !== card.stage).map((stage) => ({
      label: `Move to ${stage}`,
      run: () => move(card, stage, 0),
    })),
    { label: 'Delete…', color: colors.red, run: () => setConfirming(true) },
  ];

  useArrows((dx, dy) => {
    if (!chosen) return;
    const stages = STAGES.filter((stage) => cardsIn(cards, stage).length > 0);
    const column = cardsIn(cards, stages[stages.indexOf(chosen.stage) + dx] ?? chosen.stage);
    setChosenTitle(column[clamp(row + dy, 0, column.length - 1)]?.title);
  });
  useArrows((dx, dy) => {
    const stage = chosen && STAGES[STAGES.indexOf(chosen.stage) + dx];
    // The gap just below a card is where it already is.
    if (stage) move(chosen, stage, Math.max(0, row + (dy > 0 ? 2 : dy)));
  }, 'shift+');
  useKey('delete', () => setConfirming(true));

  return (
    <Box flexGrow={1} flexDirection="column">
      <Box flexGrow={1} flexBasis={0} gap={1}>
        {STAGES.map((stage) => (
          <Column
            key={stage}
            stage={stage}
            cards={cardsIn(cards, stage)}
            onDrop={(card, gap) => move(card, stage, gap)}
            renderCard={(card, index) => (
              <CardView
                card={card}
                index={index}
                isChosen={card === chosen}
                onChoose={() => setChosenTitle(card.title)}
                onMenu={setMenuAnchor}
              />
            )}
          />
        ))}
      </Box>
      {chosen && isTall && <Notes notes={chosen.notes} />}
      {chosen && menuAnchor && (
        <ContextMenu
          anchor={menuAnchor}
          commands={commandsFor(chosen)}
          onClose={() => setMenuAnchor(undefined)}
        />
      )}
      {chosen && isConfirming && (
        <ConfirmDelete title={chosen.title} onAnswer={(isConfirmed) => answer(chosen, isConfirmed)} />
      )}
    </Box>
  );
}
