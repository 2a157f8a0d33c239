/**
 * Markdown joins the lines of a paragraph, which suits text that was wrapped by hand. These are the line breaks
 * that their writer meant.
 */

/** A paragraph's first line that is its title: wholly bold, or one of GitHub's alerts. */
const TITLE = /^(\*\*[^*\n]+\*\*|\[![A-Z]+\])\n/;

/** Chinese and Japanese, which put no space where a line was broken. */
const UNSPACED = /^[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]+$/;

/** A paragraph's source with a hard break wherever its writer meant one. */
export function withMeantBreaks(source: string): string {
  if (!source.includes('\n')) return source;
  // Items in all but Markdown's syntax: `1、`, `（2）`, `•`, `✅`, `├──`, a footnote or a bold label.
  const beforeItem =
    /\n(?= *(?:(?:\d+|[一二三四五六七八九十]+)[、）]|[（(]\d+[)）]|[•●・①-⑳├└│\p{EPres}]|\p{Emoji}\ufe0f|\[\^?\w+\]:|\*\*(?:\d+[.、]|[^*\n]+(?:[:：]\*\*|\*\*[:：]))))/gu;
  return source.replace(TITLE, '$1  \n').replace(beforeItem, '  \n');
}

/** Text whose remaining line breaks are only spaces between words. */
export const joinLines = (text: string): string =>
  text.replace(/ *\n */g, (gap, at: number) =>
    UNSPACED.test(text.charAt(at - 1) + text.charAt(at + gap.length)) ? '' : ' ',
  );
