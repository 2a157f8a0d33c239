const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

/** Up to this length, a loop over ASCII is quicker than a call into the native codec. */
const SHORT = 32;

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Decodes a range of bytes. Invalid ones become U+FFFD. */
export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end - start > SHORT) return decoder.decode(bytes.subarray(start, end));
  let text = '';
  for (let index = start; index < end; index++) {
    const byte = bytes[index] as number;
    if (byte >= 0x80) return text + decoder.decode(bytes.subarray(index, end));
    text += String.fromCharCode(byte);
  }
  return text;
}

/** Encodes text. Lone surrogates become U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  if (text.length > SHORT) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) return encoder.encode(text);
    bytes[index] = unit;
  }
  return bytes;
}

/** Where the character at `start` ends, or -1 when the bytes stop before it does. */
export function characterEnd(bytes: Uint8Array, start: number): number {
  const end = start + announcedLength(bytes[start] as number);
  for (let index = start + 1; index < end; index++) {
    if (index === bytes.length) return -1;
    if (!isContinuation(bytes[index] as number)) return index;
  }
  return end;
}

/** The length of `bytes` without a last character that is cut short, looking no further back than `start`. */
export function completeLength(bytes: Uint8Array, start: number): number {
  const earliest = Math.max(start, bytes.length - 3);
  for (let index = bytes.length - 1; index >= earliest; index--) {
    if (!isContinuation(bytes[index] as number)) return characterEnd(bytes, index) < 0 ? index : bytes.length;
  }
  return bytes.length;
}

function announcedLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
