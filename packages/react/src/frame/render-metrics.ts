/** What one frame cost. Times are milliseconds, and cover every commit since the frame before. */
export interface RenderMetrics {
  /** The sum of the three stages below. React's own time is not in it. */
  renderTime: number;
  /** Parsing changed text, and running Yoga. */
  layoutTime: number;
  /** Painting the damaged rows into cells. */
  paintTime: number;
  /** Turning the cells into output, and handing it to the stream. */
  writeTime: number;
  /** Elements whose box Yoga worked out again. */
  nodesLaidOut: number;
  rowsPainted: number;
  /** The length of the frame's output, in UTF-16 code units. */
  outputLength: number;
}
