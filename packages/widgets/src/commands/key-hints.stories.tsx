import type { Meta, StoryObj } from 'inkpaw-storybook';
import { CommandPalette } from './command-palette.tsx';
import { Editor } from './editor.fixture.tsx';
import { KeyHints } from './key-hints.tsx';

export default {
  title: 'Widgets/KeyHints',
  component: KeyHints,
  render: (args) => (
    <Editor>
      <KeyHints {...args} />
      <CommandPalette />
    </Editor>
  ),
  parameters: { columns: 66, rows: 2 },
} satisfies Meta<typeof KeyHints>;

type Story = StoryObj<typeof KeyHints>;

export const Default: Story = {};

export const Narrow: Story = { parameters: { columns: 36, rows: 6 } };
