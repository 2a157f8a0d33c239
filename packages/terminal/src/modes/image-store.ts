import type { Capabilities } from '../capabilities.ts';
import type { Output } from '../streams/output.ts';

const deleteImage = (id: number): string => `\x1b_Ga=d,d=I,i=${id},q=2\x1b\\`;

/**
 * The pictures that the terminal keeps for the app, under kitty's graphics protocol. Each screen has its own,
 * and whoever has the terminal meanwhile may clear them, so their commands are kept to be sent again.
 */
export class ImageStore {
  readonly #can: Capabilities;
  readonly #output: Output;
  readonly #commands = new Map<number, string>();
  #isActive = true;

  constructor(can: Capabilities, output: Output) {
    this.#can = can;
    this.#output = output;
  }

  send(id: number, commands: string): void {
    this.#commands.set(id, (this.#commands.get(id) ?? '') + commands);
    this.#write(commands);
  }

  free(id: number): void {
    if (this.#commands.delete(id)) this.#write(deleteImage(id));
  }

  /** Leaves a picture to the terminal for good. In full screen it goes with the screen. */
  keep(id: number): void {
    if (this.#can.mode !== 'fullscreen') this.#commands.delete(id);
  }

  /** Call it before leaving the alternate screen. Inline, the last frame's pictures stay as its text does. */
  leave(isForGood: boolean): void {
    if (!isForGood || this.#can.mode === 'fullscreen')
      this.#write([...this.#commands.keys()].map(deleteImage).join(''));
    this.#isActive = false;
  }

  comeBack(): void {
    if (this.#isActive) return;
    this.#isActive = true;
    this.#write([...this.#commands.values()].join(''));
  }

  #write(bytes: string): void {
    if (bytes && this.#isActive && this.#can.hasModes) this.#output.write(bytes);
  }
}
