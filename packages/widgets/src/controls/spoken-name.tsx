import { Box } from 'inkpaw';
import type { ReactElement } from 'react';

/** Names a container without showing. An `aria-label` on the container would silence all that it holds. */
export function SpokenName({ name }: { readonly name: string | undefined }): ReactElement | null {
  return name ? <Box position="absolute" aria-label={name} /> : null;
}
