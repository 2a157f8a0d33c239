import { Box, Text, useApp, useInput } from 'ink';
import { type ReactNode, useState } from 'react';
import zod from 'zod';

export const options = zod.object({ name: zod.string().describe('Whom to greet') });

export default function Index(props: { options: zod.infer<typeof options> }): ReactNode {
  const { exit } = useApp();
  const [waves, setWaves] = useState(0);
  useInput((input) => (input === 'q' ? exit() : setWaves(waves + 1)));
  return (
    <Box borderStyle="round" paddingX={1}>
      <Text>
        Hello, <Text color="green">{props.options.name}</Text>. Waves: {waves}
      </Text>
    </Box>
  );
}
