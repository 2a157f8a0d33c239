import type { ComponentType } from 'react';
import { BoardTab } from './board/board-tab.tsx';
import { ButtonsTab } from './buttons/buttons-tab.tsx';
import { CanvasTab } from './canvas/canvas-tab.tsx';
import type { Hue } from './colors.ts';
import { GridTab } from './grid/grid-tab.tsx';
import { MenuTab } from './menu/menu-tab.tsx';

/** One page of the tour. */
export interface Tab {
  readonly name: string;
  readonly hue: Hue;
  readonly Content: ComponentType;
  /** What the status bar says when it opens. */
  readonly welcome: string;
  /** Its keys, and what each does. */
  readonly hints: Readonly<Record<string, string>>;
}

/** The pages, in order. */
export const TABS: readonly [Tab, ...Tab[]] = [
  {
    name: 'Buttons',
    hue: 'blue',
    Content: ButtonsTab,
    welcome: 'Hover, press and click. The wheel turns the number.',
    hints: { '+': 'more', '-': 'less', r: 'reset' },
  },
  {
    name: 'Menu',
    hue: 'teal',
    Content: MenuTab,
    welcome: 'Point at an entry to read about it.',
    hints: { '↑↓': 'move', enter: 'mark as read' },
  },
  {
    name: 'Grid',
    hue: 'pink',
    Content: GridTab,
    welcome: 'Click to toggle, drag to paint, right-drag to erase.',
    hints: { '←↑↓→': 'move', space: 'toggle', p: 'next colour', x: 'clear' },
  },
  {
    name: 'Board',
    hue: 'violet',
    Content: BoardTab,
    welcome: 'Drag a card, right-click it, or select its notes.',
    hints: { '←↑↓→': 'choose', 'shift+←↑↓→': 'move', enter: 'menu', c: 'copy' },
  },
  {
    name: 'Canvas',
    hue: 'amber',
    Content: CanvasTab,
    welcome: 'Drag to draw, and point at things to name them.',
    hints: { p: 'next colour', u: 'undo', x: 'clear', space: 'pause' },
  },
];
