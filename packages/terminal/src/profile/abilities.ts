import type { Identity } from './identity.ts';
import type { NotificationProtocol } from './notifications.ts';

/** What a terminal can do that cannot be asked of it, and so follows from its name and version. */
export interface Abilities {
  /** OSC 8. */
  readonly hyperlinks: boolean;
  /** kitty's graphics protocol, with Unicode placeholders. */
  readonly images: boolean;
  /** OSC 9;4. Where it is unknown, a terminal may show it as a notification. */
  readonly progress: boolean;
  readonly notifications: NotificationProtocol | undefined;
}

/** Whether the terminal is this version or later. Undefined when its version is unknown. */
type Since = (...least: number[]) => boolean | undefined;

const KNOWN: Readonly<Record<string, (since: Since) => Partial<Abilities>>> = {
  alacritty: () => ({ hyperlinks: true }),
  conemu: () => ({ progress: true }),
  contour: () => ({ hyperlinks: true, notifications: 'rxvt' }),
  foot: () => ({ hyperlinks: true, notifications: 'rxvt' }),
  ghostty: (since) => ({
    hyperlinks: true,
    images: true,
    // Every release ignores it, at worst.
    progress: since(1, 2) ?? true,
    notifications: 'rxvt',
  }),
  iterm2: (since) => ({
    hyperlinks: since(3, 1) ?? true,
    progress: since(3, 6, 6) ?? false,
    notifications: 'iterm2',
  }),
  kitty: (since) => ({ hyperlinks: true, images: since(0, 28) ?? true, notifications: 'kitty' }),
  konsole: (since) => ({ progress: since(26, 4) ?? false }),
  vscode: (since) => ({ hyperlinks: since(1, 72) ?? true }),
  vte: (since) => ({ hyperlinks: since(5001) ?? false, progress: since(8000) ?? false }),
  // Releases are named by their date, and this is the last without it.
  wezterm: (since) => ({ hyperlinks: true, progress: since(20240204) ?? false, notifications: 'rxvt' }),
  'windows-terminal': () => ({ hyperlinks: true, progress: true }),
};

const NONE: Abilities = { hyperlinks: false, images: false, progress: false, notifications: undefined };

export function abilitiesOf({ name, version }: Identity): Abilities {
  const since: Since = (...least) => {
    if (version.length === 0) return undefined;
    const difference = least.map((part, index) => (version[index] ?? 0) - part).find(Boolean);
    return (difference ?? 0) >= 0;
  };
  return { ...NONE, ...(Object.hasOwn(KNOWN, name) ? KNOWN[name]?.(since) : undefined) };
}
