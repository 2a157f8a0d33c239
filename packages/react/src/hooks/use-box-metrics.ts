import type { Element } from '@inkpaw/scene';
import { useLayoutEffect, useState } from 'react';
import { sizeOf } from '../frame/measure-element.ts';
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
const FIELDS = Object.keys(UNMEASURED) as (keyof UseBoxMetricsResult)[];

/** An element's layout. The component renders again when it changes. */
export function useBoxMetrics(ref: ElementRef): UseBoxMetricsResult {
  const app = useRuntime();
  const [metrics, setMetrics] = useState<UseBoxMetricsResult>(UNMEASURED);
  useLayoutEffect(() => {
    let known: UseBoxMetricsResult | undefined;
    const measure = (): void => {
      const box = ref.current && app.scene.exactBoxOf(ref.current as Element);
      const next = box ? { ...sizeOf(box), left: box.left, top: box.top, hasMeasured: true } : UNMEASURED;
      if (FIELDS.every((field) => next[field] === known?.[field])) return;
      known = next;
      setMetrics(next);
    };
    measure();
    return app.frames.layouts.subscribe(measure);
  }, [app, ref]);
  return metrics;
}
