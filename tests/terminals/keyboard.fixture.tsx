import { renameSync, writeFileSync } from 'node:fs';
import {
  Box,
  type KittyFlagName,
  render,
  useInput,
  useKey,
  useTerminalColors,
  useTerminalFeatures,
} from 'inkpaw';
import { TextInput } from 'inkpaw/widgets';
import { type ReactElement, useEffect, useState } from 'react';

const [file = '', ...flags] = process.argv.slice(2);
const BINDINGS = ['ctrl+s', 'alt+?', 'shift+enter', 'ctrl+enter', 'f5'];

function save(state: object): void {
  writeFileSync(`${file}.part`, JSON.stringify(state));
  renameSync(`${file}.part`, file);
}

function Shortcut({ binding, onFire }: { binding: string; onFire(binding: string): void }): null {
  useKey(binding, () => onFire(binding));
  return null;
}

/** Keeps what it has learnt and been sent in a file, since not every terminal's screen can be read. */
function App(): ReactElement {
  const [typed, setTyped] = useState('');
  const [fired, setFired] = useState<string[]>([]);
  const [hasRelease, setHasRelease] = useState(false);
  const colors = useTerminalColors();
  const features = useTerminalFeatures();
  useInput((_input, key) => key.eventType === 'release' && setHasRelease(true));
  useEffect(() => save({ ...colors, ...features, typed, fired, hasRelease }));
  return (
    <>
      <Box cursor="pointer" height={5}>
        <TextInput autoFocus value={typed} onChange={setTyped} />
      </Box>
      {BINDINGS.map((binding) => (
        <Shortcut key={binding} binding={binding} onFire={(name) => setFired((all) => [...all, name])} />
      ))}
    </>
  );
}

const kittyKeyboard = flags.length > 0 ? { flags: flags as KittyFlagName[] } : {};
await render(<App />, { kittyKeyboard }).waitUntilExit();
save({ hasExited: true });
