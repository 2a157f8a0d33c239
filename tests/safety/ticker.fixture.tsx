import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { render, Text } from 'inkpaw';

// An app that reads no keys. SIGUSR2 draws its next frame.
const [height = '', mode] = process.argv.slice(2);
const descriptors = (): number => readdirSync('/dev/fd').length;
let tick = 0;
const view = () => (
  <Text>
    {Array.from({ length: Number(height) }, (_, y) => `row ${y} tick ${tick}.\n`)}
    pid {process.pid} holds {descriptors()}
  </Text>
);
const app = render(view(), {
  alternateScreen: mode === 'fullscreen',
  scrollbackDelay: mode === 'brief' ? 600_000 : Infinity,
});
process.on('SIGUSR2', () => {
  tick += 1;
  app.rerender(view());
});
if (mode === 'child') spawnSync('seq', ['-f', 'child %g', '0', '4'], { stdio: 'inherit' });
else if (mode !== 'brief') setInterval(() => {}, 60_000);
