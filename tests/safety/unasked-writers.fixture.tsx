import { spawnSync } from 'node:child_process';
import { writeSync } from 'node:fs';
import { render, Text, useApp, useInput } from 'inkpaw';
import pino from 'pino';
import { type ReactElement, useState } from 'react';

const logger = pino({ base: null, timestamp: false });
const height = Number(process.argv[2]);

/** It does not listen to the mouse, so it asks the terminal nothing. `n` draws the next frame. */
function App(): ReactElement {
  const [tick, setTick] = useState(0);
  const [hasMouse, setHasMouse] = useState(false);
  const { exit, suspendTerminal } = useApp();
  const child = (): unknown => spawnSync('seq', ['-f', 'child %g', '0', '2'], { stdio: 'inherit' });
  const actions: Record<string, () => unknown> = {
    n: () => setTick(tick + 1),
    p: () => logger.info('from pino'),
    c: child,
    h: () => writeSync(2, 'half a line'),
    l: () => console.log('logged'),
    t: () => process.stdout.write('\x1b]2;title\x07'),
    s: () => [spawnSync('true', { stdio: 'inherit' }), setTick(tick + 1)],
    S: () => suspendTerminal(() => void child()),
    m: () => setHasMouse(!hasMouse),
    q: () => exit(),
  };
  useInput((input) => actions[input]?.());
  return (
    <Text onClick={hasMouse ? () => {} : undefined}>
      {Array.from({ length: height }, (_, y) => `row ${y} tick ${tick}.`).join('\n')}
    </Text>
  );
}

render(<App />);
