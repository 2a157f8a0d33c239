import { MouseProvider, useOnClick } from '@ink-tools/ink-mouse';
import { Box, render, Text, useInput } from 'ink';
import { type ReactElement, useRef, useState } from 'react';

function Counter(): ReactElement {
  const ref = useRef(null);
  const [clicks, setClicks] = useState(0);
  const [typed, setTyped] = useState('');
  useOnClick(ref, () => setClicks((count) => count + 1));
  useInput((input) => setTyped(typed + input));
  return (
    <Box ref={ref} padding={1}>
      <Text>{`clicks: ${clicks}, typed: [${typed}]`}</Text>
    </Box>
  );
}

render(
  <MouseProvider>
    <Counter />
  </MouseProvider>,
);
