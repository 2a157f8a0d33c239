import { useEffect, useState } from 'react';
import type { Disk } from './disk/disk.ts';
import { type Matches, search } from './disk/search.ts';

/** What a filter finds, or nothing without a filter. The last answer stays until the next one comes. */
export function useMatches(disk: Disk, query: string, showsIgnored: boolean): Matches | undefined {
  const [answer, setAnswer] = useState<{ query: string; matches: Matches }>();
  useEffect(() => {
    if (query === '') return setAnswer(undefined);
    const controller = new AbortController();
    void search(disk, { query, showsIgnored }, (matches) => setAnswer({ query, matches }), controller.signal);
    return () => controller.abort();
  }, [disk, query, showsIgnored]);
  if (query === '' || !answer) return undefined;
  return answer.query === query ? answer.matches : { ...answer.matches, status: 'searching' };
}
