import type { Meta, StoryObj } from 'inkpaw-storybook';
import { ProgressBar } from './progress-bar.tsx';

export default {
  title: 'Widgets/ProgressBar',
  component: ProgressBar,
  args: { label: 'Uploading', value: 62 },
  argTypes: { value: { control: 'range' }, color: { control: 'color' } },
  parameters: { columns: 44, rows: 1 },
} satisfies Meta<typeof ProgressBar>;

type Story = StoryObj<typeof ProgressBar>;

export const Default: Story = {};

export const Complete: Story = { args: { value: 100 } };

export const Counted: Story = { args: { value: 3, max: 8, format: (done, all) => `${done} of ${all}` } };

export const Indeterminate: Story = { args: { value: undefined } };
