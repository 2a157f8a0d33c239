import { Component, type ErrorInfo, type ReactNode } from 'react';
import { APP_BOUNDARY, isMisplacedError, locateComponents } from '../renderer/misplaced.ts';
import { ErrorScreen } from './error-screen.tsx';
import { isError } from './lifetime.ts';

interface Props {
  /** The error screen has been committed. */
  readonly onShown: (error: Error) => void;
  readonly children?: ReactNode;
}

interface State {
  readonly error: Error | undefined;
  /** The error's stack is not yet worth showing. */
  readonly awaitsComponentStack: boolean;
}

function toError(thrown: unknown): Error {
  if (isError(thrown)) return thrown;
  // A stack taken here would point at this file, and not at the throw.
  const error = new Error(String(thrown), { cause: thrown });
  return Object.assign(error, { stack: String(error) });
}

/** The last error boundary: it shows what the app's own did not catch, and ends the app with it. */
export class ErrorBoundary extends Component<Props, State> {
  static readonly displayName = APP_BOUNDARY;
  override state: State = { error: undefined, awaitsComponentStack: false };

  static getDerivedStateFromError(thrown: unknown): State {
    const error = toError(thrown);
    return { error, awaitsComponentStack: isMisplacedError(error) };
  }

  override componentDidCatch(thrown: unknown, { componentStack }: ErrorInfo): void {
    const error = this.state.error ?? toError(thrown);
    if (!this.state.awaitsComponentStack) this.props.onShown(error);
    else if (thrown === error) {
      locateComponents(error, componentStack ?? '');
      this.setState({ awaitsComponentStack: false }, () => this.props.onShown(error));
    }
  }

  override render(): ReactNode {
    if (this.state.awaitsComponentStack) return null;
    return this.state.error ? <ErrorScreen error={this.state.error} /> : this.props.children;
  }
}

export function Rethrow({ error }: { readonly error: unknown }): never {
  throw error;
}
