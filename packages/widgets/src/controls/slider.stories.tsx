import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Slider } from './slider.tsx';

export default {
  title: 'Widgets/Slider',
  component: Slider,
  args: { label: 'Volume', defaultValue: 40, min: 0, max: 100, step: 1, disabled: false },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 40, rows: 1 },
} satisfies Meta<typeof Slider>;

type Story = StoryObj<typeof Slider>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'pageup');
  },
};

export const Formatted: Story = {
  args: {
    label: 'Speed',
    min: 0.5,
    max: 2,
    step: 0.25,
    defaultValue: 1,
    format: (value) => `${value.toFixed(2)}×`,
  },
  play: async ({ app }) => {
    await app.drag('●', { x: 28, y: 0 });
  },
};

export const Disabled: Story = { args: { disabled: true } };
