// A full-screen app that logs on Enter, to the file that its argument names.
import { Box, render, Text, useApp, useKey, useLogger } from 'inkpaw';
import { LogView, TextInput } from 'inkpaw/widgets';

function App() {
  const logger = useLogger('sync');
  const { exit } = useApp();
  useKey('ctrl+q', () => exit());
  const log = (name: string): void => {
    console.log('[http] GET /%s', name);
    console.error('\x1b[31mfailed\x1b[0m\x1b[2J\ntwice');
    logger.debug({ pending: 2 });
  };
  return (
    <Box flexDirection="column">
      <Text>Header</Text>
      <LogView toolbar={false} height={4} />
      <TextInput autoFocus placeholder="Path" onSubmit={log} />
    </Box>
  );
}

render(<App />, { alternateScreen: true, logFile: process.argv[2] });
