/** One line of a stack trace. */
export interface StackFrame {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** `file:line:column`, relative to the working folder where it is inside it. */
  readonly location: string;
}

const FRAME = /^\s+at (?:(.*?) \()?(.+?):(\d+):(\d+)\)?$/;
const CONTEXT_LINES = 3;
/** A bundle's line can be megabytes long. */
const LONGEST_LINE = 300;

// Node's modules are fetched here, on failure, so that starting up does not wait for them.
export function parseStack(error: Error): StackFrame[] {
  const { fileURLToPath } = process.getBuiltinModule('node:url');
  const { sep } = process.getBuiltinModule('node:path');
  return String(error.stack ?? '')
    .split('\n')
    .flatMap((text) => {
      const [, name = '', source, line, column] = (text.length < 2000 && FRAME.exec(text)) || [];
      if (!source) return [];
      const file = source.startsWith('file:///') ? fileURLToPath(source) : source;
      const folder = process.cwd() + sep;
      const shown = file.startsWith(folder) ? file.slice(folder.length) : file;
      return [{ name, file, line: Number(line), location: `${shown}:${line}:${column}` }];
    });
}

/** The numbered lines around a frame; none if its file cannot be read. */
export function excerptAround({ file, line }: StackFrame): { number: number; text: string }[] {
  const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
  try {
    if (!statSync(file).isFile()) return [];
    const first = Math.max(1, line - CONTEXT_LINES);
    return readFileSync(file, 'utf8')
      .split(/\r?\n/)
      .slice(first - 1, line + CONTEXT_LINES)
      .map((text, index) => ({
        number: first + index,
        text: text.slice(0, LONGEST_LINE).replaceAll('\t', '  '),
      }));
  } catch {
    return [];
  }
}
