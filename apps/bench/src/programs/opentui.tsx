import {
  createCliRenderer,
  type ScrollBoxRenderable,
  SyntaxStyle,
  type TextareaRenderable,
} from '@opentui/core';
import { createRoot, useKeyboard } from '@opentui/react';
import { type ReactNode, type Ref, useEffect, useRef, useState } from 'react';
import { appTree } from '../scenes/app-trees.tsx';
import { button, GRID } from '../scenes/content.ts';
import type { AppKit, BoxProps, ButtonProps, ChatProps, ScrollerProps } from '../scenes/kit.ts';
import { sceneTree } from '../scenes/trees.tsx';
import { hostElement } from './host-element.ts';
import { answerHarness } from './probe.ts';

const [scene = ''] = process.argv.slice(2);

const Box = hostElement<BoxProps & { onMouseOver?(): void; onMouseOut?(): void }>('box');
const Text = hostElement<{ fg?: string; children: string }>('text');
const ScrollBox = hostElement<ScrollerProps & { ref: Ref<ScrollBoxRenderable>; scrollbarOptions: object }>(
  'scrollbox',
);

// Its fastest way: the scroll box culls rows out of view, and moves without a React render.
function Scroller({ height, children }: ScrollerProps): ReactNode {
  const ref = useRef<ScrollBoxRenderable>(null);
  useKeyboard(() => ref.current?.scrollBy(1));
  return (
    <ScrollBox ref={ref} height={height} scrollbarOptions={{ visible: false }}>
      {children}
    </ScrollBox>
  );
}

const StickyBox = hostElement<ChatProps & { stickyScroll: true; stickyStart: 'bottom' }>('scrollbox');
const MarkdownView = hostElement<{ content: string; syntaxStyle: object; streaming: true }>('markdown');
const Textarea = hostElement<{
  ref: Ref<TextareaRenderable>;
  initialValue: string;
  height: number;
  focused: true;
}>('textarea');

function Markdown({ children }: { children: string }): ReactNode {
  const [syntaxStyle] = useState(() => SyntaxStyle.create(renderer.nativeScene));
  return <MarkdownView content={children} syntaxStyle={syntaxStyle} streaming />;
}

function Editor({ text, height }: { text: string; height: number }): ReactNode {
  const ref = useRef<TextareaRenderable>(null);
  useEffect(() => void ref.current?.gotoBufferEnd(), []);
  return <Textarea ref={ref} initialValue={text} height={height} focused />;
}

const kit: AppKit = {
  Chat: (props) => <StickyBox stickyScroll stickyStart="bottom" {...props} />,
  Markdown,
  Editor,
  Box,
  Scroller,
  useAnyKey: useKeyboard,
  text: ({ text, color }, key) => (
    <Text key={key} fg={color}>
      {text}
    </Text>
  ),
};

function Button({ index }: ButtonProps): ReactNode {
  const [isHovered, setHovered] = useState(false);
  return (
    <Box width={GRID.cellWidth} onMouseOver={() => setHovered(true)} onMouseOut={() => setHovered(false)}>
      {kit.text(button(index, isHovered))}
    </Box>
  );
}

answerHarness();
const renderer = await createCliRenderer({
  screenMode: scene === 'stream' ? 'main-screen' : 'alternate-screen',
  useMouse: scene === 'hover',
  consoleMode: 'disabled',
  targetFps: Infinity,
  maxFps: Infinity,
});
createRoot(renderer).render(appTree(scene, kit) ?? sceneTree(scene, kit, Button));
