import { readFileSync } from 'node:fs';

/** A process's parent and session. Its name comes before them, and may hold spaces and brackets. */
function familyOf(pid: string): { parent: string; session: string } {
  const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
  const [, parent = '', , session = ''] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return { parent, session };
}

/** Many terminals set the same `TERM`, and one that is started from its own kind sets its name again. */
function isSetAgain(name: string, value: string, program: string): boolean {
  if (name === 'TERM' && /^(xterm|screen|tmux)(-\d+color)?$/.test(value)) return true;
  return name.startsWith('TERM') && value.toLowerCase().split('-').includes(program);
}

/**
 * The variables without those that the terminal was itself started with, which speak of another terminal.
 * The terminal is the program that started this session. Only Linux shows its variables; elsewhere all are kept.
 */
export function withoutInherited(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  try {
    const { parent: terminal } = familyOf(familyOf('self').session);
    const inherited = new Set(readFileSync(`/proc/${terminal}/environ`, 'utf8').split('\0'));
    const program = /^[a-z]*/.exec(readFileSync(`/proc/${terminal}/comm`, 'utf8'))?.[0] ?? '';
    const isOwn = ([name, value = '']: [string, string | undefined]): boolean =>
      !inherited.has(`${name}=${value}`) || isSetAgain(name, value, program);
    return Object.fromEntries(Object.entries(env).filter(isOwn));
  } catch {
    return env;
  }
}
