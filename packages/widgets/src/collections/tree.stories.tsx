import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Tree } from './tree.tsx';
import type { TreeItem } from './tree-outline.ts';

const PROJECT: (TreeItem | string)[] = [
  { value: 'docs', children: ['guide.md'] },
  { value: 'src', children: [{ value: 'components', children: ['button.tsx', 'menu.tsx'] }, 'index.ts'] },
  'package.json',
];

export default {
  title: 'Widgets/Tree',
  component: Tree,
  args: { items: PROJECT, defaultExpanded: ['src', 'components'], disabled: false },
  argTypes: { onChange: { action: true }, onExpandedChange: { action: true }, onActivate: { action: true } },
  parameters: { columns: 32, rows: 7 },
} satisfies Meta<typeof Tree>;

type Story = StoryObj<typeof Tree>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'end', 'up', 'up');
  },
};

function loadChildren({ value }: TreeItem): Promise<string[]> {
  if (value === 'slow') return new Promise(() => {});
  if (value === 'locked') return Promise.reject(new Error('Permission denied'));
  return Promise.resolve(Array.from({ length: 50_000 }, (_, index) => `photo-${index + 1}.jpg`));
}

export const Lazy: Story = {
  args: {
    items: ['slow', 'locked', 'photos'].map((value) => ({ value, hasChildren: true })),
    defaultExpanded: ['slow', 'locked', 'photos'],
    loadChildren,
  },
  play: async ({ app }) => {
    await app.waitFor('Permission denied');
    await app.waitFor('photo-1.jpg');
  },
};

export const Disabled: Story = { args: { disabled: true, defaultValue: 'index.ts' } };
