import { Box } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { TextInput } from './index.ts';

export default {
  title: 'Widgets/TextInput',
  component: TextInput,
  args: { label: 'Branch', placeholder: 'Name the branch', autoFocus: true, disabled: false },
  argTypes: { onChange: { action: true }, onSubmit: { action: true } },
  parameters: { columns: 40, rows: 1 },
} satisfies Meta<typeof TextInput>;

type Story = StoryObj<typeof TextInput>;

export const Default: Story = {
  render: (args) => (
    <Box flexDirection="column">
      <TextInput {...args} />
      <TextInput label="Remote" placeholder="origin" />
      <TextInput label="Secret" mask defaultValue="correct horse" />
    </Box>
  ),
  parameters: { columns: 40, rows: 3 },
  play: async ({ app }) => {
    await app.type('fix/wide-glyphs');
    await app.press('ctrl+shift+left');
  },
};

export const Completion: Story = {
  args: {
    label: 'git',
    placeholder: 'Type, then Tab',
    completions: ['checkout', 'cherry', 'cherry-pick', 'commit'],
  },
  parameters: { columns: 40, rows: 7 },
  play: async ({ app }) => {
    await app.type('ch');
    await app.press('tab', 'tab');
    await app.waitFor('cherry-pick');
  },
};

export const History: Story = {
  args: { label: '', prompt: '$', placeholder: 'Press Up', history: ['npm ci', 'npm test'] },
  play: async ({ app }) => {
    await app.press('up');
    await app.waitFor('npm test');
  },
};

export const Disabled: Story = { args: { disabled: true, defaultValue: 'main' } };
