import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../scripts/repository.ts';
import type { Pty, PtyOptions } from '../support/pty.ts';
import { StoryProject } from './story-project.ts';

export const DEV_BIN = join(REPOSITORY, 'storybook-terminal/dist/dev.js');
export const [F7, F8, F9, F12] = ['\x1b[18~', '\x1b[19~', '\x1b[20~', '\x1b[24~'];

/** A project whose app is run by `inkpaw-dev`. */
export class DevProject extends StoryProject {
  /** Starts the app in a pty, and waits until it shows `text`. */
  async dev(text: string, args = ['app.tsx'], options?: PtyOptions): Promise<Pty> {
    const app = this.spawn(process.execPath, [DEV_BIN, ...args], options);
    await app.waitFor(text);
    return app;
  }

  /** Saves a change as many editors do, by renaming a new file over the old one. */
  edit(file: string, old: string, next: string): void {
    const source = this.read(file);
    if (!source.includes(old)) throw new Error(`${file} does not hold "${old}".`);
    this.write(`${file}.tmp`, source.replace(old, next));
    renameSync(join(this.path, `${file}.tmp`), join(this.path, file));
  }
}

/** An Ink app in one file, as most begin. */
export const ONE_FILE = `#!/usr/bin/env node
import { render, Text, useApp, useInput } from 'ink';
import React, { memo, useState } from 'react';

const STEP = 1;
let presses = 0;
const name = process.argv.slice(2).join(' ');
const describe = (count: number): string => \`\${count} clicks\`;

const Label = memo(({ count }: { count: number }) => {
  const [first] = useState(count);
  return <Text>{name}: {describe(count)} since {first}, {presses} keys</Text>;
});

function App() {
  const [count, setCount] = useState(0);
  const { exit } = useApp();
  useInput((input) => {
    presses++;
    if (input === 'q') exit();
    else setCount(count + STEP);
  });
  return <Label count={count} />;
}

console.log('started');
await render(<App />).waitUntilExit();
console.log('goodbye');
process.exit(3);
`;

/** A full-screen app of several modules, with a context, a custom hook, data and a lazy import. */
export const MODULES = {
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'app.tsx': `import { render } from 'inkpaw';
import { Page } from '@/index';
render(<Page />, { alternateScreen: true });
`,
  'src/index.ts': "export * from './page.js';\nexport { useCount } from './count';\n",
  'src/words.json': '{ "title": "Orchard" }',
  'src/format.ts': "export const rowName = (row: number) => 'Row ' + row;\n",
  'src/footer.tsx':
    "import { Text } from 'inkpaw';\nexport default function Footer() { return <Text>the end</Text>; }\n",
  'src/count.tsx': `import { createContext, useContext, useState } from 'react';
const Count = createContext([0, () => {}]);
export const useCount = () => useContext(Count);
export function CountProvider({ children }) {
  const [count, setCount] = useState(0);
  return <Count.Provider value={[count, () => setCount(count + 1)]}>{children}</Count.Provider>;
}
`,
  'src/page.tsx': `import { Box, ScrollView, Text } from 'inkpaw';
import { Button, TextInput } from 'inkpaw/widgets';
import { lazy, Suspense } from 'react';
import { CountProvider, useCount } from './count';
import { rowName } from './format.js';
import words from './words.json';

const Footer = lazy(() => import('./footer'));

function Counter({ noun }) {
  const [count, add] = useCount();
  return (
    <Box paddingX={1} columnGap={1}>
      <Button label="Add" onPress={() => { console.log('added', count); add(); }} />
      <Text>{count} {noun}</Text>
    </Box>
  );
}

export function Page() {
  return (
    <CountProvider>
      <Text>{words.title}</Text>
      <Counter noun="plums" />
      <TextInput label="Name" />
      <TextInput label="Key" mask />
      <ScrollView height={3}>
        {Array.from({ length: 30 }, (_, row) => <Text key={row}>{rowName(row)}</Text>)}
      </ScrollView>
      <Suspense><Footer /></Suspense>
    </CountProvider>
  );
}
`,
};
