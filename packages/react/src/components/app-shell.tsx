import { Component, type ReactElement, type ReactNode } from 'react';
import type { App } from '../app/app.ts';
import { isError } from '../app/lifetime.ts';
import { AppContext } from '../contexts.ts';
import { ErrorScreen } from './error-screen.tsx';

interface Props {
  readonly app: App;
  readonly children: ReactNode;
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
class AppShell extends Component<Props, State> {
  override state: State = { error: undefined };

  static getDerivedStateFromError(thrown: unknown): State {
    return { error: toError(thrown) };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.app.exitWithErrorScreen(this.state.error ?? toError(thrown));
  }

  override render(): ReactNode {
    return this.state.error ? <ErrorScreen error={this.state.error} /> : this.props.children;
  }
}

function Rethrow({ error }: { readonly error: unknown }): never {
  throw error;
}

/** The whole tree of an app: its context and error boundary around `node`, or around a failure. */
export function withAppShell(app: App, node: ReactNode, failure?: { readonly error: unknown }): ReactElement {
  return (
    <AppContext value={app}>
      <AppShell app={app}>{failure ? <Rethrow error={failure.error} /> : node}</AppShell>
    </AppContext>
  );
}
