import { Box } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Switch } from './toggle.tsx';

export default {
  title: 'Widgets/Switch',
  component: Switch,
  args: { label: 'Wrap lines', disabled: false },
  argTypes: { onChange: { action: true } },
  parameters: { columns: 28, rows: 2 },
} satisfies Meta<typeof Switch>;

type Story = StoryObj<typeof Switch>;

export const Default: Story = {
  render: (args) => (
    <Box flexDirection="column">
      <Switch {...args} />
      <Switch label="Line numbers" />
    </Box>
  ),
  play: async ({ app }) => {
    await app.press('tab', 'space');
  },
};

export const Disabled: Story = { args: { disabled: true, defaultValue: true } };
