import React from 'react';

interface React18Internals {
  readonly ReactCurrentDispatcher: { readonly current: { useState: unknown; useEffect: unknown } | null };
}

interface React19Internals {
  /** Set during a render. Only the development build knows owners. */
  readonly A: { getOwner?(): unknown } | null;
  /** Called when the callback of `startTransition` has returned. */
  S: ((transition: { types?: unknown }, result: unknown) => void) | null;
}

// What React shares with its reconciler. Each of the two exists only on its own version.
export const react18Internals: React18Internals = Reflect.get(
  React,
  '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED',
);
export const react19Internals: React19Internals = Reflect.get(
  React,
  '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
);

/** The major version of the project's React. */
export const REACT_MAJOR = Number.parseInt(React.version, 10);
