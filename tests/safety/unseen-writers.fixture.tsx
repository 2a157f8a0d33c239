import { spawn, spawnSync } from 'node:child_process';
import { render, Text, useInput } from 'inkpaw';
import pino from 'pino';
import { type ReactElement, useState } from 'react';

const logger = pino({ base: null, timestamp: false });
const CHILD = ['-f', 'child %g', '0', '2'];

/** Each key writes to the terminal past the app's streams. The last row lists the handlers that have run. */
function App(): ReactElement {
  const [ran, setRan] = useState('');
  const run = (name: string): void => setRan((before) => `${before} ${name}`);
  const actions: Record<string, () => unknown> = {
    k: () => run('key'),
    p: () => logger.info('from pino'),
    P: () => [logger.info('from pino'), run('key')],
    c: () => spawn('seq', CHILD, { stdio: 'inherit' }),
    C: () => spawnSync('seq', CHILD, { stdio: 'inherit' }),
    // It is still running at the next click, so that no signal tells of it, as on Windows.
    b: () => spawn('sh', ['-c', 'seq "$@"; read -r _', 'sh', ...CHILD], { stdio: ['pipe', 1, 2] }),
  };
  useInput((input) => actions[input]?.());
  return (
    <>
      <Text onClick={() => run('delete')}>Delete files</Text>
      <Text onClick={() => run('keep')}>Keep files</Text>
      <Text onClick={() => run('delete')}>Delete all files</Text>
      <Text>ran:{ran}.</Text>
    </>
  );
}

render(<App />);
