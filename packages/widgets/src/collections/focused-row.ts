import { type DOMElement, useFocusWithin } from 'inkpaw';
import { type Key, type RefObject, useLayoutEffect } from 'react';
import type { Mounted } from './list-measurement.ts';
import { findMove } from './row-moves.ts';

interface Place {
  readonly key: Key;
  readonly index: number;
  /** How long the list was. */
  readonly count: number;
}

/** The row of a virtual list that holds the focus. It stays mounted out of view, or the focus would be lost. */
export class FocusedRow {
  place: Place | undefined;

  /** Where it is in this data, if it is there but not among the mounted rows. */
  outside({ keys, count }: Mounted, keyAt: (index: number) => Key): Place | undefined {
    const { place } = this;
    if (!place || keys.includes(place.key)) return undefined;
    const known = { start: place.index, keys: [place.key], count: place.count };
    const move = findMove(known, place.index, count, keyAt);
    return move && { key: place.key, index: move.to, count };
  }
}

interface FocusWatcherProps {
  readonly row: RefObject<DOMElement | null>;
  readonly place: Place;
  readonly focused: FocusedRow;
}

/** Notes its row for as long as that holds the focus. */
export function FocusWatcher({ row, place, focused }: FocusWatcherProps): null {
  const hasFocus = useFocusWithin(row);
  useLayoutEffect(() => {
    if (!hasFocus) return;
    focused.place = place;
    return () => {
      focused.place = undefined;
    };
  });
  return null;
}
