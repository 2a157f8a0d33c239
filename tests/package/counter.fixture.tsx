import { Box, type DOMElement, type MouseEvent, render, Text, useApp, useInput } from 'inkpaw';
import { type ReactNode, useRef, useState } from 'react';

function Counter(): ReactNode {
  const { exit } = useApp();
  const button = useRef<DOMElement>(null);
  const [count, setCount] = useState(0);
  useInput((input) => {
    if (input === 'q') exit();
  });
  const add = (event: MouseEvent): void => {
    if (event.currentTarget === button.current) setCount(count + 1);
  };
  return (
    <Box gap={1} alignItems="center">
      <Box ref={button} borderStyle="round" onClick={add}>
        <Text color="green">Add</Text>
      </Box>
      <Text>Count: {count}</Text>
    </Box>
  );
}

render(<Counter />);
