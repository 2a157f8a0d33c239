import { Box, Text } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import type { ReactElement } from 'react';
import { useTheme } from '../theme/theme.tsx';
import { VirtualList } from './virtual-list.tsx';

const STEPS = ['Fetched the sources', 'Compiled 214 modules', 'Ran the tests', 'Uploaded the bundle'];

function Step({ index }: { readonly index: number }): ReactElement {
  const theme = useTheme();
  return (
    <Box gap={2}>
      <Text color={theme.muted}>{(index + 1).toLocaleString('en').padStart(9)}</Text>
      <Box flexDirection="column">
        <Text>{STEPS[index % STEPS.length]}</Text>
        {index % 4 === 2 && <Text color={theme.success}>✓ 1,204 passed</Text>}
      </Box>
    </Box>
  );
}

export default {
  title: 'Widgets/VirtualList',
  component: VirtualList,
  args: {
    count: 1_000_000,
    height: 8,
    stickToBottom: false,
    autoFocus: true,
    renderItem: (index) => <Step index={index} />,
  },
  argTypes: { onRangeChange: { action: true } },
  parameters: { columns: 40, rows: 8 },
} satisfies Meta<typeof VirtualList>;

type Story = StoryObj<typeof VirtualList>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.click({ x: 39, y: 4 });
  },
};

export const StuckToTheBottom: Story = { args: { stickToBottom: true } };

export const Framed: Story = { args: { count: 20, borderStyle: 'round' } };
