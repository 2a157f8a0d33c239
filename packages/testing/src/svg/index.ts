export { bufferToSvg, type SvgOptions } from './screenshot.ts';
