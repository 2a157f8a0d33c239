import { Box, type DOMElement, Text } from 'inkpaw';
import type { TestApp } from 'inkpaw/testing';
import type { ReactElement } from 'react';
import { borderOf, type Probe, probedElement, type Sides, spacingOf } from './probe.ts';

/** The parts of a box, coloured as in a web browser's inspector. */
const TINTS = { content: '#2f5fb3', padding: '#3d7a45', border: '#8a6d1f' };

interface Run {
  readonly x: number;
  readonly y: number;
  readonly tint: string;
  text: string;
}

function tintedRuns(app: TestApp, element: DOMElement): Run[] {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const [border, padding] = [borderOf(element), spacingOf(element, 'padding')];
  const tintAt = (x: number, y: number): string => {
    const depth: Sides = { top: y - top, right: right - 1 - x, bottom: bottom - 1 - y, left: x - left };
    const names = Object.keys(depth) as (keyof Sides)[];
    if (names.some((side) => depth[side] < border[side])) return TINTS.border;
    return names.some((side) => depth[side] < border[side] + padding[side]) ? TINTS.padding : TINTS.content;
  };
  const runs: Run[] = [];
  for (let y = Math.max(0, top); y < Math.min(app.rows, bottom); y++) {
    for (let x = Math.max(0, left); x < Math.min(app.columns, right); x++) {
      const [tint, { text }, last] = [tintAt(x, y), app.cellAt(x, y), runs.at(-1)];
      if (last?.y === y && last.tint === tint) last.text += text;
      else runs.push({ x, y, tint, text });
    }
  }
  return runs;
}

/** Tints the inspected element, over the story's screen. */
export function Highlight({ app, probe }: { readonly app: TestApp; readonly probe: Probe }): ReactElement {
  const element = probedElement(app, probe);
  return (
    <>
      {(element ? tintedRuns(app, element) : []).map(({ x, y, tint, text }) => (
        <Box key={`${x},${y}`} position="absolute" left={x} top={y}>
          {/* Inverse, so that the box shows without colours too. */}
          <Text color={tint} backgroundColor="#ffffff" inverse wrap="truncate">
            {text}
          </Text>
        </Box>
      ))}
    </>
  );
}
