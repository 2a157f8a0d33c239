import type { Meta, StoryObj } from 'inkpaw-storybook';
import { TextArea } from './index.ts';

export default {
  title: 'Widgets/TextArea',
  component: TextArea,
  args: {
    label: 'Commit message',
    placeholder: 'What changed, and why?',
    autoFocus: true,
    disabled: false,
    maxRows: 4,
  },
  argTypes: { onChange: { action: true }, onSubmit: { action: true } },
  parameters: { columns: 46, rows: 7 },
} satisfies Meta<typeof TextArea>;

type Story = StoryObj<typeof TextArea>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.paste(
      'Keep wide glyphs whole\n\nA clip that cuts one in two now leaves a space where the other half was.',
    );
    await app.waitFor('was.');
  },
};

export const Empty: Story = {};

export const Scrolling: Story = {
  args: { defaultValue: Array.from({ length: 40 }, (_, at) => `Line ${at + 1}`).join('\n') },
  play: async ({ app }) => {
    await app.press('pageup', 'pageup');
    await app.waitFor('Line 32');
  },
};
