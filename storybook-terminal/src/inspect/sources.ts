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
