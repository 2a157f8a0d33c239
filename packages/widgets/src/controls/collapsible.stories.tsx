import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Collapsible } from './collapsible.tsx';

export default {
  title: 'Widgets/Collapsible',
  component: Collapsible,
  args: {
    title: 'Read 3 files',
    description: '0.4 s',
    children: 'src/app.tsx\nsrc/main.ts\npackage.json',
    disabled: false,
  },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 32, rows: 4 },
} satisfies Meta<typeof Collapsible>;

type Story = StoryObj<typeof Collapsible>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'enter');
  },
};

export const Closed: Story = {};

export const Disabled: Story = { args: { disabled: true } };
