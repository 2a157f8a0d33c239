/** An item that a search found. */
export interface Match<Item> {
  readonly item: Item;
  /** The offsets in its title of the characters that matched. */
  readonly offsets: readonly number[];
}

/** The items whose title and group hold the query's letters in order, best first. A blank query finds all. */
export function search<Item extends { readonly title: string; readonly group?: string | undefined }>(
  query: string,
  items: readonly Item[],
): Match<Item>[] {
  if (query.trim() === '') return items.map((item) => ({ item, offsets: [] }));
  const { go }: typeof import('fuzzysort') = require('fuzzysort');
  const results = go(query, items, {
    keys: ['title', 'group'],
    limit: 0,
    threshold: 0,
    // A match in the title is worth more than the same in the group.
    scoreFn: (result) => result.score * (result[0]?.score ? 1 : 0.5),
  });
  return results.map((result) => ({ item: result.obj, offsets: result[0]?.indexes ?? [] }));
}
