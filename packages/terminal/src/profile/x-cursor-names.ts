/** CSS's pointer shapes in the X cursor font, whose names are the only ones that xterm takes. */
const X_CURSOR_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    hand2: ['pointer'],
    hand1: ['grab'],
    xterm: ['text', 'vertical-text'],
    crosshair: ['crosshair'],
    plus: ['cell', 'copy', 'zoom-in'],
    fleur: ['move', 'grabbing', 'all-scroll'],
    question_arrow: ['help'],
    watch: ['wait', 'progress'],
    X_cursor: ['no-drop', 'not-allowed'],
    sb_h_double_arrow: ['ew-resize', 'col-resize'],
    sb_v_double_arrow: ['ns-resize', 'row-resize'],
    top_side: ['n-resize'],
    right_side: ['e-resize'],
    bottom_side: ['s-resize'],
    left_side: ['w-resize'],
    top_right_corner: ['ne-resize', 'nesw-resize'],
    top_left_corner: ['nw-resize', 'nwse-resize'],
    bottom_right_corner: ['se-resize'],
    bottom_left_corner: ['sw-resize'],
  }).flatMap(([name, shapes]) => shapes.map((shape) => [shape, name] as const)),
);

/** The X cursor for a CSS shape, or the arrow where the font has nothing like it. */
export const xCursorName = (shape: string): string => X_CURSOR_NAMES.get(shape) ?? 'left_ptr';
