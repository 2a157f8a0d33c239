import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Menu } from './menu.tsx';

export default {
  title: 'Widgets/Menu',
  component: Menu,
  args: {
    label: 'File',
    disabled: false,
    items: [
      { value: 'New', shortcut: 'Ctrl+N' },
      { label: 'Open recent', items: ['notes.md', 'package.json', 'todo.txt'] },
      { value: 'Save', shortcut: 'Ctrl+S' },
      { value: 'Revert', disabled: true },
      { separator: true },
      { value: 'Quit', shortcut: 'Ctrl+Q' },
    ],
  },
  argTypes: { onSelect: { action: true } },
  parameters: { columns: 40, rows: 9 },
} satisfies Meta<typeof Menu>;

type Story = StoryObj<typeof Menu>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'enter', 'down', 'right');
  },
};

export const Ticks: Story = {
  args: {
    label: 'View',
    items: [
      { value: 'Sidebar', checked: true },
      { value: 'Status bar', checked: false },
    ],
  },
  play: async ({ app }) => {
    await app.click('View');
  },
};
