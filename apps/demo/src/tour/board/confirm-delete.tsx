import { Box, Layer, Text, useKey } from 'inkpaw';
import { useState } from 'react';
import { Button } from '../button.tsx';
import { useColors } from '../colors.ts';

interface ConfirmDeleteProps {
  readonly title: string;
  readonly onAnswer: (isConfirmed: boolean) => void;
}

/** A question in the middle of the screen. Nothing beneath it gets the pointer or the keys. */
export function ConfirmDelete({ title, onAnswer }: ConfirmDeleteProps) {
  const colors = useColors();
  return (
    <Layer
      modal
      flexDirection="column"
      alignItems="center"
      paddingX={3}
      paddingTop={1}
      gap={1}
      borderStyle="round"
      borderColor={colors.red}
    >
      <Text bold>Delete “{title}”?</Text>
      <Answers onAnswer={onAnswer} />
    </Layer>
  );
}

function Answers({ onAnswer }: Pick<ConfirmDeleteProps, 'onAnswer'>) {
  const colors = useColors();
  const [answer, setAnswer] = useState(false);
  useKey(['left', 'right', 'tab', 'shift+tab'], () => setAnswer(!answer));
  useKey('enter', () => onAnswer(answer));
  useKey(['y', 'n', 'escape'], ({ key }) => onAnswer(key === 'y'));

  const answering = (value: boolean) => ({
    isDefault: answer === value,
    onMouseEnter: () => setAnswer(value),
    onClick: () => onAnswer(value),
  });
  return (
    <Box gap={1}>
      <Button label="No" color={colors.muted} {...answering(false)} />
      <Button label="Yes" color={colors.red} {...answering(true)} />
    </Box>
  );
}
