import { Box, type DOMElement, render, Text, useInput } from 'ink';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { button, GRID, reportedRow } from '../scenes/content.ts';
import { inkKit } from '../scenes/ink-kit.tsx';
import type { ButtonProps } from '../scenes/kit.ts';
import { sceneTree } from '../scenes/trees.tsx';
import { answerHarness } from './probe.ts';

const [scene = '', mode] = process.argv.slice(2);
const kit = inkKit({ Box, Text, useInput });

// The add-on is loaded for this scene alone, so that it costs Ink nothing in the others.
async function hoverTree(): Promise<ReactElement> {
  const { MouseProvider, useOnMouseEnter } = await import('@ink-tools/ink-mouse');
  // It never reports leaving an element that also listens for entering, so each button puts out the last.
  let leave: (() => void) | undefined;

  function Button({ index }: ButtonProps): ReactNode {
    const ref = useRef<DOMElement>(null);
    const [isHovered, setHovered] = useState(false);
    useOnMouseEnter(ref, ({ y }) => {
      // It takes the row below an element for part of it.
      if (y !== reportedRow(index)) return;
      leave?.();
      leave = () => setHovered(false);
      setHovered(true);
    });
    return (
      <Box ref={ref} width={GRID.cellWidth}>
        {kit.text(button(index, isHovered))}
      </Box>
    );
  }

  return <MouseProvider>{sceneTree(scene, kit, Button)}</MouseProvider>;
}

answerHarness();
render(scene === 'hover' ? await hoverTree() : sceneTree(scene, kit), {
  alternateScreen: scene !== 'stream',
  maxFps: Infinity,
  incrementalRendering: mode === 'incremental',
});
