// Times a save until its change is on the screen, in a project of 200 modules. It needs `npm run build`.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { REPOSITORY } from '../../scripts/repository.ts';
import { Project } from '../support/project.ts';
import { Pty } from '../support/pty.ts';

const SAVES = 10;
const CARDS = Array.from({ length: 195 }, (_, index) => `Card${index}`);

const card = (name: string): string => `import { Box, Text } from 'inkpaw';
import { useEffect, useState } from 'react';
import { labelOf } from '@/label';

interface Props {
  readonly items?: readonly string[];
}

export function ${name}({ items = ['one', 'two', 'three'] }: Props) {
  const [chosen, setChosen] = useState(0);
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return (
    <Box flexShrink={0} columnGap={1}>
      <Text bold={isReady}>{labelOf('${name}')} own-0</Text>
      {items.map((item, index) => (
        <Text key={item} inverse={index === chosen} onClick={() => setChosen(index)}>
          {item}
        </Text>
      ))}
    </Box>
  );
}
`;

const FILES = {
  'package.json': '{}',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/app.tsx': `import { render } from 'inkpaw';
import { Page } from './page';
render(<Page />, { alternateScreen: true });`,
  'src/page.stories.tsx': `import { Page } from './page';
export default { component: Page };
export const Default = {};`,
  'src/page.tsx': `import { ScrollView, Text } from 'inkpaw';
import { ${CARDS.join(', ')} } from './cards';
export const Page = () => (
  <ScrollView height={10}><Text>page-0</Text>${CARDS.map((name) => `<${name} />`).join('')}</ScrollView>
);`,
  'src/label.ts': "export const labelOf = (name: string): string => name + ' shared-0';",
  'src/cards/index.ts': CARDS.map((name) => `export * from './${name}';`).join('\n'),
  ...Object.fromEntries(CARDS.map((name) => [`src/cards/${name}.tsx`, card(name)])),
};

const PROGRAMS = { 'inkpaw-dev': ['dev.js', 'src/app.tsx'], 'inkpaw-storybook': ['bin.js', 'src'] } as const;
const EDITS = [
  ['a component', 'src/cards/Card0.tsx', 'own'],
  ['the component that holds all 195', 'src/page.tsx', 'page'],
  ['a function that all 195 call', 'src/label.ts', 'shared'],
] as const;

/** The milliseconds that each of some saves took, the shortest first. */
async function timeSaves(app: Pty, path: string, word: string): Promise<number[]> {
  const times: number[] = [];
  for (let save = 1; save <= SAVES; save++) {
    await pause(200);
    const source = readFileSync(path, 'utf8').replace(`${word}-${save - 1}`, `${word}-${save}`);
    const start = performance.now();
    writeFileSync(path, source);
    await app.waitFor(`${word}-${save}`);
    times.push(Math.round(performance.now() - start));
  }
  return times.sort((a, b) => a - b);
}

for (const [name, [program, argument]] of Object.entries(PROGRAMS)) {
  const project = new Project();
  const cwd = project.path;
  for (const [file, text] of Object.entries(FILES)) project.write(file, text);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(REPOSITORY, join(cwd, 'node_modules/inkpaw'), 'junction');
  const app = new Pty(process.execPath, [join(REPOSITORY, 'storybook-terminal/dist', program), argument], {
    cwd,
  });
  try {
    await app.waitFor('own-0');
    for (const [what, file, word] of EDITS) {
      const times = await timeSaves(app, join(cwd, file), word);
      console.log(`${name}, ${what}: median ${times[SAVES / 2]} ms, slowest ${times.at(-1)} ms`);
    }
  } finally {
    app.kill();
    project.remove();
  }
}
