import type { ComponentType } from 'react';

/** A renderer's own element, such as `<box>`, typed without adding it to every file's JSX. */
export const hostElement = <Props>(type: string): ComponentType<Props> =>
  type as unknown as ComponentType<Props>;
