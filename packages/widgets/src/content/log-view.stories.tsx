import type { Meta, StoryObj } from 'inkpaw-storybook';
import { LogView } from './index.ts';
import { SAMPLE_ENTRIES } from './logs/sample-entries.fixture.ts';

export default {
  title: 'Widgets/LogView',
  component: LogView,
  args: { entries: SAMPLE_ENTRIES, height: 6, toolbar: true, autoFocus: true },
  argTypes: { onFilterChange: { action: true } },
  parameters: { columns: 60, rows: 6 },
} satisfies Meta<typeof LogView>;

type Story = StoryObj<typeof LogView>;

export const Default: Story = {};

export const Filtered: Story = {
  play: async ({ app }) => {
    await app.click({ role: 'button', name: /^Level/ });
    await app.type('/http');
    await app.waitFor('2/5');
  },
};

export const Empty: Story = { args: { entries: [] } };
