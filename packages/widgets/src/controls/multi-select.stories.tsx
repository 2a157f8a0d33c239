import type { Meta, StoryObj } from 'inkpaw-storybook';
import { MultiSelect } from './multi-select.tsx';

export default {
  title: 'Widgets/MultiSelect',
  component: MultiSelect,
  args: {
    label: 'Before each commit',
    options: ['Format', 'Lint', 'Check types', { value: 'Deploy', disabled: true }],
    defaultValue: ['Format'],
    disabled: false,
  },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 32, rows: 5 },
} satisfies Meta<typeof MultiSelect>;

type Story = StoryObj<typeof MultiSelect>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'down', 'space');
  },
};

export const Long: Story = {
  args: {
    label: 'Ports',
    options: Array.from({ length: 500 }, (_, at) => `${8000 + at}`),
    defaultValue: ['8001'],
    maxRows: 4,
  },
};

export const Disabled: Story = { args: { disabled: true } };
