import { Text } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Tabs } from './tabs.tsx';

export default {
  title: 'Widgets/Tabs',
  component: Tabs,
  args: {
    items: ['Changes', 'History', 'Branches', { value: 'Stashes', disabled: true }],
    disabled: false,
    children: (tab) => <Text> The {String(tab).toLowerCase()} of this repository.</Text>,
  },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 44, rows: 3 },
} satisfies Meta<typeof Tabs>;

type Story = StoryObj<typeof Tabs>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'right');
  },
};

export const Overflowing: Story = {
  args: {
    items: Array.from({ length: 20 }, (_, index) => `Sheet ${index + 1}`),
    defaultValue: 'Sheet 12',
    children: undefined,
  },
};
