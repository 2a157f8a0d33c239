import { graphemes } from '@inkpaw/cells';

/** Splits a string into the characters that a person sees, exactly as `Text` does. */
export function splitGraphemes(text: string): string[] {
  return graphemes(text);
}
