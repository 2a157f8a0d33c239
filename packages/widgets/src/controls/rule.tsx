import { Box, type BoxProps } from 'inkpaw';
import type { ReactElement } from 'react';

const lineOf = (across: string, down: string): BoxProps['borderStyle'] => ({
  top: across,
  bottom: across,
  left: down,
  right: down,
  topLeft: across,
  topRight: across,
  bottomLeft: across,
  bottomRight: across,
});

const THIN = /* @__PURE__ */ lineOf('─', '│');
const HEAVY = /* @__PURE__ */ lineOf('━', '┃');

interface RuleProps extends BoxProps {
  readonly color: string;
  readonly isHeavy?: boolean;
  readonly isDim?: boolean;
  readonly isVertical?: boolean;
}

/** A line as long as the layout makes it. Being a border, it needs no measuring. */
export function Rule({ color, isHeavy, isDim, isVertical = false, ...box }: RuleProps): ReactElement {
  return (
    <Box
      borderStyle={isHeavy ? HEAVY : THIN}
      borderColor={color}
      borderDimColor={isDim}
      borderTop={!isVertical}
      borderLeft={isVertical}
      borderRight={false}
      borderBottom={false}
      {...box}
    />
  );
}
