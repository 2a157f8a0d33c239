import { Box, type BoxProps, Canvas, type CanvasContext, type DOMElement, Text, useWindowSize } from 'inkpaw';
import {
  type ForwardRefExoticComponent,
  forwardRef,
  type RefAttributes,
  useCallback,
  useEffect,
  useRef,
} from 'react';
import { boxSize } from './box-size.ts';
import { checkFit, type ImageFit } from './fit.ts';
import { drawHalfBlocks } from './half-blocks.ts';
import { useImageSlot } from './kitty/use-image-slot.ts';
import type { ImageSource, Size } from './source.ts';
import { useDisplay } from './use-display.ts';
import { type PictureState, usePicture } from './use-picture.ts';

/** The props of `Image`: a box's, and what it shows. */
export interface ImageProps extends Omit<BoxProps, 'width' | 'height'> {
  /** A path, a file URL, the bytes of a PNG or JPEG, or RGBA pixels. Nothing is fetched. */
  readonly source: ImageSource;
  /** In cells, or a percentage. A side that is left out follows from the picture's shape. */
  readonly width?: number | string;
  /** In cells, or a percentage. */
  readonly height?: number | string;
  /** Shows all of the picture (`contain`, the default), crops it to the box (`cover`) or stretches it (`fill`). */
  readonly fit?: ImageFit;
  /** What shows without colours, to a screen reader, and when the picture cannot be shown. */
  readonly alt?: string;
  /** The picture has been decoded. The size is in pixels, once upright. */
  readonly onLoad?: (size: { readonly width: number; readonly height: number }) => void;
  /** The picture cannot be shown. The error's message is the reason that shows in its place. */
  readonly onError?: (error: Error) => void;
}

function useLoadEvents({ size, pixels, error }: PictureState, props: ImageProps): void {
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });
  useEffect(() => {
    if (error) latest.current.onError?.(error);
    else if (size && pixels) latest.current.onLoad?.(size);
  }, [size, pixels, error]);
}

function drawLoading(context: CanvasContext, alt: string): void {
  context.text(context.width / 2, (context.height - 1) / 2, alt, { align: 'center', dimColor: true });
}

const cellsOnly = (length: number | string | undefined): number | undefined =>
  typeof length === 'number' ? length : undefined;

/** A PNG or JPEG: real pixels where the terminal has them, and half blocks elsewhere. It acts as any box does. */
export const Image: ForwardRefExoticComponent<ImageProps & RefAttributes<DOMElement>> =
  /* @__PURE__ */ forwardRef<DOMElement, ImageProps>(function Image(props, ref) {
    const { source, width, height, fit = 'contain', alt = '', onLoad: _, onError: __, ...box } = props;
    checkFit(fit);
    const { kind, terminal, cellSize, isDrawnOnce, isStatic } = useDisplay();
    const { columns, rows } = useWindowSize();
    const picture = usePicture(source, kind === 'text' ? 'header' : isDrawnOnce ? 'now' : 'soon');
    const { size, pixels, error } = picture;
    useLoadEvents(picture, props);
    const slot = useImageSlot(kind === 'pixels' && pixels ? terminal : undefined, isStatic);
    const draw = useCallback(
      (context: CanvasContext): void => {
        if (!pixels) drawLoading(context, alt);
        else if (slot) slot.draw(context, pixels, fit, cellSize);
        else drawHalfBlocks(context, pixels, fit);
      },
      [pixels, slot, fit, cellSize, alt],
    );

    if (kind === 'text' || !size) {
      // A failed picture keeps its place among the others, and grows if the reason needs more.
      const room = kind === 'text' ? {} : { minWidth: cellsOnly(width), minHeight: cellsOnly(height) };
      return (
        <Box ref={ref} aria-role={alt || error ? 'img' : undefined} flexDirection="column" {...room} {...box}>
          {alt !== '' && <Text>{alt}</Text>}
          {error && <Text dimColor>{error.message}</Text>}
        </Box>
      );
    }
    const window: Size = { width: columns, height: rows };
    return (
      <Canvas
        ref={ref}
        aria-role="img"
        aria-label={alt || undefined}
        {...boxSize(width, height, size, cellSize, window)}
        {...box}
        resolution={slot ? 'cell' : 'half-block'}
        draw={draw}
      />
    );
  });
