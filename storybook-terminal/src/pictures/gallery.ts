import { escapeMarkup } from '../markup.ts';
import type { StoryName } from '../runner/messages.ts';
import { slug } from '../stories/names.ts';

/** Marks a page as one that an export may replace. */
export const GENERATOR = '<meta name="generator" content="inkpaw-storybook">';

const STYLE = `
body { margin: 0; display: flex; font: 15px/1.5 system-ui, sans-serif; }
nav { position: sticky; top: 0; box-sizing: border-box; flex: none; width: 15rem; height: 100vh;
  overflow: auto; padding: 1.5rem; border-right: 1px solid #8884; }
nav a { display: block; padding: 0.1rem 0; overflow-wrap: anywhere; }
a { color: inherit; text-decoration: none; }
a:hover { color: #4a7df5; }
main { min-width: 0; padding: 0 2rem 2rem; }
h1 { margin: 0 0 1rem; font-size: 1.2rem; }
h2 { margin: 0 0 0.75rem; padding-top: 1.5rem; font-size: 1.1rem; }
section div { display: flex; flex-wrap: wrap; gap: 1.25rem; }
figure { margin: 0; max-width: 100%; }
figcaption { margin-bottom: 0.25rem; opacity: 0.7; }
img { display: block; max-width: 100%; }
@media (max-width: 40rem) { body { display: block; } nav { position: static; width: auto; height: auto; } }
`;

function figure({ id, name, title }: StoryName): string {
  const file = `${encodeURIComponent(id)}.svg`;
  const image = `<img src="${file}" alt="${escapeMarkup(`${title}: ${name}`)}">`;
  return `<figure id="${id}"><figcaption>${escapeMarkup(name)}</figcaption><a href="${file}">${image}</a></figure>`;
}

/** A page of the pictures beside it, with no script and nothing from the network. */
export function gallery(stories: readonly StoryName[], theme: 'dark' | 'light'): string {
  const titles = [...new Set(stories.map((story) => story.title))].sort((a, b) => a.localeCompare(b, 'en'));
  const section = (title: string): string => {
    const figures = stories.filter((story) => story.title === title).map(figure);
    return `<section id="${slug(title)}"><h2>${escapeMarkup(title)}</h2><div>\n${figures.join('\n')}\n</div></section>`;
  };
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
${GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme}">
<title>Stories</title>
<style>${STYLE}</style>
<nav><h1>Stories</h1>
${titles.map((title) => `<a href="#${slug(title)}">${escapeMarkup(title)}</a>`).join('\n')}
</nav>
<main>
${titles.map(section).join('\n')}
</main>
</html>
`;
}
