import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Box, render, Static, Text, useApp, useInput, usePaste, useTitle, useWindowSize } from 'inkpaw';
import { type ReactElement, useEffect, useState } from 'react';

const has = (flag: string): boolean => process.argv.includes(flag);
const numbered = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${name} ${index}`);

function fail(place: string): never {
  throw new Error(`thrown in ${place}`);
}

/** Stands in for an editor: it takes the alternate screen, and reads a line in cooked mode. */
async function edit(): Promise<void> {
  const script = String.raw`printf '\033[?1049h\033[Hediting\n'; read line; printf '\033[?1049l'; echo "saved $line"`;
  await once(spawn('sh', ['-c', script], { stdio: 'inherit' }), 'exit');
}

/** Turns on every mode there is. Each key is a way out, or a thing that moves the frame. */
function App(): ReactElement {
  const { exit, suspendTerminal } = useApp();
  const { columns, rows } = useWindowSize();
  const [clicks, setClicks] = useState(0);
  const [done, setDone] = useState(0);
  const [extraRows, setExtraRows] = useState(0);
  const [failure, setFailure] = useState<string>();
  const actions: Record<string, () => unknown> = {
    q: () => exit(),
    u: () => app.unmount(),
    x: () => process.exit(3),
    r: () => setFailure('a render'),
    f: () => setFailure('an effect'),
    h: () => fail('a key handler'),
    t: () => setTimeout(fail, 0, 'a timer'),
    p: () => Promise.resolve('a promise').then(fail),
    e: () => suspendTerminal(edit),
    E: () => suspendTerminal(() => process.exit(5)),
    s: () => setDone(done + 1),
    l: () => console.log('logged'),
    w: () => process.stdout.write('written\n'),
    W: () => process.stderr.write('warned\n'),
    c: () => spawn('seq', ['9'], { stdio: 'inherit' }).on('exit', () => setTimeout(setClicks, 0, 10)),
    C: () => [spawnSync('seq', ['-f', 'child %g', '0', '4'], { stdio: 'inherit' }), exit()],
    A: () => spawn('seq', ['-f', 'child %g', '0', '4'], { stdio: ['ignore', 1, 2] }).on('exit', () => exit()),
    g: () => setExtraRows(rows),
  };
  useInput((input) => {
    for (const key of input) actions[key]?.();
  });
  usePaste(() => {});
  useTitle('the app');
  useEffect(() => {
    if (failure === 'an effect') fail(failure);
  }, [failure]);
  if (failure === 'a render') fail(failure);
  return (
    <>
      <Static items={numbered('done', done)}>{(item) => <Text key={item}>{item}</Text>}</Static>
      {numbered('row', extraRows).map((row) => (
        <Text key={row}>{row}</Text>
      ))}
      <Text>{`pid ${process.pid} in ${columns}x${rows}`}</Text>
      <Box borderStyle="single" cursor="pointer">
        <Text onClick={() => setClicks(clicks + 1)} onContextMenu={() => fail('a mouse handler')}>
          clicks {clicks}
        </Text>
      </Box>
    </>
  );
}

const app = render(<App />, {
  alternateScreen: has('--fullscreen'),
  kittyKeyboard: { mode: 'enabled' },
  suspendOnCtrlZ: true,
});
if (has('--ignore-hangup')) process.on('SIGHUP', () => {});
await app.waitUntilExit();
