import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Table } from './table.tsx';

interface Planet {
  readonly name: string;
  readonly kind: string;
  readonly radius: number;
  readonly year: number;
}

const PLANETS: Planet[] = [
  { name: 'Mercury', kind: 'Rocky', radius: 2440, year: 88 },
  { name: 'Venus', kind: 'Rocky', radius: 6052, year: 225 },
  { name: 'Earth', kind: 'Rocky', radius: 6371, year: 365 },
  { name: 'Mars', kind: 'Rocky', radius: 3390, year: 687 },
  { name: 'Jupiter', kind: 'Gas giant', radius: 69_911, year: 4333 },
  { name: 'Saturn', kind: 'Gas giant', radius: 58_232, year: 10_759 },
  { name: 'Uranus', kind: 'Ice giant', radius: 25_362, year: 30_687 },
  { name: 'Neptune', kind: 'Ice giant', radius: 24_622, year: 60_190 },
];

export default {
  title: 'Widgets/Table',
  component: Table,
  args: {
    rows: PLANETS,
    columns: [
      { key: 'name', label: 'Planet' },
      { key: 'kind', label: 'Kind' },
      { key: 'radius', label: 'Radius', render: ({ radius }) => `${radius.toLocaleString('en')} km` },
      { key: 'year', label: 'Year', render: ({ year }) => `${year.toLocaleString('en')} days` },
    ],
    height: 8,
    selectionMode: 'multiple',
    disabled: false,
  },
  argTypes: {
    onChange: { action: true },
    onSortChange: { action: true },
    onActivate: { action: true },
    onColumnResize: { action: true },
    selectionMode: { options: ['multiple', 'single', 'none'] },
  },
  parameters: { columns: 56, rows: 8 },
} satisfies Meta<typeof Table<Planet>>;

type Story = StoryObj<typeof Table<Planet>>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.click('Radius');
    await app.click('Venus');
    await app.hover({ x: 0, y: 1 });
    await app.press('shift+down');
  },
};

export const Narrow: Story = {
  args: { width: 34, columns: [{ key: 'name', width: 16 }, { key: 'kind', width: 16 }, 'radius'] },
  play: async ({ app }) => {
    await app.press('tab', 'right', 'right', 'right');
  },
};

export const Empty: Story = { args: { rows: [], emptyText: 'No planets found' } };

export const Disabled: Story = { args: { disabled: true, defaultValue: [2] } };
