import { renameSync } from 'node:fs';
import { fingerprint } from '../fingerprint.ts';

const ATTEMPTS = 5;

/**
 * Puts a finished folder in place, so that readers never see half a build, and leaves the target alone
 * when nothing changed. What it replaces is left beside the draft.
 */
export function swapFolder(draft: string, target: string): void {
  const wanted = fingerprint(draft);
  for (let attempt = 1; ; attempt++) {
    try {
      if (fingerprint(target) === wanted) return;
      moveAside(target, `${draft}-replaced-${attempt}`);
      renameSync(draft, target);
      return;
    } catch (error) {
      // Another build may have swapped between two of these steps.
      if (attempt === ATTEMPTS) throw error;
    }
  }
}

function moveAside(folder: string, destination: string): void {
  try {
    renameSync(folder, destination);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}
