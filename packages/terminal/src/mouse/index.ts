export { Mouse } from './mouse.ts';
export { MouseError } from './mouse-error.ts';
export type { MouseEvent, MouseEventAction, MouseOptions, ReadableStreamWithEncoding } from './types.ts';
