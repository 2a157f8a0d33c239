import type { Element } from '@inkpaw/scene';

interface Follower {
  readonly read: () => Element | null | undefined;
  readonly attach: (element: Element) => () => void;
  element?: Element | undefined;
  detach?: (() => void) | undefined;
}

function update(follower: Follower): void {
  const element = follower.read() ?? undefined;
  if (element === follower.element) return;
  follower.detach?.();
  follower.element = element;
  follower.detach = element && follower.attach(element);
}

/** Keeps hooks attached to whatever their refs hold. React tells nobody when a ref is set late or moves. */
export class RefFollowers {
  readonly #followers = new Set<Follower>();

  follow(read: Follower['read'], attach: Follower['attach']): () => void {
    const follower: Follower = { read, attach, element: undefined, detach: undefined };
    this.#followers.add(follower);
    update(follower);
    return () => {
      this.#followers.delete(follower);
      follower.detach?.();
    };
  }

  /** Call after a commit has set its refs. */
  update(): void {
    for (const follower of this.#followers) update(follower);
  }
}
