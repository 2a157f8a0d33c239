import type { Meta, StoryObj } from 'inkpaw-storybook';
import { RadioGroup } from './radio-group.tsx';

export default {
  title: 'Widgets/RadioGroup',
  component: RadioGroup,
  args: {
    label: 'Merge method',
    options: ['Merge', 'Squash', 'Rebase', { value: 'Fast-forward', disabled: true }],
    defaultValue: 'Merge',
    disabled: false,
  },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 28, rows: 5 },
} satisfies Meta<typeof RadioGroup>;

type Story = StoryObj<typeof RadioGroup>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'down');
  },
};

export const Horizontal: Story = {
  args: { orientation: 'horizontal' },
  parameters: { columns: 68, rows: 1 },
  play: async ({ app }) => {
    await app.click('Rebase');
  },
};

export const Disabled: Story = { args: { disabled: true } };
