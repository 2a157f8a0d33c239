import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { type Environment, userEnvironment } from '../support/environment.ts';
import { Project } from '../support/project.ts';
import type { Pty, PtyOptions } from '../support/pty.ts';

export const BIN = join(REPOSITORY, 'storybook-terminal/dist/bin.js');

interface Outcome {
  readonly status: number;
  /** Both stdout and stderr. */
  readonly output: string;
}

/** Runs the built command without a terminal. */
export function storybook(cwd: string, args: string[], env?: Environment): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...args], { cwd, env: userEnvironment(env) }, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code ?? -1) : 0, output: stdout + stderr }),
    );
  });
}

/** A project with these files, linked to the checkout's inkpaw and React. It lasts until the test ends. */
export class StoryProject extends Project {
  constructor(files: Record<string, string>) {
    super();
    onTestFinished(() => this.remove());
    mkdirSync(join(this.path, 'node_modules'));
    this.link('inkpaw', '.');
    this.link('react', 'node_modules/react');
    for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) this.write(file, text);
  }

  /** Installs a folder of the checkout as a package. */
  link(name: string, folder: string): void {
    symlinkSync(join(REPOSITORY, folder), join(this.path, 'node_modules', name), 'junction');
  }

  read(file: string): string {
    return readFileSync(join(this.path, file), 'utf8');
  }

  storybook(args: string[], env?: Environment): Promise<Outcome> {
    return storybook(this.path, args, env);
  }

  /** Opens the browser in a pty, and waits until it shows `text`. */
  async browse(text: string, args: string[] = [], options?: PtyOptions): Promise<Pty> {
    const browser = this.spawn(process.execPath, [BIN, ...args], options);
    await browser.waitFor(text);
    await browser.waitForMouse();
    return browser;
  }
}

/** A story file of `Text` stories, 20 by 3 cells. */
export const textStories = (title: string, stories: string): string => `import { Text } from 'inkpaw';
export default { title: '${title}', component: Text, parameters: { columns: 20, rows: 3 } };
${stories}
`;

/** A story file with one story, named Default. */
export const oneStory = (title: string, text: string): string =>
  textStories(title, `export const Default = { args: { children: '${text}' } };`);

export const COUNTER = {
  'src/counter.tsx': `import { Box, Text, useApp, useInput } from 'inkpaw';
import { useState } from 'react';

export function Counter({ label, onCount }: { label: string; onCount?: (count: number) => void }) {
  const [count, setCount] = useState(0);
  const { exit } = useApp();
  const add = () => {
    setCount(count + 1);
    onCount?.(count + 1);
  };
  useInput((input) => (input === 'q' ? exit() : input === '+' && add()));
  return (
    <Box borderStyle="single" paddingX={2} onClick={add}>
      <Text>{label}: {count} clicks</Text>
    </Box>
  );
}
`,
  'src/counter.stories.tsx': `import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Counter } from './counter.js';

export default {
  title: 'Forms/Counter',
  component: Counter,
  argTypes: { onCount: { action: true } },
  parameters: { columns: 36, rows: 4 },
} satisfies Meta<typeof Counter>;

export const Plums: StoryObj<typeof Counter> = { args: { label: 'plums' } };
export const Apples: StoryObj<typeof Counter> = { args: { label: 'apples' } };
`,
};
