import { Component, type ReactNode } from 'react';

interface Props {
  /** Called as React meets the error, while the screen still shows the last good frame. */
  onError(error: unknown): void;
  readonly children?: ReactNode;
}

interface State {
  readonly caught?: { readonly error: unknown };
}

/** Keeps a render error from ending the app. React Refresh mounts a failed boundary again at the next save. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  override render(): ReactNode {
    const { caught } = this.state;
    if (caught) this.props.onError(caught.error);
    return caught ? null : this.props.children;
  }
}
