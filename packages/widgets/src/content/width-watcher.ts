import { type DOMElement, useBoxMetrics } from 'inkpaw';
import { type RefObject, useLayoutEffect } from 'react';

interface WatcherProps {
  readonly box: RefObject<DOMElement | null>;
  readonly onWidth: (width: number) => void;
}

/** Reports a box's width, without rendering its owner for other changes of layout. */
export function WidthWatcher({ box, onWidth }: WatcherProps): null {
  const { width, hasMeasured } = useBoxMetrics(box);
  useLayoutEffect(() => {
    if (hasMeasured) onWidth(width);
  }, [width, hasMeasured, onWidth]);
  return null;
}
