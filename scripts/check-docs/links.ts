import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parsePage } from './page.ts';

const LINK = /\]\(([^)\s]+)[^)]*\)|\b(?:src|href)="([^"]+)"|^\[[^\]]+\]:\s+(\S+)/gm;
const ABSOLUTE = /^([a-z]+:|\/\/)/i;

const readProse = (path: string): string => parsePage(readFileSync(path, 'utf8')).prose;

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(path: string): string[] {
  const slugs = [...readProse(path).matchAll(/^#+ +(.*)/gm)].map(([, heading = '']) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats === 0 ? slug : `${slug}-${repeats}`;
  });
}

/** The relative links of a page that lead to no file or no heading. */
export function findBrokenLinks(root: string, page: string): string[] {
  const path = join(root, page);
  const prose = readProse(path).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(LINK)].flatMap((match) => {
    const link = match[1] ?? match[2] ?? match[3] ?? '';
    if (ABSOLUTE.test(link)) return [];
    const [file, anchor] = decodeURI(link).split('#');
    const target = file ? join(dirname(path), file) : path;
    if (!existsSync(target)) return `${page}: ${link} leads to no file`;
    const isLost = anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
    return isLost ? `${page}: ${link} leads to no heading` : [];
  });
}
