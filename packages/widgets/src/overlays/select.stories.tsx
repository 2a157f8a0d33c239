import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Select } from './select.tsx';

export default {
  title: 'Widgets/Select',
  component: Select,
  args: {
    label: 'Region',
    options: ['Frankfurt', 'London', { value: 'Mumbai', disabled: true }, 'São Paulo', 'Tokyo'],
    defaultValue: 'London',
    disabled: false,
  },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 32, rows: 8 },
} satisfies Meta<typeof Select>;

type Story = StoryObj<typeof Select>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'enter', 'down');
  },
};

export const Long: Story = {
  args: {
    label: 'Port',
    options: Array.from({ length: 10_000 }, (_, index) => String(index + 1024)),
    defaultValue: '8080',
    maxRows: 5,
  },
  play: async ({ app }) => {
    await app.click('8080');
  },
};

export const Empty: Story = {
  args: { options: [] },
  play: async ({ app }) => {
    await app.click('Select');
  },
};

export const Disabled: Story = { args: { disabled: true } };
