import { useEffect, useState } from 'react';
import type { Disk } from './disk/disk.ts';
import type { Entry } from './disk/entry.ts';

/** A folder's entries, or why there are none. Both are missing while it is first being read. */
export function useListing(
  disk: Disk,
  folder: Entry,
  showsIgnored: boolean,
): { readonly entries?: readonly Entry[]; readonly failure?: string } {
  const [listing, setListing] = useState({});
  useEffect(() => {
    let isWanted = true;
    disk.list(folder, showsIgnored).then(
      (entries) => isWanted && setListing({ entries }),
      (error: Error) => isWanted && setListing({ failure: error.message }),
    );
    return () => {
      isWanted = false;
    };
  }, [disk, folder, showsIgnored]);
  return listing;
}
