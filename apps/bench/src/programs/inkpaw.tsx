import { Box, render, Text, useInput } from 'inkpaw';
import { type ReactNode, useState } from 'react';
import { button, GRID } from '../scenes/content.ts';
import { inkKit } from '../scenes/ink-kit.tsx';
import type { ButtonProps } from '../scenes/kit.ts';
import { sceneTree } from '../scenes/trees.tsx';
import { answerHarness } from './probe.ts';

const [scene = '', mode] = process.argv.slice(2);
const kit = inkKit({ Box, Text, useInput });

function Button({ index }: ButtonProps): ReactNode {
  const [isHovered, setHovered] = useState(false);
  return (
    <Box width={GRID.cellWidth} onMouseEnter={() => setHovered(true)} onMouseLeave={() => setHovered(false)}>
      {kit.text(button(index, isHovered))}
    </Box>
  );
}

answerHarness();
render(
  sceneTree(scene, kit, Button),
  mode === 'defaults' ? {} : { alternateScreen: scene !== 'stream', maxFps: Infinity },
);
