import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Spinner } from './spinner.tsx';

export default {
  title: 'Widgets/Spinner',
  component: Spinner,
  args: { label: 'Installing packages', interval: 80 },
  argTypes: {
    interval: { control: { type: 'range', min: 20, max: 400, step: 20 } },
    color: { control: 'color' },
  },
  parameters: { columns: 28, rows: 1 },
} satisfies Meta<typeof Spinner>;

type Story = StoryObj<typeof Spinner>;

export const Default: Story = {};

export const OwnFrames: Story = { args: { frames: ['-', '\\', '|', '/'] } };
