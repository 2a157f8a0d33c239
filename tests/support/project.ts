import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fingerprint } from '../../scripts/fingerprint.ts';
import { listFiles } from '../../scripts/list-files.ts';
import { REPOSITORY } from '../../scripts/repository.ts';
import { withScratchFolder } from '../../scripts/scratch-folder.ts';
import { type Environment, userEnvironment } from './environment.ts';
import { type Pty, type PtyOptions, spawnPty } from './pty.ts';

/** Runs a command to its end and returns its stdout. A failure throws, with all that it printed. */
export function run(cwd: string, command: string, args: string[], env?: Environment): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { cwd, env: userEnvironment(env) }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
    child.stdin?.end();
  });
}

/**
 * The `npm pack` tarball of a built package: `inkpaw`, or the one in a folder of the checkout. It is
 * packed once for each build, and nothing is rebuilt, since other tests are running dist/.
 */
export async function pack(folder = '.'): Promise<string> {
  const root = join(REPOSITORY, folder);
  const built = listFiles(join(root, 'dist')).map((file) => `dist/${file}`);
  if (built.length === 0) throw new Error(`${root} has no dist/. Run "npm run build" first.`);
  const tarball = join(REPOSITORY, '.cache', `package-${fingerprint(root, ['package.json', ...built])}.tgz`);
  if (existsSync(tarball)) return tarball;
  return withScratchFolder(async (scratch) => {
    await run(root, 'npm', ['pack', '--ignore-scripts', '--pack-destination', scratch]);
    for (const file of readdirSync(scratch)) renameSync(join(scratch, file), tarball);
    return tarball;
  });
}

/** Dependencies at the versions that the checkout has, which are therefore in npm's cache. */
export function asInstalled(...names: string[]): Record<string, string> {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(REPOSITORY, 'node_modules', name, 'package.json'), 'utf8')).version;
  return Object.fromEntries(names.map((name) => [name, versionOf(name)]));
}

/** A user's project in a temporary folder outside the checkout. `remove` it when done. */
export class Project {
  readonly path = realpathSync(mkdtempSync(join(tmpdir(), 'inkpaw-project-')));

  /** `await Project.create({ inkpaw: await pack(), ...asInstalled('react') })`. */
  static async create(dependencies: Record<string, string>, manifest: object = {}): Promise<Project> {
    const project = new Project();
    project.write(
      'package.json',
      JSON.stringify({ private: true, type: 'module', dependencies, ...manifest }),
    );
    try {
      await project.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund']);
    } catch (error) {
      project.remove();
      throw error;
    }
    return project;
  }

  write(file: string, text: string): void {
    const path = join(this.path, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  /** Runs a command here with pipes. See `run`. */
  run(command: string, args: string[], env?: Environment): Promise<string> {
    return run(this.path, command, args, env);
  }

  /** Runs a command here in a pty, until the current test ends. */
  spawn(command: string, args: string[], options?: PtyOptions): Pty {
    return spawnPty(command, args, { cwd: this.path, ...options });
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}
