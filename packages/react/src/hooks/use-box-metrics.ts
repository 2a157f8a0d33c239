import { type Element, type LayoutBox, viewportOf } from '@inkpaw/scene';
import { useLayoutEffect, useState } from 'react';
import type { ElementRef } from './options.ts';
import { useRuntime } from './use-runtime.ts';

/** An element's size, and its place in its parent before any scrolling. */
export interface BoxMetrics {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  /** The width inside the border. */
  readonly clientWidth: number;
  /** The height inside the border. */
  readonly clientHeight: number;
}

/** What `useBoxMetrics` returns. */
export interface UseBoxMetricsResult extends BoxMetrics {
  /** False, and all the rest 0, until the element has been laid out. */
  readonly hasMeasured: boolean;
}

const UNMEASURED = {
  width: 0,
  height: 0,
  left: 0,
  top: 0,
  clientWidth: 0,
  clientHeight: 0,
  hasMeasured: false,
};

/** A box's metrics: the known ones, if they still hold. */
function metricsOf(box: LayoutBox, known: UseBoxMetricsResult | undefined): UseBoxMetricsResult {
  const { width, height, left, top } = box;
  const { width: clientWidth, height: clientHeight } = viewportOf(box);
  const isPlaced = known?.hasMeasured && known.left === left && known.top === top;
  const isSized = isPlaced && known.width === width && known.height === height;
  if (isSized && known.clientWidth === clientWidth && known.clientHeight === clientHeight) return known;
  return { width, height, clientWidth, clientHeight, left, top, hasMeasured: true };
}

/** An element's layout. The component renders again when it changes. */
export function useBoxMetrics(ref: ElementRef): UseBoxMetricsResult {
  const app = useRuntime();
  const [metrics, setMetrics] = useState<UseBoxMetricsResult>(UNMEASURED);
  useLayoutEffect(() => {
    let known: UseBoxMetricsResult | undefined;
    const measure = (): void => {
      const box = ref.current && app.scene.measuredBoxOf(ref.current as Element);
      const next = box ? metricsOf(box, known) : UNMEASURED;
      if (next === known) return;
      known = next;
      setMetrics(next);
    };
    measure();
    return app.frames.layouts.subscribe(measure);
  }, [app, ref]);
  return metrics;
}
