import { Box, render, ScrollView, Text, useInput } from 'inkpaw';
import { type ReactElement, type ReactNode, useState } from 'react';
import { appTree } from '../scenes/app-trees.tsx';
import { button, GRID } from '../scenes/content.ts';
import { inkKit } from '../scenes/ink-kit.tsx';
import type { AppKit, ButtonProps } from '../scenes/kit.ts';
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

// The widgets are loaded for their own scenes alone, so that they cost the others nothing.
async function widgets(): Promise<Pick<AppKit, 'Markdown' | 'Editor'>> {
  if (scene !== 'markdown' && scene !== 'typing') return {};
  const { Markdown, TextArea } = await import('inkpaw/widgets');
  return {
    Markdown: ({ children }) => <Markdown streaming>{children}</Markdown>,
    Editor: ({ text, height }) => <TextArea autoFocus height={height} defaultValue={text} />,
  };
}

const Chat: AppKit['Chat'] = (props) => <ScrollView stickToBottom {...props} />;
const tree: ReactElement =
  appTree(scene, { ...kit, Chat, ...(await widgets()) }) ?? sceneTree(scene, kit, Button);

answerHarness();
render(tree, mode === 'defaults' ? {} : { alternateScreen: scene !== 'stream', maxFps: Infinity });
