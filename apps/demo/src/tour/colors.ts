import { useTerminalColors, useTerminalFeatures } from 'inkpaw';

export type Hue = 'blue' | 'teal' | 'green' | 'amber' | 'red' | 'pink' | 'violet';

/** `onFill` is for text that has one of the others behind it, and is never bold: xterm turns bold black grey. */
type Colors = Readonly<Record<Hue | 'muted' | 'onFill', string>>;

/** For a terminal that does not say what its background is. They can be made out on black and on white. */
export const MID_TONES: Colors = {
  blue: '#4a7df5',
  teal: '#0e9aa7',
  green: '#1f9950',
  amber: '#c07f00',
  red: '#e5484d',
  pink: '#dd4a9c',
  violet: '#9061f0',
  muted: '#808590',
  onFill: '#ffffff',
};

const DARK: Colors = {
  blue: '#7aa2ff',
  teal: '#2cc3d1',
  green: '#4cc47c',
  amber: '#e5a832',
  red: '#ff7a7e',
  pink: '#f57cbe',
  violet: '#b494ff',
  muted: '#9297a3',
  onFill: '#000000',
};

const LIGHT: Colors = {
  blue: '#1d55d8',
  teal: '#006570',
  green: '#0b6b2f',
  amber: '#875a00',
  red: '#c2181f',
  pink: '#b01570',
  violet: '#6b34dc',
  muted: '#656a75',
  onFill: '#ffffff',
};

const DARK_ANSI: Colors = {
  blue: 'cyanBright',
  teal: 'cyan',
  green: 'green',
  amber: 'yellow',
  red: 'redBright',
  pink: 'magentaBright',
  violet: 'magentaBright',
  muted: 'gray',
  onFill: 'black',
};

/** Yellow, green and cyan all but vanish on white, which leaves few to share. */
const LIGHT_ANSI: Colors = {
  blue: 'blue',
  teal: 'blueBright',
  green: 'blue',
  amber: 'red',
  red: 'red',
  pink: 'magenta',
  violet: 'blue',
  muted: 'gray',
  onFill: 'whiteBright',
};

/** The tour's colours, in the form that reads on this terminal. */
export function useColors(): Colors {
  const { scheme } = useTerminalColors();
  const hasFewColors = useTerminalFeatures().colorLevel === 1;
  if (scheme === 'light') return hasFewColors ? LIGHT_ANSI : LIGHT;
  if (scheme === 'dark') return hasFewColors ? DARK_ANSI : DARK;
  return MID_TONES;
}
