export { applyLook, bufferToString, lineToAnsi, OMITTED } from './ansi.ts';
export { stringWidth, styledText, TextBuilder } from './builder.ts';
export type { AmbiguousWidth } from './code-point.ts';
export { drawLine } from './draw-line.ts';
export { graphemes } from './grapheme.ts';
export { settledLines } from './growth.ts';
export { columnAt, type Line, offsetAt } from './line.ts';
export { borderStyle, type Look, lookStyle, NO_LOOK } from './look.ts';
export { withOverhang } from './overhang.ts';
export { sanitizeLine } from './sanitize.ts';
export {
  graphemeEnd,
  ownerAt,
  type StyledText,
  sourceLineAt,
  sourceText,
  type TextRange,
} from './styled-text.ts';
export { wordAt } from './word.ts';
export { type WrapMode, wrap } from './wrap.ts';
