/** Folds a number into a hash. The result has 30 bits, so that V8 never boxes it. */
export const mix = (hash: number, value: number): number =>
  (Math.imul(hash, 0x01000193) + value) & 0x3fffffff;

export function mixText(hash: number, text: string): number {
  let mixed = hash;
  for (let index = 0; index < text.length; index++) mixed = mix(mixed, text.charCodeAt(index));
  return mixed;
}
