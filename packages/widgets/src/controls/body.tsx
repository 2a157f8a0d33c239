import { Text } from 'inkpaw';
import { Children, type ReactNode } from 'react';

/** A widget's content. With a bare string in it, it is a sentence, and gets the `Text` that it needs. */
export function Body({ children }: { readonly children: ReactNode }): ReactNode {
  const isSentence = Children.toArray(children).some((child) => typeof child !== 'object' && child !== '');
  return isSentence ? <Text wrap="prose">{children}</Text> : children;
}
