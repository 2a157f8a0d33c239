// React with a host that lays out nothing and paints nothing: what any renderer must pay.
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import createReconciler from 'react-reconciler';
import { ConcurrentRoot, DiscreteEventPriority } from 'react-reconciler/constants.js';
import { appTree } from '../scenes/app-trees.tsx';
import { counter } from '../scenes/content.ts';
import { inkKit } from '../scenes/ink-kit.tsx';
import type { AppKit } from '../scenes/kit.ts';
import { sceneTree } from '../scenes/trees.tsx';
import { hostElement } from './host-element.ts';
import { answerHarness } from './probe.ts';

interface Reconciler {
  createContainer(container: object, tag: number): object;
  updateContainerSync(tree: ReactNode, root: object): void;
  flushSyncWork(): void;
}

const [scene = '', mode] = process.argv.slice(2);
const CONTEXT = {};
let commits = 0;

const host: Record<string, unknown> = {
  supportsMutation: true,
  supportsMicrotasks: true,
  isPrimaryRenderer: true,
  scheduleMicrotask: queueMicrotask,
  noTimeout: -1,
  getRootHostContext: () => CONTEXT,
  getChildHostContext: () => CONTEXT,
  createInstance: () => ({}),
  shouldSetTextContent: (type: string) => type === 'text',
  getCurrentUpdatePriority: () => DiscreteEventPriority,
  resolveUpdatePriority: () => DiscreteEventPriority,
  resetAfterCommit: () => process.stdout.write(`\r${counter(commits++).text}`),
};
const nothing = (): void => {};
const hostOrNothing = new Proxy(host, {
  get: (known, name: string) => known[name] ?? (name.startsWith('supports') ? false : nothing),
});

function useInput(handler: () => void): void {
  const onKey = useEffectEvent(handler);
  useEffect(() => {
    process.stdin.setRawMode(true).on('data', () => onKey());
  }, []);
}

answerHarness();
const kit: AppKit = {
  ...inkKit({ Box: hostElement('box'), Text: hostElement('text'), useInput }),
  Chat: hostElement('box'),
};
// React records its performance tracks wherever the console has this method.
if (mode === 'plain') Object.assign(console, { timeStamp: undefined });
const reconciler = (createReconciler as unknown as (host: object) => Reconciler)(hostOrNothing);
reconciler.updateContainerSync(
  appTree(scene, kit) ?? sceneTree(scene, kit),
  reconciler.createContainer({}, ConcurrentRoot),
);
reconciler.flushSyncWork();
