import { Box, render, Text, useApp } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactNode, useState } from 'react';

function Greet(): ReactNode {
  const { exit } = useApp();
  const [name, setName] = useState('');
  return (
    <Box gap={1}>
      <Text>Name:</Text>
      <TextInput value={name} onChange={setName} onSubmit={exit} />
    </Box>
  );
}

console.log(`Hello, ${await render(<Greet />).waitUntilExit()}`);
