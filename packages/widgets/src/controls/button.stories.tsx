import { Box } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Button } from './button.tsx';

export default {
  title: 'Widgets/Button',
  component: Button,
  args: { label: 'Save', variant: 'primary', disabled: false },
  argTypes: { onPress: { action: true }, variant: { options: ['default', 'primary', 'danger'] } },
  parameters: { columns: 44, rows: 1 },
} satisfies Meta<typeof Button>;

type Story = StoryObj<typeof Button>;

export const Default: Story = {
  render: (args) => (
    <Box gap={1}>
      <Button {...args} />
      <Button label="Cancel" />
      <Button label="Delete" variant="danger" />
      <Button label="Undo" disabled />
    </Box>
  ),
  play: async ({ app }) => {
    await app.press('tab');
  },
};

export const Hovered: Story = {
  args: { variant: 'default' },
  play: async ({ app }) => {
    await app.hover('Save');
  },
};

export const Wide: Story = { args: { width: 24 } };

export const Disabled: Story = { args: { disabled: true } };
