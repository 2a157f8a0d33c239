import { type Clock, Decoder, type InputEvent, type KeyInput, UNFINISHED_TIMEOUT_MS } from '@inkpaw/input';

type Chunk = string | Uint8Array;

const MODIFIERS = ['ctrl', 'alt', 'shift', 'super', 'hyper', 'meta'] as const;

/** A decoder on its own clock, which has room for the one timer that a decoder may hold. */
export class DecoderRig implements Clock {
  readonly batches: InputEvent[][] = [];
  readonly decoder = new Decoder({ clock: this, onEvents: (events) => this.batches.push(events) });
  #time = 0;
  #timer: { due: number; callback: () => void } | undefined;

  get events(): InputEvent[] {
    return this.batches.flat();
  }

  /** The events in a few words each. */
  get seen(): string[] {
    return this.events.map(describeEvent);
  }

  get hasTimer(): boolean {
    return this.#timer !== undefined;
  }

  now(): number {
    return this.#time;
  }

  after(ms: number, callback: () => void): () => void {
    if (this.#timer) throw new Error('The decoder set a second timer.');
    this.#timer = { due: this.#time + ms, callback };
    return () => {
      this.#timer = undefined;
    };
  }

  track(): this {
    this.decoder.isTracking = true;
    return this;
  }

  send(...chunks: Chunk[]): this {
    for (const chunk of chunks) this.decoder.write(chunk);
    return this;
  }

  /** Lets time pass, by default enough to end anything unfinished. */
  wait(ms = UNFINISHED_TIMEOUT_MS): this {
    const end = this.#time + ms;
    while (this.#timer && this.#timer.due <= end) this.runTimerAt(this.#timer.due);
    this.#time = end;
    return this;
  }

  /** Runs the timer at a given time, as a busy process runs one late. */
  runTimerAt(time: number): this {
    const timer = this.#timer;
    this.#time = time;
    this.#timer = undefined;
    timer?.callback();
    return this;
  }
}

/** A new decoder that has read these chunks. */
export const send = (...chunks: Chunk[]): DecoderRig => new DecoderRig().send(...chunks);

/** The one key that these bytes are. */
export function keyFrom(sequence: string): KeyInput {
  const { events, seen } = send(sequence).wait();
  const [event] = events;
  if (events.length === 1 && event?.kind === 'key') return event;
  throw new Error(`${JSON.stringify(sequence)} is not one key, but ${JSON.stringify(seen)}.`);
}

/** Such as `ctrl+a`, `text hello`, `press left 3,1` or `wheel 0,1 at 3,1`. */
export function describeEvent(event: InputEvent): string {
  const held = MODIFIERS.filter((name) => name in event && Reflect.get(event, name)).map(
    (name) => `${name}+`,
  );
  switch (event.kind) {
    case 'key':
      if (event.name === '') return `text ${event.text}`;
      return `${held.join('')}${event.name}${event.action === 'press' ? '' : ` ${event.action}`}`;
    case 'mouse': {
      const subject = event.action === 'wheel' ? `${event.deltaX},${event.deltaY} at` : event.button;
      return `${held.join('')}${event.action} ${subject} ${event.x},${event.y}`;
    }
    case 'paste':
      return `paste ${event.text}`;
    case 'focus':
      return event.focused ? 'focus' : 'blur';
    case 'reply':
      return `reply ${event.to}`;
    case 'refused':
      return event.message;
  }
}
