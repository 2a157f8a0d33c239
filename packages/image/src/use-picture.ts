import { useCallback, useMemo, useState, useSyncExternalStore } from 'react';
import { openPicture, Picture } from './picture.ts';
import { type ImagePixels, type ImageSource, isSameSource, type Size } from './source.ts';

/** A picture on its way: first its size, then its pixels. Or the reason that it has neither. */
export interface PictureState {
  readonly size?: Size;
  readonly pixels?: ImagePixels;
  readonly error?: Error;
}

/** When the pixels are needed. With `header` they never are, and only the file is checked. */
type Need = 'header' | 'soon' | 'now';

/** The first of a run of equal sources. */
function useStableSource(source: ImageSource): ImageSource {
  const [last, setLast] = useState({ source });
  if (isSameSource(last.source, source)) return last.source;
  setLast({ source });
  return source;
}

/** Loads a picture. Unless it is needed `now`, the pixels of a large one come in a later render. */
export function usePicture(source: ImageSource, need: Need): PictureState {
  const stableSource = useStableSource(source);
  const picture = useMemo(() => openPicture(stableSource), [stableSource]);
  const wanted = picture instanceof Picture && need !== 'header' ? picture : undefined;
  const content = useSyncExternalStore(
    useCallback((listener) => wanted?.subscribe(listener) ?? (() => {}), [wanted]),
    () => wanted?.read(need === 'now'),
  );
  if (!(picture instanceof Picture)) return { error: picture };
  return content === undefined || 'data' in content
    ? { size: picture.size, pixels: content }
    : { error: content };
}
