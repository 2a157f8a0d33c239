import { Box } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Checkbox } from './toggle.tsx';

export default {
  title: 'Widgets/Checkbox',
  component: Checkbox,
  args: { label: 'Show hidden files', disabled: false, indeterminate: false },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 28, rows: 3 },
} satisfies Meta<typeof Checkbox>;

type Story = StoryObj<typeof Checkbox>;

export const Default: Story = {
  render: (args) => (
    <Box flexDirection="column">
      <Checkbox {...args} />
      <Checkbox label="Follow links" />
      <Checkbox label="Folders first" defaultValue />
    </Box>
  ),
  play: async ({ app }) => {
    await app.press('tab', 'space');
  },
};

export const Indeterminate: Story = { args: { indeterminate: true } };

export const Disabled: Story = { args: { disabled: true, defaultValue: true } };
