/** Time, as the decoder and the app see it. Tests supply one that they move by hand. */
export interface Clock {
  /** Milliseconds since any fixed moment. */
  now(): number;
  /** Calls back once after `ms`, unless the returned function is called first. */
  after(ms: number, callback: () => void, options?: { keepsAlive: boolean }): () => void;
}
