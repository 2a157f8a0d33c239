/** `WithLongLabel2` as `With Long Label 2`. */
export function nameFromExport(exportName: string): string {
  return exportName
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ')
    .replace(/[\s_$]+/g, ' ')
    .trim()
    .replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

/** Lower-case words joined by hyphens, which any file system accepts. */
export const slug = (text: string): string =>
  (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-');

/** A story's id, as Storybook makes it: `forms-button--with-icon`. */
export const storyId = (title: string, exportName: string): string =>
  `${slug(title)}--${slug(nameFromExport(exportName))}`;

/** Whether an id fits any of the patterns, in which `*` matches anything. With none, every id does. */
export function matchesAny(patterns: readonly string[], id: string): boolean {
  const literal = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&');
  const fits = (pattern: string): boolean =>
    new RegExp(`^${literal(pattern).replaceAll('*', '.*')}$`, 'i').test(id);
  return patterns.length === 0 || patterns.some(fits);
}
