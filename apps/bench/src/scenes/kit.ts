import type { ComponentType, Key, ReactElement, ReactNode } from 'react';
import type { Label } from './content.ts';

/** The box props that every library spells the same way. */
export interface BoxProps {
  flexDirection?: 'row' | 'column';
  flexShrink?: number;
  width?: number;
  borderStyle?: 'single';
  borderColor?: string;
  children?: ReactNode;
}

export interface ScrollerProps {
  height: number;
  children: ReactNode;
}

export interface ButtonProps {
  index: number;
}

/** What a library gives the scenes. No member wraps the library's own elements in a further component. */
export interface Kit {
  Box: ComponentType<BoxProps>;
  text(label: Label, key?: Key): ReactElement;
  /** Calls `handler` on every key. */
  useAnyKey(handler: () => void): void;
  /** Moves its children up by one row on every key. */
  Scroller: ComponentType<ScrollerProps>;
}

export interface ChatProps {
  width: number;
  height: number;
  children: ReactNode;
}

/** What the scenes of real apps need besides. Ink has none of it. */
export interface AppKit extends Kit {
  /** A scroll view that stays at its end. */
  Chat: ComponentType<ChatProps>;
  Markdown?: ComponentType<{ children: string }>;
  /** A focused field of many lines, with the caret at its end. */
  Editor?: ComponentType<{ text: string; height: number }>;
}

/** A cell of the grid that changes colour while the pointer is over it. */
export type Button = ComponentType<ButtonProps>;
