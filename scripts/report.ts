/** Prints what a check found, and makes the process fail if it found anything. */
export function report(problems: string[], success: string): void {
  if (problems.length === 0) {
    console.log(success);
  } else {
    console.error(problems.join('\n'));
    process.exitCode = 1;
  }
}
