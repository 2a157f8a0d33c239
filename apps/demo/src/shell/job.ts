import { spawn } from 'node:child_process';
import { nearestExisting, type Place, PRINT_PLACE, parsePlace } from './place.ts';

const GRACE_MS = 1000;
const POSIX_SHELL = /\/(ba|z|k|da)?sh$/;

// A watchdog in the command's process group kills the group when descriptor 4 closes. The system closes
// it however this app ends, even by SIGKILL, which no exit handler would see.
const WATCHDOG = `( (trap '' INT TERM HUP; read -r _ <&4; kill -s KILL 0) >/dev/null 2>&1 3>&- & )`;
// One pipe for both streams keeps errors in their place among the output.
const LAUNCH = `${WATCHDOG}; exec "$@" 2>&1 4<&-`;
const RUN = `eval "shift; $1" 3>&-; { set -- $?; ${PRINT_PLACE}; exit $1; } >&3 2>/dev/null`;

/** How a command ended: with a status, by a signal, or without starting. */
export interface Ending {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly error?: string;
  readonly place: Place;
}

/** A command that is running. */
export interface Job {
  /** Interrupts all of its processes. Those that ignore that are killed shortly after, or at a second call. */
  stop(): void;
  /** Kills all of its processes now. */
  kill(): void;
}

interface JobListeners {
  readonly onOutput: (bytes: Uint8Array) => void;
  /** Called once, when the command has exited and nothing that it started can print any more. */
  readonly onEnd: (ending: Ending) => void;
}

/** Runs a command line in a process group of its own, with no input and no terminal. */
export function startJob(command: string, before: Place, { onOutput, onEnd }: JobListeners): Job {
  const { SHELL = '' } = before.env;
  const shell = POSIX_SHELL.test(SHELL) ? SHELL : '/bin/sh';
  const child = spawn('/bin/sh', ['-c', LAUNCH, 'sh', shell, '-c', RUN, shell, command], {
    cwd: nearestExisting(before.folder),
    env: before.env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore', 'pipe', 'pipe'],
  });
  const [, output, , report, lifeline] = child.stdio;
  let reported = '';
  let error: string | undefined;
  let grace: NodeJS.Timeout | undefined;

  function signalGroup(signal: NodeJS.Signals): void {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, signal);
    } catch {
      // The group has just ended by itself.
    }
  }

  function kill(): void {
    signalGroup('SIGKILL');
    // A daemon that has left the group could hold these open for ever.
    for (const stream of child.stdio) stream?.destroy();
  }

  function releaseIfDone(): void {
    if (output?.closed && (child.exitCode !== null || child.signalCode !== null)) lifeline?.destroy();
  }

  output?.on('data', onOutput).on('close', releaseIfDone);
  (report as typeof output)?.setEncoding('utf8').on('data', (text: string) => {
    reported += text;
  });
  child.on('exit', releaseIfDone);
  child.on('error', ({ message }) => {
    error = message;
  });
  child.on('close', (code, signal) => {
    clearTimeout(grace);
    const { folder, env } = parsePlace(reported, before);
    onEnd({ code, signal, error, place: { folder: nearestExisting(folder), env } });
  });

  return {
    kill,
    stop() {
      if (grace) return kill();
      signalGroup('SIGINT');
      grace = setTimeout(kill, GRACE_MS);
    },
  };
}
