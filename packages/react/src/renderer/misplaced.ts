// Errors for what cannot be rendered where it stands. React finds these after the component at fault has
// returned, so the call stack holds only React and us. They name the components instead.

/** The part of React's fiber that is the same in 18 and 19. */
export interface Fiber {
  readonly type: unknown;
  readonly return: Fiber | null;
}

/** Our components that stand for an element, some through another. Bundlers add digits to names that clash. */
const ELEMENT = /^(Box|Text|Layer|ScrollView|Canvas|Static|Spacer|Newline|Transform)\d*$/;
/** The name of our boundary around every app. */
export const APP_BOUNDARY = 'InkpawBoundary';
const MOST_NAMES = 5;

/** The components that each of these errors names. */
const namedBy = new WeakMap<Error, string[]>();

/** Whether an error's call stack says nothing of its cause. */
export const isMisplacedError = (error: Error): boolean => namedBy.has(error);

function nameOf(type: unknown): string {
  const { displayName, name, render } = Object(type);
  if (typeof type === 'function') return displayName || name;
  // `forwardRef` has a function inside. `memo` has a fiber for its own, and a context is no component.
  return render ? displayName || nameOf(render) : '';
}

/** The names of the components above a fiber, nearest first, with `null` for each element among them. */
function ancestorsOf(fiber: Fiber): (string | null)[] {
  const names: (string | null)[] = [];
  for (let node = fiber.return; node; node = node.return) {
    const name = typeof node.type === 'string' ? null : nameOf(node.type);
    if (name === APP_BOUNDARY) break;
    if (name !== '') names.push(name);
  }
  return names;
}

/** The component that was written to get this element: `Layer`, though that renders a `Box`. */
export function writtenName(fiber: Fiber, fallback: string): string {
  let written = fallback;
  for (const name of ancestorsOf(fiber)) {
    const element = name?.match(ELEMENT)?.[1];
    if (!element) break;
    written = element;
  }
  return written;
}

/** An error that ends by naming the components around `fiber`. */
export function misplaced(message: string, fiber: Fiber, advice = ''): Error {
  const names = ancestorsOf(fiber).filter((name): name is string => name !== null && !ELEMENT.test(name));
  const places = names.slice(0, MOST_NAMES).map((name) => `, in <${name}>`);
  const error = new Error(message + places.join('') + (advice && `. ${advice}`));
  error.stack = [String(error), ...names.map((name) => `    at ${name}`)].join('\n');
  namedBy.set(error, names);
  // Or React 18 prints its own list of the components, ours among them.
  return Object.defineProperty(error, '_suppressLogging', { value: true });
}

/** Gives such an error's stack the places of its components, which React tells only an error boundary. */
export function locateComponents(error: Error, componentStack: string): void {
  const frames = componentStack
    .split('\n')
    .filter((line) => namedBy.get(error)?.some((name) => line.includes(`at ${name} (`)));
  if (frames.length > 0) error.stack = [String(error), ...frames].join('\n');
}
