import type { App } from '@inkpaw/react/internal';
import { boxOf } from '@inkpaw/scene';
import type { View } from '../locate.ts';
import type { Finding } from '../types.ts';
import { findPoorContrast } from './contrast.ts';
import { DrawnText } from './drawn-text.ts';
import { findMouseOnly } from './mouse-only.ts';
import { quote, quoteAt } from './wording.ts';

function findOverlaps({ collisions }: DrawnText): string[] {
  const pairs = new Map<string, string>();
  for (const { upper, lower, ...cell } of collisions) {
    const pair = `${boxOf(upper)?.id} ${boxOf(lower)?.id}`;
    if (pairs.has(pair)) continue;
    pairs.set(
      pair,
      `${quoteAt(upper.textContent, cell)} is drawn over ${quote(lower.textContent)}. Give them room, or use a Layer.`,
    );
  }
  return [...pairs.values()];
}

/** What would trouble some user of the screen as it is now. */
export function audit(app: App, view: View, scheme: 'dark' | 'light'): Finding[] {
  // A screen reader's output has no colours or layout.
  const drawn = app.options.isScreenReaderEnabled ? undefined : new DrawnText(view);
  const under = (rule: Finding['rule'], messages: readonly string[] = []): Finding[] =>
    messages.map((message) => ({ rule, message }));
  return [
    ...under('contrast', drawn && findPoorContrast(view, drawn, scheme)),
    ...under('mouse-only', findMouseOnly(app, view.originRow)),
    ...under('overlap', drawn && findOverlaps(drawn)),
  ];
}
