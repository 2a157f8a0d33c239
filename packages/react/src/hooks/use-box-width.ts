import { boxOf, type Element } from '@inkpaw/scene';
import { useLayoutEffect, useState } from 'react';
import { isHidden } from './is-hidden.ts';
import type { ActiveOptions, ElementRef } from './options.ts';
import { useRuntime } from './use-runtime.ts';

/**
 * An element's width, or undefined until it has been laid out. It is cheap enough for every message of a long
 * transcript: unlike `useBoxMetrics` it renders again for no other change, and after a resize an element that
 * is out of view or hidden keeps its old width until it is looked at.
 */
export function useBoxWidth(ref: ElementRef, { isActive = true }: ActiveOptions = {}): number | undefined {
  const { frames } = useRuntime();
  const [width, setWidth] = useState<number>();
  useLayoutEffect(() => {
    if (!isActive) return;
    let known: number | undefined;
    const measure = (): void => {
      const next = ref.current ? boxOf(ref.current as Element)?.width : undefined;
      if (next === known || isHidden(ref)) return;
      known = next;
      setWidth(next);
    };
    measure();
    return frames.layouts.subscribe(measure);
  }, [frames, ref, isActive]);
  return isActive ? width : undefined;
}
