import RefreshRuntime from 'react-refresh/runtime';
import { noteName, notingSources } from '../inspect/sources.ts';
import type { Exports } from '../stories/read-module.ts';
import type { Outline } from './outline.ts';

/** One version of a running module. */
export interface Module {
  readonly outline: Outline;
  /** Its top-level names, as accessors into the code that declared them. */
  readonly scope: Exports;
  exports(): Exports;
}

/** The version of a module that a bundle holds. */
export interface Compiled {
  readonly outline: Outline;
  readonly isPatch: boolean;
}

/** An object with the properties of all the others, and their getters still live. */
const merge = (...objects: readonly object[]): Exports =>
  Object.create(null, Object.assign({}, ...objects.map(Object.getOwnPropertyDescriptors)));

/** Whether two values are one, or versions of one component. */
function isSame(a: unknown, b: unknown): boolean {
  const family = RefreshRuntime.getFamilyByType(a);
  return Object.is(a, b) || (family !== undefined && family === RefreshRuntime.getFamilyByType(b));
}

const isPlain = (value: unknown): boolean =>
  value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;

/** The exports that differ between two versions, so that their importers must follow. */
export function changedExports(before: Module, after: Module): string[] {
  const [old, next] = [before.exports(), after.exports()];
  const differing = (): string[] =>
    Object.keys(merge(old, next)).filter((name) => !isSame(old[name], next[name]));
  if (!(before.outline.isCommonJs || after.outline.isCommonJs)) return differing();
  // `module.exports` may be anything. Its importers can keep it if it is a component, or holds only those.
  const isAlike = isPlain(old) && isPlain(next) ? differing().length === 0 : isSame(old, next);
  return isAlike ? [] : ['*'];
}

/** Tells React Refresh of a module's components. Only the first id that a component is given counts. */
export function registerComponents(path: string, { outline, scope }: Module): void {
  for (const { kind, declares } of outline.statements)
    for (const name of kind === 'component' ? declares : []) {
      RefreshRuntime.register(scope[name], `${path} ${name}`);
      noteName(scope[name], name);
    }
}

/** The modules of the project that have run. Their compiled code knows this as `$hot`. */
export class Modules extends Map<string, Module> {
  readonly compiled = new Map<string, Compiled>();
  readonly notingSources = notingSources;
  onOpen: (() => void) | undefined;

  /** A module is starting. Returns the functions that the Fast Refresh transform calls. */
  open(path: string, own: () => Exports, names: Exports) {
    const { outline, isPatch } = this.compiled.get(path) as Compiled;
    const base = isPatch ? this.get(path) : undefined;
    const patched = base && merge(base.exports(), own());
    const module: Module = {
      outline,
      scope: base ? merge(base.scope, names) : names,
      exports: patched ? () => patched : own,
    };
    this.set(path, module);
    this.onOpen?.();
    let isRegistered = false;
    const register = (): void => {
      if (!isRegistered) registerComponents(path, module);
      isRegistered = true;
    };
    // The transform registers at a module's end, which one that awaits the app's end does not reach.
    setImmediate(register).unref();
    return {
      $RefreshSig$: RefreshRuntime.createSignatureFunctionForTransform,
      $RefreshReg$(type: unknown, name: string): void {
        register();
        RefreshRuntime.register(type, `${path} ${name}`);
      },
    };
  }

  /** Call before a patch opens, or after: the names that it borrows are the same. */
  scopeOf(path: string): Exports | undefined {
    return this.get(path)?.scope;
  }

  /** A module's exports as CommonJS has them. Each is read from whichever version is the newest. */
  exportsOf(path: string): unknown {
    const module = this.get(path);
    if (!module || module.outline.isCommonJs) return module?.exports();
    const live = Object.defineProperty({}, '__esModule', { value: true });
    for (const name of Object.keys(module.exports()))
      Object.defineProperty(live, name, {
        enumerable: true,
        get: () => (this.get(path) ?? module).exports()[name],
      });
    return live;
  }
}
