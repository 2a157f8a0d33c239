import { Box, Text } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import type { ReactElement } from 'react';
import { SplitPane } from './split-pane.tsx';

function Pane({ title, children }: { readonly title: string; readonly children: string }): ReactElement {
  return (
    <Box flexDirection="column" flexShrink={0} paddingX={1}>
      <Text bold>{title}</Text>
      <Text>{children}</Text>
    </Box>
  );
}

export default {
  title: 'Widgets/SplitPane',
  component: SplitPane,
  args: { direction: 'row', defaultValue: '40%', min: 1, minSecond: 1, height: 7, disabled: false },
  argTypes: { onChange: { action: true }, direction: { options: ['row', 'column'] } },
  render: (args) => (
    <SplitPane {...args}>
      <Pane title="Mouse">Drag the rule, and double-click it to put it back.</Pane>
      <Pane title="Keyboard">
        Tab to the rule and move it with the arrows. Home and End go to its limits.
      </Pane>
    </SplitPane>
  ),
  parameters: { columns: 56, rows: 7 },
} satisfies Meta<typeof SplitPane>;

type Story = StoryObj<typeof SplitPane>;

export const Default: Story = {
  args: { height: 5 },
  parameters: { rows: 5 },
  play: async ({ app }) => {
    await app.press('tab', 'right');
  },
};

export const Column: Story = { args: { direction: 'column' } };
