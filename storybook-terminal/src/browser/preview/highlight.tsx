import { Box, Text } from 'inkpaw';
import type { TestApp } from 'inkpaw/testing';
import type { ReactElement } from 'react';
import { boxTints } from '../../inspect/box-model.ts';
import { type Probe, probedElement } from '../../inspect/probe.ts';

/** The whole numbers from `start` up to `start + length` that are also below `limit`, and not negative. */
function span(start: number, length: number, limit: number): number[] {
  const first = Math.max(0, start);
  return Array.from({ length: Math.min(limit, start + length) - first }, (_, index) => first + index);
}

/** Tints the inspected element, over the story's screen. */
export function Highlight({ app, probe }: { readonly app: TestApp; readonly probe: Probe }): ReactElement {
  return (
    <>
      {boxTints(probedElement(app, probe)).flatMap(({ x, y, width, height, color }) =>
        span(y, height, app.rows).map((row) => (
          <Box key={`${color} ${row}`} position="absolute" left={Math.max(0, x)} top={row}>
            {/* Inverse, so that the box shows without colours too. */}
            <Text color={color} backgroundColor="#ffffff" inverse wrap="truncate">
              {span(x, width, app.columns)
                .map((column) => app.cellAt(column, row).text)
                .join('')}
            </Text>
          </Box>
        )),
      )}
    </>
  );
}
