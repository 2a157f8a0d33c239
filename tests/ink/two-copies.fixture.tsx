import { render as renderLive, Text } from 'ink';
import SelectInput from 'ink-select-input';
import { render as renderInTest } from 'ink-testing-library';
import { Box, render as renderByOtherCopy } from 'inkpaw';
import { type ReactElement, useState } from 'react';

const ITEMS = ['one', 'two'].map((value) => ({ label: value, value }));

function Menu(): ReactElement {
  const [status, setStatus] = useState('ready');
  return (
    <Box flexDirection="column" onClick={(event) => setStatus(`clicked row ${event.localY}`)}>
      <SelectInput items={ITEMS} onSelect={({ value }) => setStatus(`chose ${value}`)} />
      <Text>{status}</Text>
    </Box>
  );
}

if (process.argv[2] === 'ink-testing-library') {
  const app = renderInTest(<Menu />);
  app.stdin.write('\x1b[<0;3;2M\x1b[<0;3;2m');
  console.log(app.lastFrame());
  app.unmount();
} else (process.argv[2] === 'ink' ? renderLive : renderByOtherCopy)(<Menu />);
