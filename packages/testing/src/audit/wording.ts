import type { Point } from '@inkpaw/cells';

const LONGEST_QUOTE = 30;

/** The start of a text, in quotes. */
export function quote(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ').trim()];
  return `"${characters.slice(0, LONGEST_QUOTE).join('')}${characters.length > LONGEST_QUOTE ? '…' : ''}"`;
}

export const quoteAt = (text: string, { x, y }: Point): string => `${quote(text)} at ${x},${y}`;
