/** A length of time as `0.4s` or `2m 05s`. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 100) / 10;
  if (seconds < 60) return `${seconds.toFixed(1)}s`;
  return `${Math.floor(seconds / 60)}m ${String(Math.floor(seconds % 60)).padStart(2, '0')}s`;
}
