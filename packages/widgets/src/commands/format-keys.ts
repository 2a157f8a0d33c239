const NAMES: Readonly<Record<string, string>> = {
  up: '↑',
  down: '↓',
  left: '←',
  right: '→',
  escape: 'Esc',
  delete: 'Del',
  pageup: 'PgUp',
  pagedown: 'PgDn',
};

function formatChord(chord: string): string {
  // A plus that ends the chord is the key itself.
  const parts = chord.split(/\+(?!$)/);
  const isLetter = parts.length === 1 && [...chord].length === 1;
  if (isLetter) return chord;
  return parts
    .map((part) => {
      const name = part.toLowerCase();
      return Object.hasOwn(NAMES, name) ? NAMES[name] : part.charAt(0).toUpperCase() + name.slice(1);
    })
    .join('+');
}

/** A binding as people write it: `ctrl+s` is `Ctrl+S`. A bare letter keeps its case, which matters. */
export const formatKeys = (binding: string | undefined = ''): string =>
  binding.trim().split(/\s+/).map(formatChord).join(' ');
