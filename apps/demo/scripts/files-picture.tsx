import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { mount } from 'inkpaw/testing';
import { Explorer } from '../src/files/explorer.tsx';

const GUIDE = `# Tide tables

Predicts **high and low water** for a harbour, from its harmonic constants.

| harbour | next high | height |
|---|---|--:|
| Brest | 06:12 | 6.9 m |
| Dover | 11:40 | 6.4 m |

- Run \`tides brest --days 3\` for a longer forecast.
- Times are local.

> Not for navigation.
`;

const OTHER_FILES = [
  'data/harbours.csv',
  'docs/constants.md',
  'src/cli.ts',
  'src/harmonics.ts',
  'src/views/chart.tsx',
  '.gitignore',
  'package.json',
];

/** The file explorer on a small made-up project, as an SVG. */
export async function filesPicture(theme: 'dark' | 'light'): Promise<string> {
  const scratch = await mkdtemp(join(tmpdir(), 'inkpaw-picture-'));
  const folder = join(scratch, 'tides');
  try {
    for (const name of ['docs/guide.md', ...OTHER_FILES]) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), OTHER_FILES.includes(name) ? '' : GUIDE);
    }
    const app = await mount(<Explorer folder={folder} />, { columns: 88, rows: 21 });
    for (const row of ['▸ src', '▸ docs']) {
      await app.waitFor(row);
      await app.click(row);
    }
    await app.waitFor(() => !app.text().includes('Loading'));
    await app.press('down', 'down');
    await app.hover({ x: 1, y: 18 });
    const svg = app.svg({ title: 'npm start -- files', theme });
    await app.unmount();
    return svg;
  } finally {
    await rm(scratch, { recursive: true });
  }
}
