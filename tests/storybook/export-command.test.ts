import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COUNTER, oneStory, StoryProject } from './story-project.ts';

test('each story gets a picture, and the gallery shows them all', async () => {
  const project = new StoryProject({ ...COUNTER, 'a.stories.tsx': oneStory('Q&A <new>', 'Hi') });
  expect((await project.storybook(['export', '--out', 'out/pictures'])).status).toBe(0);
  const pictures = ['forms-counter--plums.svg', 'forms-counter--apples.svg', 'q-a-new--default.svg'];
  expect(readdirSync(join(project.path, 'out/pictures')).sort()).toEqual([...pictures, 'index.html'].sort());
  expect(project.read('out/pictures/forms-counter--plums.svg')).toMatch(/^<svg.*plums:/s);
  const gallery = project.read('out/pictures/index.html');
  expect(gallery.match(/(?<=<img src=")[^"]+/g)).toEqual(pictures);
  expect(gallery).toContain('<h2>Q&amp;A &lt;new&gt;</h2>');
});

test('a page that is not a gallery is kept, and --story draws only what it names', async () => {
  const project = new StoryProject({ ...COUNTER, 'site/index.html': 'mine' });
  expect(await project.storybook(['export', '--out', 'site'])).toEqual({
    status: 2,
    output: expect.stringContaining('is not a gallery'),
  });
  await project.storybook(['export', '--out', 'site', '--no-gallery', '--story', '*--apples']);
  expect(readdirSync(join(project.path, 'site')).sort()).toEqual(['forms-counter--apples.svg', 'index.html']);
  expect(project.read('site/index.html')).toBe('mine');
});
