/** The size of a cell in the picture's pixels. */
export const CELL_WIDTH = 10;
export const CELL_HEIGHT = 20;
