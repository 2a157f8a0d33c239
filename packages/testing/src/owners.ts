// The only module that reads React's fibers. The fields below are the same in React 18 and 19.
import { type App, LayerContext } from '@inkpaw/react/internal';
import { type Element, SceneElement } from '@inkpaw/scene';
import type { Owner } from './devtools/types.ts';

interface ContextRead {
  readonly context: unknown;
  readonly next: ContextRead | null;
}

interface Fiber {
  readonly type: unknown;
  readonly stateNode: unknown;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
  readonly memoizedProps: Owner['props'] | null;
  readonly dependencies: { readonly firstContext: ContextRead | null } | null;
  /** Only in React's development build. */
  readonly _debugOwner?: Fiber | null;
}

/** A mounted component. */
export interface Component extends Owner {
  /** It calls a key or focus hook. Those all ask which layer they are in, and nothing else does. */
  readonly takesKeys: boolean;
}

interface ComponentType {
  readonly displayName?: string;
  readonly name?: string;
  readonly render?: ComponentType;
}

function readsLayer(read: ContextRead | null | undefined): boolean {
  return read ? read.context === LayerContext || readsLayer(read.next) : false;
}

function toComponent({ type, memoizedProps, dependencies }: Fiber): Component | undefined {
  const { displayName, render } = (type ?? {}) as ComponentType;
  const body = typeof type === 'function' ? (type as ComponentType) : render;
  if (!body) return undefined;
  return {
    type: type as object,
    name: displayName || body.displayName || body.name || 'Anonymous',
    props: memoizedProps ?? {},
    takesKeys: readsLayer(dependencies?.firstContext),
  };
}

/** An app's components as they are now, and which of them made each element. */
export class Owners {
  readonly #parents = new Map<Fiber, Fiber>();
  readonly #hosts = new Map<Element, Fiber>();
  readonly #components = new Map<Fiber, Component>();

  constructor(app: App) {
    const pending = [app.root.fiber as Fiber];
    for (let fiber = pending.pop(); fiber; fiber = pending.pop()) {
      const component = toComponent(fiber);
      if (component) this.#components.set(fiber, component);
      if (fiber.stateNode instanceof SceneElement) this.#hosts.set(fiber.stateNode, fiber);
      for (let { child } = fiber; child; child = child.sibling) {
        this.#parents.set(child, fiber);
        pending.push(child);
      }
    }
  }

  get components(): Component[] {
    return [...this.#components.values()];
  }

  /**
   * The `Box` or `Text` of an element, the component that wrote that, the one that wrote that one, and
   * so on. React's production build does not say who wrote what, so there the parents stand in.
   */
  of(element: Element): Component[] {
    const owners: Component[] = [];
    const host = this.#hosts.get(element);
    const knowsOwners = host?._debugOwner !== undefined;
    let wanted = host?._debugOwner;
    for (let fiber = host; fiber; fiber = this.#parents.get(fiber)) {
      const component = this.#components.get(fiber);
      const isOwner = knowsOwners
        ? wanted && (fiber === wanted || fiber.alternate === wanted)
        : owners.length === 0 || !(fiber.child?.stateNode instanceof SceneElement);
      if (!component || !isOwner) continue;
      owners.push(component);
      wanted = fiber._debugOwner;
    }
    return owners;
  }
}
