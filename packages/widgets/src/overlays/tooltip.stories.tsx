import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Button } from '../controls/button.tsx';
import { Tooltip } from './tooltip.tsx';

export default {
  title: 'Widgets/Tooltip',
  component: Tooltip,
  args: { label: 'Sends 3 commits to origin', delay: 500, children: <Button label="Push" /> },
  parameters: { columns: 32, rows: 4 },
} satisfies Meta<typeof Tooltip>;

type Story = StoryObj<typeof Tooltip>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab');
  },
};

export const Beside: Story = {
  args: { placement: 'right', delay: 0 },
  parameters: { columns: 40, rows: 4 },
  play: async ({ app }) => {
    await app.hover('Push');
  },
};
