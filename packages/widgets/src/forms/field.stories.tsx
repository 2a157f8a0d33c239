import type { Meta, StoryObj } from 'inkpaw-storybook';
import { TextInput } from '../text-fields/index.ts';
import { Field, type FieldProps } from './field.tsx';
import { Form } from './form.tsx';

export default {
  title: 'Widgets/Field',
  args: { name: 'branch', label: 'Branch', description: 'It starts from main.', required: true },
  render: (args) => (
    <Form>
      <Field {...args} validate={(branch) => branch.includes(' ') && 'A branch has no spaces'}>
        <TextInput autoFocus />
      </Field>
    </Form>
  ),
  parameters: { columns: 36, rows: 4 },
} satisfies Meta<FieldProps>;

type Story = StoryObj<FieldProps>;

export const Default: Story = {};

export const Invalid: Story = {
  play: async ({ app }) => {
    await app.type('my fix');
    await app.press('enter');
  },
};
