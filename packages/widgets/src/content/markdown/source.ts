import { cleanPaste } from '../../text-fields/model/clean-paste.ts';

/** Whether a text begins with another. Comparing whole strings is many times faster than `startsWith`. */
export const hasPrefix = (text: string, prefix: string): boolean => text.slice(0, prefix.length) === prefix;

/** A slice keeps the whole string that it came from alive, which here would be every version of a reply. */
export const detached = (text: string): string => ` ${text}`.slice(1);

export interface CleanSource {
  readonly raw: string;
  readonly text: string;
}

/** A source without escapes, controls or a byte order mark. Of one that has only grown, the new part is checked. */
export function cleanSource(raw: string, previous: CleanSource | undefined): CleanSource {
  if (previous && previous.raw === previous.text && previous.raw !== '' && hasPrefix(raw, previous.raw)) {
    const added = raw.slice(previous.raw.length);
    if (cleanPaste(added, true) === added) return { raw, text: raw };
  }
  return { raw, text: cleanPaste(raw, true).replace(/^\ufeff/, '') };
}
