import { Box, render, Text, useWindowSize } from 'inkpaw';
import type { ReactElement } from 'react';

/** It reads nothing, so it asks the terminal nothing. */
function App(): ReactElement {
  const { columns, rows } = useWindowSize();
  return (
    <>
      <Text>{`in ${columns}x${rows}`}</Text>
      <Box borderStyle="single">
        <Text>waiting</Text>
      </Box>
    </>
  );
}

render(<App />);
setInterval(() => {}, 60_000);
