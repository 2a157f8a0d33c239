import { render, Static, Text, useAnimation } from 'inkpaw';
import type { ReactElement } from 'react';

function Endless(): ReactElement {
  const { frame } = useAnimation({ interval: 1 });
  const lines = Array.from({ length: frame }, (_, index) => `line ${index}`);
  return <Static items={lines}>{(line) => <Text key={line}>{line}</Text>}</Static>;
}

await render(<Endless />).waitUntilExit();
