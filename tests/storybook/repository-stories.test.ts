import * as inkpaw from 'inkpaw';
import * as widgets from 'inkpaw/widgets';
import { expect, test } from 'vitest';
import { listFiles } from '../../scripts/list-files.ts';
import { REPOSITORY } from '../../scripts/repository.ts';
import { storyId } from '../../storybook-terminal/src/stories/names.ts';
import { storybook } from './story-project.ts';

test('the stories of this repository match their snapshots, and pass the matrix', {
  timeout: 300_000,
}, async () => {
  const { status, output } = await storybook(REPOSITORY, [
    'test',
    'packages',
    '--ci',
    '--matrix',
    '--timeout',
    '60000',
  ]);
  expect(output.replace(/^✓.*\n/gm, '')).toMatch(/^\n\d+ stories passed\.\n$/);
  expect(status).toBe(0);
});

test('every widget and mouse hook has a story', () => {
  const components = Object.keys(widgets).filter((name) => /^[A-Z]/.test(name));
  const hooks = Object.keys(inkpaw).filter((name) => /^use(Mouse|Click|Drag|Drop|Selection)/.test(name));
  const wanted = [
    ...components.map((name) => storyId(`Widgets/${name}`, 'Default')),
    ...hooks.map((name) => storyId('Mouse/Hooks', name)),
  ];
  const files = listFiles(`${REPOSITORY}/packages`).join('\n');
  expect(wanted.filter((id) => !files.includes(`__screens__/${id}.txt`))).toEqual([]);
});
