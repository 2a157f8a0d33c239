import { useCallback, useMemo, useState, useSyncExternalStore } from 'react';
import { openPicture, Picture } from './picture.ts';
import { type ImagePixels, type ImageSource, isSameSource, type Size } from './source.ts';

/** A picture on its way: first its size, then its pixels. Or the reason that it has neither. */
export interface PictureState {
  readonly size?: Size;
  readonly pixels?: ImagePixels;
  readonly error?: Error;
}

/** The first of a run of equal sources. */
function useStableSource(source: ImageSource): ImageSource {
  const [last, setLast] = useState({ source });
  if (isSameSource(last.source, source)) return last.source;
  setLast({ source });
  return source;
}

/** Loads a picture. A large one comes in a later render, unless there will be none: then it `mustBeNow`. */
export function usePicture(source: ImageSource, mustBeNow: boolean): PictureState {
  const stableSource = useStableSource(source);
  const picture = useMemo(() => openPicture(stableSource), [stableSource]);
  const content = useSyncExternalStore(
    useCallback(
      (listener) => (picture instanceof Picture ? picture.subscribe(listener) : () => {}),
      [picture],
    ),
    () => (picture instanceof Picture ? picture.read(mustBeNow) : picture),
  );
  if (!(picture instanceof Picture)) return { error: picture };
  return content === undefined || 'data' in content
    ? { size: picture.size, pixels: content }
    : { error: content };
}
