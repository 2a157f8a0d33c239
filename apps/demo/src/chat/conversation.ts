import { setTimeout as sleep } from 'node:timers/promises';
import { type Content, earlier, HISTORY_LENGTH } from './script.ts';

export type Message = Content & {
  readonly id: number;
  readonly status?: 'streaming' | 'stopped' | 'open' | 'pending' | 'approved' | 'denied';
};

const PAGE = 40;
const CHUNK_LENGTH = 12;

/** The messages and the turn in progress. */
export class Conversation {
  messages: readonly Message[] = [];
  /** The reply that is streaming, so far. It joins its message at the end, so a chunk renders nothing else. */
  arriving = '';
  isBusy = false;
  readonly #listeners = new Set<() => void>();
  readonly #chunksPerSecond: number;
  #turn = { isStopped: false };
  #decide: ((isApproved: boolean) => void) | undefined;

  constructor(chunksPerSecond = 75) {
    this.#chunksPerSecond = chunksPerSecond;
    this.loadOlder();
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Puts a page of the history above the rest, if any is left. */
  loadOlder(): void {
    const end = this.messages[0]?.id ?? HISTORY_LENGTH;
    const ids = Array.from({ length: Math.min(PAGE, end) }, (_, at) => Math.max(0, end - PAGE) + at);
    if (ids.length > 0) this.#set([...ids.map((id) => ({ ...earlier(id), id })), ...this.messages]);
  }

  update(id: number, changes: Pick<Message, 'status'> & { readonly text?: string }): void {
    this.#set(this.messages.map((message) => (message.id === id ? { ...message, ...changes } : message)));
  }

  /** Plays a question and its answer, after stopping the turn before. */
  async play(steps: readonly Content[]): Promise<void> {
    this.stop();
    const turn = { isStopped: false };
    this.#turn = turn;
    this.isBusy = true;
    for (const step of steps) {
      if (step.kind === 'reply') await this.#stream(step.text, turn);
      else if (step.kind !== 'edit') this.#add(step);
      else await this.#propose(step);
      if (turn.isStopped) return;
    }
    this.stop();
  }

  approve = (): void => this.#decide?.(true);

  /** Ends the turn: a reply keeps what has arrived, and an edit that waits is denied. */
  stop = (): void => {
    const last = this.messages.at(-1);
    this.#turn.isStopped = true;
    this.isBusy = false;
    this.#decide?.(false);
    if (last?.status === 'streaming') this.update(last.id, { status: 'stopped', text: this.arriving });
    else this.#set(this.messages);
  };

  async #stream(text: string, turn: { readonly isStopped: boolean }): Promise<void> {
    this.arriving = '';
    const id = this.#add({ kind: 'reply', text: '' }, 'streaming');
    const start = performance.now();
    for (let chunk = 1; (chunk - 1) * CHUNK_LENGTH < text.length; chunk++) {
      await sleep(Math.max(0, start + (chunk * 1000) / this.#chunksPerSecond - performance.now()));
      if (turn.isStopped) return;
      this.arriving = text.slice(0, chunk * CHUNK_LENGTH);
      this.#set(this.messages);
    }
    this.update(id, { status: undefined, text });
  }

  #propose(edit: Content): Promise<void> {
    const id = this.#add(edit, 'pending');
    return new Promise((resolve) => {
      this.#decide = (isApproved) => {
        this.#decide = undefined;
        this.update(id, { status: isApproved ? 'approved' : 'denied' });
        resolve();
      };
    });
  }

  #add(content: Content, status?: Message['status']): number {
    const id = (this.messages.at(-1)?.id ?? 0) + 1;
    this.#set([...this.messages, { ...content, id, status }]);
    return id;
  }

  #set(messages: readonly Message[]): void {
    this.messages = messages;
    for (const listener of this.#listeners) listener();
  }
}
