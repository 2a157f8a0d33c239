export type { DefaultColors } from './blend.ts';
export type {
  CanvasContext,
  CanvasPoint,
  CanvasResolution,
  CanvasShapeOptions,
  CanvasStrokeOptions,
  CanvasTextOptions,
} from './context.ts';
export { Surface } from './surface.ts';
