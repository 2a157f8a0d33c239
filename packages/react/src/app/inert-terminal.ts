import type { Terminal } from '@inkpaw/terminal';

const nothing = (): void => {};
const holdNothing = (): (() => void) => nothing;
const resolved = (): Promise<void> => Promise.resolve();

/** A terminal that shows and reads nothing, for apps that have no streams to override parts of. */
export const INERT_TERMINAL: Terminal = {
  mode: 'piped',
  columns: 80,
  rows: 24,
  colorLevel: 0,
  showsColors: false,
  isRawModeSupported: false,
  isMouseSupported: false,
  colors: { scheme: undefined, foreground: undefined, background: undefined },
  features: { colorLevel: 0, hyperlinks: false, images: false },
  cellSize: undefined,
  isBusy: false,
  originRow: 0,
  present: () => 0,
  presentText: nothing,
  printStatic: nothing,
  print: nothing,
  clear: nothing,
  holdInput: holdNothing,
  holdPaste: holdNothing,
  holdFocusReports: holdNothing,
  setTracking: nothing,
  dropPendingEscape: nothing,
  releaseWheel: nothing,
  watchColors: holdNothing,
  watchFeatures: holdNothing,
  notify: nothing,
  setProgress: nothing,
  sendImage: nothing,
  freeImage: nothing,
  keepImage: nothing,
  setTitle: nothing,
  setPointerShape: nothing,
  copy: nothing,
  suspend: resolved,
  resume: nothing,
  stop: nothing,
  flush: resolved,
  close: resolved,
};
