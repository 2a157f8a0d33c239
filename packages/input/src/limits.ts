/** Silence after which a lone ESC is the Escape key, and a bare `ESC O` or the like is Alt with that key. */
export const ESCAPE_TIMEOUT_MS = 20;

/** The same for a bare `ESC [` while the mouse is tracked, when it is far likelier to begin a report. */
export const REPORT_START_TIMEOUT_MS = 250;

/** Silence that ends an unfinished character, sequence, string or paste. */
export const UNFINISHED_TIMEOUT_MS = 1000;

/** The longest escape sequence or string. A longer one is refused and skipped to its end. */
export const MAX_SEQUENCE_BYTES = 1024 * 1024;

/** The largest paste. A larger one is refused and skipped to its end. */
export const MAX_PASTE_BYTES = 64 * 1024 * 1024;
