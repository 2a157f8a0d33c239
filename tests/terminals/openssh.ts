import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { PROMPT, spawnPty } from '../support/pty.ts';
import { PtyTerminal } from './pty-terminal.ts';
import { SHELL, WINDOW } from './real-terminal.ts';

const LOOPBACK = '127.0.0.1';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A shell behind a private sshd on loopback, which takes one key that is made for the test. */
export class OpenSsh extends PtyTerminal {
  static async open(): Promise<OpenSsh> {
    const ssh = new OpenSsh();
    await ssh.#connect(await ssh.#serve());
    return ssh;
  }

  #file(name: string): string {
    return join(this.folder, name);
  }

  async #serve(): Promise<number> {
    for (const key of ['host', 'user'])
      this.run('ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', this.#file(key));
    const port = await freePort();
    const variables = ['PS1', 'HISTFILE', 'LC_ALL', 'NODE', 'SCRIPT'].map(
      (name) => `${name}='${this.env[name]}'`,
    );
    const settings = [
      `ListenAddress ${LOOPBACK}:${port}`,
      `HostKey ${this.#file('host')}`,
      `AuthorizedKeysFile ${this.#file('user.pub')}`,
      'AuthenticationMethods publickey',
      'DisableForwarding yes',
      'PermitUserRC no',
      'PidFile none',
      'StrictModes no',
      `SetEnv HOME=${this.folder}`,
      `ForceCommand exec env ${variables.join(' ')} ${SHELL.join(' ')}`,
    ];
    writeFileSync(this.#file('sshd_config'), settings.join('\n'));
    // Run by root, sshd needs this empty folder, which its service would have made.
    if (process.getuid?.() === 0) mkdirSync('/run/sshd', { recursive: true });
    const server = spawn('/usr/sbin/sshd', ['-D', '-e', '-f', this.#file('sshd_config')]);
    onTestFinished(() => void server.kill());
    let log = '';
    server.stderr.on('data', (chunk) => {
      log += chunk;
    });
    await once(server, 'spawn');
    await this.until(() => expect(log).toContain('Server listening'));
    return port;
  }

  async #connect(port: number): Promise<void> {
    writeFileSync(
      this.#file('known_hosts'),
      `[${LOOPBACK}]:${port} ${readFileSync(this.#file('host.pub'), 'utf8')}`,
    );
    const options = [
      `UserKnownHostsFile=${this.#file('known_hosts')}`,
      `IdentityFile=${this.#file('user')}`,
      'IdentitiesOnly=yes',
      'IdentityAgent=none',
      'BatchMode=yes',
    ].flatMap((option) => ['-o', option]);
    const args = ['-F', '/dev/null', ...options, '-p', String(port), `${userInfo().username}@${LOOPBACK}`];
    this.client = spawnPty('ssh', args, { ...WINDOW, env: this.env });
    await this.waitFor(PROMPT);
  }
}
