import { StaticContext, useRuntime } from '@inkpaw/react/internal';
import { useIsScreenReaderEnabled, useTerminalFeatures } from 'inkpaw';
import { useCallback, useContext, useSyncExternalStore } from 'react';
import type { ImageTerminal } from './kitty/image-slot.ts';
import type { Size } from './source.ts';

const HALF_BLOCK_CELL: Size = { width: 1, height: 2 };
/** Stands in until the terminal says how many pixels its cells have. */
const USUAL_CELL: Size = { width: 10, height: 20 };

/** How pictures are shown here. */
export interface Display {
  readonly kind: 'pixels' | 'half-blocks' | 'text';
  readonly terminal: ImageTerminal;
  /** How many pixels of a picture one cell shows. */
  readonly cellSize: Size;
  /** It is printed into the terminal's history, by `Static`. */
  readonly isStatic: boolean;
  /** No later frame will replace this one: it is static, or goes to a string or a pipe. */
  readonly isDrawnOnce: boolean;
}

export function useDisplay(): Display {
  const { terminal } = useRuntime();
  const watch = useCallback((onChange: () => void) => terminal.watchFeatures(onChange), [terminal]);
  const { colorLevel, images } = useTerminalFeatures();
  const cellSize = useSyncExternalStore(watch, () => terminal.cellSize);
  const isStatic = useContext(StaticContext) ?? false;
  const isText = useIsScreenReaderEnabled() || colorLevel === 0;
  return {
    kind: isText ? 'text' : images ? 'pixels' : 'half-blocks',
    terminal,
    cellSize: images ? (cellSize ?? USUAL_CELL) : HALF_BLOCK_CELL,
    isStatic,
    isDrawnOnce: isStatic || (terminal.mode !== 'inline' && terminal.mode !== 'fullscreen'),
  };
}
