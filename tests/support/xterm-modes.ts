import type { Terminal } from '@xterm/headless';

/** Everything that a program can switch on and must switch off again. */
export interface Modes {
  mouse: Terminal['modes']['mouseTrackingMode'];
  sgrMouse: boolean;
  bracketedPaste: boolean;
  focusReports: boolean;
  alternateScreen: boolean;
  cursorVisible: boolean;
  autoWrap: boolean;
  synchronizedOutput: boolean;
  /** Entries on the kitty keyboard stacks of both screens. */
  kittyKeyboardDepth: number;
  /** The last OSC 22 shape, or `'default'`. */
  pointerShape: string;
}

/** The modes of a terminal that nothing has touched, or that was put back properly. */
export const DEFAULT_MODES: Readonly<Modes> = {
  mouse: 'none',
  sgrMouse: false,
  bracketedPaste: false,
  focusReports: false,
  alternateScreen: false,
  cursorVisible: true,
  autoWrap: true,
  synchronizedOutput: false,
  kittyKeyboardDepth: 0,
  pointerShape: 'default',
};

const SHOW_CURSOR = 25;
const SGR_MOUSE = 1006;

/** Follows the modes, including those that xterm does not expose or implement. Returns their reader. */
export function watchModes(terminal: Terminal, answersKittyQuery: boolean): () => Modes {
  const { parser, buffer } = terminal;
  const privateModes = new Set<unknown>([SHOW_CURSOR]);
  const kittyStacks = { normal: [] as number[], alternate: [] as number[] };
  const kittyStack = (): number[] => kittyStacks[buffer.active.type];
  let pointerShape = 'default';

  const observe = (prefix: string, final: string, listener: (params: number[]) => void): void => {
    parser.registerCsiHandler({ prefix, final }, (params) => {
      listener(params.flat());
      return false;
    });
  };
  observe('?', 'h', (params) => {
    for (const mode of params) privateModes.add(mode);
  });
  observe('?', 'l', (params) => {
    for (const mode of params) privateModes.delete(mode);
  });
  observe('>', 'u', ([flags]) => kittyStack().push(flags ?? 0));
  observe('<', 'u', ([count]) => kittyStack().splice(-(count || 1)));
  if (answersKittyQuery) observe('?', 'u', () => terminal.input(`\x1b[?${kittyStack().at(-1) ?? 0}u`, false));
  parser.registerOscHandler(22, (shape) => {
    pointerShape = shape || 'default';
    return true;
  });

  return () => ({
    mouse: terminal.modes.mouseTrackingMode,
    sgrMouse: privateModes.has(SGR_MOUSE),
    bracketedPaste: terminal.modes.bracketedPasteMode,
    focusReports: terminal.modes.sendFocusMode,
    alternateScreen: buffer.active.type === 'alternate',
    cursorVisible: privateModes.has(SHOW_CURSOR),
    autoWrap: terminal.modes.wraparoundMode,
    synchronizedOutput: terminal.modes.synchronizedOutputMode,
    kittyKeyboardDepth: kittyStacks.normal.length + kittyStacks.alternate.length,
    pointerShape,
  });
}
