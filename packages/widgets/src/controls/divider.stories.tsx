import { Box, Text } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Divider } from './divider.tsx';

export default {
  title: 'Widgets/Divider',
  component: Divider,
  args: { label: 'Staged', align: 'start' },
  argTypes: { align: { control: 'radio', options: ['start', 'center', 'end'] }, color: { control: 'color' } },
  parameters: { columns: 36, rows: 1 },
} satisfies Meta<typeof Divider>;

type Story = StoryObj<typeof Divider>;

export const Default: Story = {};

export const Centered: Story = { args: { align: 'center' } };

export const Vertical: Story = {
  args: { orientation: 'vertical' },
  render: (args) => (
    <Box gap={1}>
      <Text>main</Text>
      <Divider {...args} />
      <Text>3 changes</Text>
    </Box>
  ),
};
