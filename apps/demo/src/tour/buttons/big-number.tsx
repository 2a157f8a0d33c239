import { Text } from 'inkpaw';

const CHARACTERS = '0123456789-';
const FONT = [
  '█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█     ',
  '█ █  █  █▀▀  ▀█ ▀▀█ ▀▀█ █▀█   █ █▀█ ▀▀█ ▀▀▀ ',
  '▀▀▀ ▀▀▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀     ',
];
const ADVANCE = 4;

/** A whole number, three rows high. */
export function BigNumber({ value, color }: { readonly value: number; readonly color: string }) {
  const starts = [...String(value)].map((character) => CHARACTERS.indexOf(character) * ADVANCE);
  const rows = FONT.map((row) => starts.map((start) => row.slice(start, start + ADVANCE - 1)).join(' '));
  return (
    <Text color={color} aria-label={String(value)}>
      {rows.join('\n')}
    </Text>
  );
}
