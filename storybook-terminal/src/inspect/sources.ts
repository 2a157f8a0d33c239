/** Where a JSX element is written. */
export interface Source {
  readonly fileName: string;
  readonly lineNumber: number;
}

type CreateElement = (...args: unknown[]) => { readonly props: object };

/** By the props of an element, which its component is then given. React 19 does not keep this itself. */
const sources = new WeakMap<object, Source>();

export const sourceOf = (props: object): Source | undefined => sources.get(props);

/** React's `jsxDEV`, noting the place that the compiler passes it. */
export const notingSources =
  (jsxDEV: CreateElement): CreateElement =>
  (...args) => {
    const element = jsxDEV(...args);
    if (args[4]) sources.set(element.props, args[4] as Source);
    return element;
  };

/** A bundler renames functions whose names clash, and the one inside `memo(() => …)` has no name at all. */
const names = new WeakMap<object, string>();

export const writtenNameOf = (component: object): string | undefined => names.get(component);

/** Notes what a component is called in the source. The first name that it is given stays. */
export function noteName(component: unknown, name: string): void {
  if (!(component instanceof Object) || names.has(component)) return;
  names.set(component, name);
  if ('type' in component) noteName(component.type, name);
}
