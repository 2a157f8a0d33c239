// The middle of a list of clickable rows, under a count of clicks that changes once for each batch.
import { Box, render, Text } from 'inkpaw';
import { type ReactNode, useState } from 'react';
import { counter, listRow, times, VIEWPORT_ROWS } from '../scenes/content.ts';
import { answerHarness } from './probe.ts';

const [rowCount = 0, batchSize = 1] = process.argv.slice(2).map(Number);
let clicks = 0;
let showBatches: (batches: number) => void;

function countClick(): void {
  if (++clicks % batchSize === 0) showBatches(clicks / batchSize);
}

function Count(): ReactNode {
  const [batches, setBatches] = useState(0);
  showBatches = setBatches;
  return <Text>{counter(batches).text}</Text>;
}

answerHarness();
render(
  <Box flexDirection="column">
    <Count />
    <Box height={VIEWPORT_ROWS} overflow="hidden" flexDirection="column" contentOffsetY={rowCount / 2}>
      <Box flexDirection="column" flexShrink={0}>
        {times(rowCount, listRow).map(({ text, color }, index) => (
          <Text key={index} color={color} onClick={countClick}>
            {text}
          </Text>
        ))}
      </Box>
    </Box>
  </Box>,
);
