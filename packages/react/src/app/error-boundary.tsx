import { Component, type ReactNode } from 'react';
import { ErrorScreen } from './error-screen.tsx';
import { isError } from './lifetime.ts';

interface Props {
  /** The error screen has been committed. */
  readonly onShown: (error: Error) => void;
  readonly children?: ReactNode;
}

interface State {
  readonly error: Error | undefined;
}

function toError(thrown: unknown): Error {
  if (isError(thrown)) return thrown;
  // A stack taken here would point at this file, and not at the throw.
  const error = new Error(String(thrown), { cause: thrown });
  return Object.assign(error, { stack: String(error) });
}

/** The last error boundary: it shows what the app's own did not catch, and ends the app with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { error: undefined };

  static getDerivedStateFromError(thrown: unknown): State {
    return { error: toError(thrown) };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.onShown(this.state.error ?? toError(thrown));
  }

  override render(): ReactNode {
    return this.state.error ? <ErrorScreen error={this.state.error} /> : this.props.children;
  }
}

export function Rethrow({ error }: { readonly error: unknown }): never {
  throw error;
}
