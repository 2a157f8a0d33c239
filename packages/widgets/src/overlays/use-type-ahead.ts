import type { KeyboardEvent } from 'inkpaw';
import { useState } from 'react';
import { useDelay } from '../state/use-delay.ts';
import type { Row } from './menu-items.ts';

/** After this long a pause, a letter starts a new search. */
const PAUSE_MS = 1000;

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function findPrefix(rows: readonly Row[], prefix: string, start: number): number | undefined {
  for (let step = 0; step < rows.length; step++) {
    const index = (start + step) % rows.length;
    const row = rows[index];
    if (row && !row.disabled && fold(row.label).trimStart().startsWith(prefix)) return index;
  }
  return undefined;
}

/**
 * Finds a row by the first letters of its label, whatever their case and accents.
 * The function gives the row that a key leads to, or undefined if the key is no part of a search.
 */
export function useTypeAhead(): (
  event: KeyboardEvent,
  rows: readonly Row[],
  current: number,
) => number | undefined {
  const [typed, setTyped] = useState('');
  const restart = useDelay(PAUSE_MS, typed !== '', () => setTyped(''));
  return ({ text }, rows, current) => {
    const letter = fold(text);
    const prefix = typed + letter;
    const extended = typed && letter ? findPrefix(rows, prefix, Math.max(0, current)) : undefined;
    // Space chooses the row, unless it goes on spelling a label.
    if (text === '' || (text === ' ' && extended === undefined)) {
      setTyped('');
      return undefined;
    }
    setTyped(prefix);
    restart();
    const isOneLetterRepeated = prefix.replaceAll(letter, '') === '';
    return extended ?? (isOneLetterRepeated ? findPrefix(rows, letter, current + 1) : undefined) ?? current;
  };
}
