import { Text } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { ContextMenu } from './context-menu.tsx';

export default {
  title: 'Widgets/ContextMenu',
  component: ContextMenu,
  args: {
    focusable: true,
    items: [
      { value: 'Open', shortcut: 'Enter' },
      { value: 'Rename', shortcut: 'F2' },
      { separator: true },
      { value: 'Delete', danger: true },
    ],
    children: ({ isFocused }) => <Text bold={isFocused}>report.pdf</Text>,
  },
  argTypes: { onSelect: { action: true } },
  parameters: { columns: 32, rows: 7 },
} satisfies Meta<typeof ContextMenu>;

type Story = StoryObj<typeof ContextMenu>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.rightClick('report.pdf');
    await app.hover('Rename');
  },
};

export const ByKeyboard: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'shift+f10');
  },
};
