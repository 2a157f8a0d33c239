import type { Meta, StoryObj } from 'inkpaw-storybook';
import { CommandPalette } from './command-palette.tsx';
import { Editor } from './editor.fixture.tsx';

export default {
  title: 'Widgets/CommandPalette',
  component: CommandPalette,
  args: { placeholder: 'Type a command', width: 44 },
  render: (args) => (
    <Editor>
      <CommandPalette {...args} />
    </Editor>
  ),
  parameters: { columns: 48, rows: 15 },
} satisfies Meta<typeof CommandPalette>;

type Story = StoryObj<typeof CommandPalette>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('ctrl+p');
  },
};

export const Searching: Story = {
  play: async ({ app }) => {
    await app.press('ctrl+p');
    await app.type('op');
  },
};
