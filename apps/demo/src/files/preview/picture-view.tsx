import { isUtf8 } from 'node:buffer';
import { Box } from 'inkpaw';
import { Image, type ImageProps } from 'inkpaw/image';
import { type ReactElement, useMemo } from 'react';
import { readBytes } from '../disk/read-bytes.ts';

const SIGNATURES = { PNG: '89504e470d0a1a0a', JPEG: 'ffd8ff' };
const MOST_BYTES = 64_000_000;

/** The format of a picture, known by a file's first bytes. */
export function pictureFormat(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, 8);
  return Object.entries(SIGNATURES).find(([, signature]) => hex.startsWith(signature))?.[0];
}

/** A name that is not UTF-8 has no string for a path, so such a file is passed as bytes. */
function sourceOf(path: Buffer): string | Buffer {
  try {
    return isUtf8(path) ? path.toString() : readBytes(path, 0, MOST_BYTES);
  } catch {
    return path.toString();
  }
}

type PictureViewProps = { readonly path: Buffer } & Pick<ImageProps, 'alt' | 'onLoad' | 'onError'>;

export function PictureView({ path, ...props }: PictureViewProps): ReactElement {
  const source = useMemo(() => sourceOf(path), [path]);
  return (
    <Box flexGrow={1} flexBasis={0} paddingX={1}>
      <Image source={source} width="100%" height="100%" {...props} />
    </Box>
  );
}
