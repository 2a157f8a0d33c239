const ESCAPES = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-~]/g;
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

/** Pasted text without escapes or control characters. For one line, its lines are joined by spaces. */
export function cleanPaste(raw: string, isMultiline: boolean): string {
  const text = raw.replace(ESCAPES, '').replace(/\r\n?/g, '\n').replace(CONTROLS, '');
  if (isMultiline) return text;
  return text.split('\n').filter(Boolean).join(' ').replaceAll('\t', ' ');
}
