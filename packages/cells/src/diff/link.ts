const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;

/** The target of an OSC 8 link may hold only printable ASCII. What is percent-encoded already stays as it is. */
export const encodeLink = (target: string): string =>
  target.replace(/[^!-~]+/g, (text) => Array.from(new TextEncoder().encode(text), hex).join(''));
