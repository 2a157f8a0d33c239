import { Box, type BoxProps, Text, useKey } from 'inkpaw';
import { cycle } from './cycle.ts';
import { useSay } from './frame/status-bar.tsx';

/** A colour to paint with. */
export interface Paint {
  readonly name: string;
  readonly color: string;
}

interface PaletteProps extends BoxProps {
  readonly paints: readonly Paint[];
  readonly value: Paint;
  readonly onChange: (paint: Paint) => void;
  readonly showNames?: boolean;
}

/** Swatches to click, or to step through with P. */
export function Palette({ paints, value, onChange, showNames = false, ...layout }: PaletteProps) {
  const say = useSay();

  function choose(paint: Paint) {
    onChange(paint);
    say(`Painting in ${paint.name}.`);
  }

  useKey('p', () => choose(cycle(paints, value)));

  return (
    <Box flexShrink={0} {...layout}>
      {paints.map((paint) => (
        <Text
          key={paint.name}
          testID={paint.name}
          bold={paint === value}
          cursor="pointer"
          onClick={() => choose(paint)}
        >
          {paint === value ? '›' : ' '}
          <Text color={paint.color}>██</Text>
          {showNames ? ` ${paint.name}` : ' '}
        </Text>
      ))}
    </Box>
  );
}
