// Prints, as JSON, how long it takes to render a small and a large amount of nodes or of text.
import { Box, renderToString, Text } from 'inkpaw';
import type { ReactElement } from 'react';
import { median } from '../measure/statistics.ts';
import { cell, times, WINDOW, word } from '../scenes/content.ts';

const ROUNDS = 9;
const NODES_IN_ROW = 10;

// Each round has other text, so that no cache answers for it.
function nodes(count: number, round: number): ReactElement {
  const texts = (row: number): ReactElement[] =>
    times(NODES_IN_ROW - 1, (column) => cell(row * NODES_IN_ROW + column, round)).map(
      ({ text, color }, key) => (
        <Text key={key} color={color}>
          {text}
        </Text>
      ),
    );
  return (
    <Box flexDirection="column">
      {times(count / NODES_IN_ROW, (row) => (
        <Box key={row}>{texts(row)}</Box>
      ))}
    </Box>
  );
}

function words(count: number, round: number): ReactElement {
  return <Text>{times(count, (index) => word(index + round)).join(' ')}</Text>;
}

function timeRendering(tree: ReactElement): number {
  const start = performance.now();
  renderToString(tree, { columns: WINDOW.columns });
  return performance.now() - start;
}

const [subject, ...sizes] = process.argv.slice(2);
const build = subject === 'nodes' ? nodes : words;
const rounds = times(ROUNDS * 2, (round) => sizes.map((size) => timeRendering(build(Number(size), round))));
const warm = rounds.slice(ROUNDS);
console.log(JSON.stringify(sizes.map((_, index) => median(warm.map((round) => round[index] as number)))));
