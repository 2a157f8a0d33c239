import { deflateSync } from 'node:zlib';
import type { ImagePixels, Size } from '../source.ts';

/** The most base64 that the protocol allows in one command. */
const CHUNK_LENGTH = 4096;

// `q=2` asks for no reply, which an app that reads no input would leave on the shell's prompt.
const command = (keys: string, payload = ''): string => `\x1b_G${keys},q=2${payload && `;${payload}`}\x1b\\`;

/** A virtual placement: the grid that placeholders index. With one `p` for all, a new one replaces the last. */
const placement = (id: number, cells: Size): string => `U=1,i=${id},p=1,c=${cells.width},r=${cells.height}`;

/** Sends pixels, and fits them to a grid of cells. */
export function transmitCommands(id: number, { width, height, data }: ImagePixels, cells: Size): string {
  const payload = deflateSync(data, { level: 1 }).toString('base64');
  let commands = '';
  for (let at = 0; at < payload.length; at += CHUNK_LENGTH) {
    const first = at === 0 ? `a=T,${placement(id, cells)},f=32,o=z,s=${width},v=${height},` : '';
    const more = at + CHUNK_LENGTH < payload.length ? 1 : 0;
    commands += command(`${first}m=${more}`, payload.slice(at, at + CHUNK_LENGTH));
  }
  return commands;
}

/** Fits pixels that were sent before to another grid. */
export const placeCommand = (id: number, cells: Size): string => command(`a=p,${placement(id, cells)}`);
