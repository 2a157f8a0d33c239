import type { Element, MouseSettings } from '@inkpaw/scene';
import { shared } from '@inkpaw/terminal';
import { createContext, type RefObject } from 'react';

// A project may hold two copies of the package, as `ink` and as `inkpaw`, whose components share a tree.
export const sharedContext = <Value>(name: string) =>
  shared(`context:${name}`, () => createContext<Value | undefined>(undefined));

/** The nearest `Layer`, for hooks that have no element to tell them whether a modal shuts them out. */
export const LayerContext = sharedContext<RefObject<Element | null>>('layer');

/** True around the items of a `Static`, which are printed from their first render and get no second. */
export const StaticContext = sharedContext<boolean>('static');

/** Set only under an explicit `MouseProvider`. */
export const MouseSettingsContext = sharedContext<MouseSettings>('mouse-settings');

/** Until a `MouseProvider` has rendered, no element can be under one, and none need read its context. */
export const mouseProviders = shared('mouse-providers', () => ({ exist: false }));
