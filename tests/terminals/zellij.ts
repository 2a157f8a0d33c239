import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import type { Environment } from '../support/environment.ts';
import { PROMPT, spawnPty } from '../support/pty.ts';
import { PtyTerminal } from './pty-terminal.ts';
import { SHELL, toLines, WINDOW } from './real-terminal.ts';

const SESSION = 'inkpaw';

/** One bare pane, which takes every key. Nothing is kept, and no web server starts. */
const CONFIG = `
pane_frames false
default_mode "locked"
show_startup_tips false
show_release_notes false
session_serialization false
web_server false
web_sharing "disabled"
`;

/** A private zellij session. */
export class Zellij extends PtyTerminal {
  /** `inherited` holds the variables of the terminal that zellij is started from. */
  static async open(inherited: Environment = {}): Promise<Zellij> {
    const zellij = new Zellij(inherited);
    await zellij.waitFor(PROMPT);
    return zellij;
  }

  private constructor(inherited: Environment) {
    super();
    const home = join(this.folder, 'home');
    const [config, layout] = [join(home, 'config.kdl'), join(home, 'layout.kdl')];
    const [shell, ...flags] = SHELL.map((word) => `"${word}"`);
    mkdirSync(home);
    writeFileSync(config, CONFIG);
    writeFileSync(layout, `layout { pane command=${shell} { args ${flags.join(' ')}; }; }`);
    Object.assign(this.env, inherited, { HOME: home, TMPDIR: home, ZELLIJ_SOCKET_DIR: home });
    const args = ['--config', config, '--session', SESSION, '--new-session-with-layout', layout];
    this.client = spawnPty('zellij', args, { ...WINDOW, env: this.env });
    onTestFinished(() => void this.run('zellij', 'kill-session', SESSION));
  }

  /** zellij drops keys that come with a click, and after a resize reports focus, so a click would only raise it. */
  protected override pause(): Promise<void> {
    return delay(200);
  }

  /** zellij gives lines as they were printed, however they are wrapped now. */
  override async history(): Promise<string[]> {
    const file = join(this.folder, 'dump');
    rmSync(file, { force: true });
    this.run('zellij', '--session', SESSION, 'action', 'dump-screen', '--full', file);
    return toLines(await this.until(() => readFileSync(file, 'utf8')));
  }
}
