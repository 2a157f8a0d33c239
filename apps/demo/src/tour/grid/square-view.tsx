import { Text } from 'inkpaw';
import { memo } from 'react';
import { useColors } from '../colors.ts';

interface SquareViewProps {
  readonly color: string | undefined;
  /** The brush's colour, while the cursor is on this square. */
  readonly brush: string | undefined;
  /** Its height in rows. It is twice as many columns wide, which looks square. */
  readonly size: number;
}

/** A blank square with a dot near its middle. */
function dotted(blank: string, size: number): string {
  const middle = Math.floor((size - 1) / 2) * (size * 2 + 1) + size - 1;
  return `${blank.slice(0, middle)}·${blank.slice(middle + 1)}`;
}

/** One square of the grid. It is drawn in glyphs, so that it shows without colours too. */
export const SquareView = memo(function SquareView({ color, brush, size }: SquareViewProps) {
  const colors = useColors();
  const fill = (glyph: string) => Array.from({ length: size }, () => glyph.repeat(size * 2)).join('\n');
  if (brush) {
    return (
      <Text color={color ? colors.onFill : brush} backgroundColor={color}>
        {fill(color ? '░' : '▒')}
      </Text>
    );
  }
  return (
    <Text color={color ?? colors.muted} backgroundColor={color}>
      {color ? fill('█') : dotted(fill(' '), size)}
    </Text>
  );
});
