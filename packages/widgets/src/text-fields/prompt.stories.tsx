import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Prompt, type PromptTrigger } from './index.ts';

const FILES = [
  { value: 'src/app.ts', description: '2 kB' },
  { value: 'src/api.ts', description: '11 kB' },
  { value: 'README.md', description: '4 kB' },
];
const COMMANDS = ['clear', 'help', 'model'];

const triggers: PromptTrigger[] = [
  { char: '@', suggest: (query) => FILES.filter(({ value }) => value.includes(query)) },
  { char: '/', atStart: true, suggest: (query) => COMMANDS.filter((name) => name.startsWith(query)) },
];

export default {
  title: 'Widgets/Prompt',
  component: Prompt,
  args: {
    placeholder: 'Ask anything; @ for files, / for commands',
    autoFocus: true,
    disabled: false,
    triggers,
  },
  argTypes: { onSubmit: { action: true } },
  parameters: { columns: 48, rows: 7 },
} satisfies Meta<typeof Prompt>;

type Story = StoryObj<typeof Prompt>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.type('Explain @ap');
    await app.waitFor('src/api.ts');
  },
};

export const Empty: Story = {};

export const LongPaste: Story = {
  play: async ({ app }) => {
    await app.type('Why does this fail? ');
    await app.paste('    at main (app.ts:1:1)\n'.repeat(200));
    await app.waitFor('[Pasted 200 lines]');
  },
};
