import { boxOf, clipsY, type Element, type LayoutBox, originOf, shownViewport } from '@inkpaw/scene';
import { useContext, useLayoutEffect, useState } from 'react';
import type { App } from '../app/app.ts';
import { StaticContext } from '../app/contexts.ts';
import { isHidden } from './is-hidden.ts';
import type { ActiveOptions, ElementRef } from './options.ts';
import { useIsScreenReaderEnabled } from './use-is-screen-reader-enabled.ts';
import { useRuntime } from './use-runtime.ts';

/** Rows of an element, counted from its own top. They are equal where none shows. */
interface Rows {
  readonly top: number;
  /** One past the last. It is `Infinity` where nothing clips the element. */
  readonly bottom: number;
}

const ALL: Rows = { top: 0, bottom: Infinity };
const NONE: Rows = { top: 0, bottom: 0 };

/** The rows of the frame that can be seen. Inline, those above the window are in the terminal's history. */
function frameRows({ terminal, scene }: App): Rows {
  if (terminal.mode !== 'fullscreen') return { top: -Infinity, bottom: Infinity };
  const bottom = Math.max(terminal.rows, scene.layout.root.height);
  return { top: bottom - terminal.rows, bottom };
}

function visibleRows(box: LayoutBox, frame: Rows): Rows {
  let { top, bottom } = frame;
  for (let outer = box.container; outer; outer = outer.container) {
    if (!clipsY(outer)) continue;
    const { y, height } = shownViewport(outer);
    [top, bottom] = [Math.max(top, y), Math.min(bottom, y + height)];
  }
  if (bottom === Infinity) return ALL;
  const { y } = originOf(box);
  const rows = { top: Math.max(0, top - y), bottom: Math.min(box.height, bottom - y) };
  return rows.top < rows.bottom ? rows : NONE;
}

/**
 * The rows of an element that the views and clipping boxes around it leave showing, so that it can skip the
 * rest. The component renders again, in the same frame, when layout or scrolling changes them. Undefined until
 * the element has been laid out.
 */
export function useVisibleRows(ref: ElementRef, { isActive = true }: ActiveOptions = {}): Rows | undefined {
  const app = useRuntime();
  const { terminal, options } = app;
  const isStatic = useContext(StaticContext);
  // These take the first render as it is, and all of it.
  const needsAll = useIsScreenReaderEnabled() || isStatic || options.isDetached || terminal.mode === 'debug';
  const [rows, setRows] = useState<Rows>();
  useLayoutEffect(() => {
    if (!isActive || needsAll) return;
    let known: Rows | undefined;
    const measure = (): void => {
      const box = ref.current && boxOf(ref.current as Element);
      const next = box ? visibleRows(box, frameRows(app)) : undefined;
      if (next?.top === known?.top && next?.bottom === known?.bottom) return;
      if (isHidden(ref)) return;
      known = next;
      setRows(next);
    };
    measure();
    return app.frames.layouts.subscribe(measure);
  }, [app, ref, isActive, needsAll]);
  return needsAll ? ALL : isActive ? rows : undefined;
}
