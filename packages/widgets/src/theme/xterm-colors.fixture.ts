/** What stock xterm shows for a colour, worked out apart from the product's own palette. */

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const NORMAL = ['#000000', '#cd0000', '#00cd00', '#cdcd00', '#0000ee', '#cd00cd', '#00cdcd', '#e5e5e5'];
const BRIGHT = ['#7f7f7f', '#ff0000', '#00ff00', '#ffff00', '#5c5cff', '#ff00ff', '#00ffff', '#ffffff'];
const CUBE = ['00', '5f', '87', 'af', 'd7', 'ff'];

/** A colour as `Text` takes it, as `#rrggbb`. */
export function shown(color: string): string {
  if (color.startsWith('#')) return color;
  const entry = Number(/^ansi256\((\d+)\)$/.exec(color)?.[1]);
  if (entry >= 232) return `#${(8 + (entry - 232) * 10).toString(16).padStart(2, '0').repeat(3)}`;
  if (entry >= 16) return `#${[36, 6, 1].map((unit) => CUBE[Math.floor((entry - 16) / unit) % 6]).join('')}`;
  const name = color === 'gray' ? 'blackBright' : color;
  const found = (name.endsWith('Bright') ? BRIGHT : NORMAL)[HUES.indexOf(name.replace('Bright', ''))];
  if (!found) throw new Error(`"${color}" is no colour.`);
  return found;
}
