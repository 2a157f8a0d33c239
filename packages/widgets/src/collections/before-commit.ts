import { Component } from 'react';

/** Calls back just before React commits a render of its parent. No hook does that. */
export class BeforeCommit extends Component<{ readonly run: () => void }> {
  override getSnapshotBeforeUpdate(): null {
    this.props.run();
    return null;
  }

  /** React warns of a snapshot that nothing receives. */
  override componentDidUpdate(): void {}

  override render(): null {
    return null;
  }
}
