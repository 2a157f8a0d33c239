/** Box props that draw one thin side. */
export const RULE_BELOW = {
  borderStyle: 'single',
  borderTop: false,
  borderLeft: false,
  borderRight: false,
} as const;
export const RULE_LEFT = {
  borderStyle: 'single',
  borderTop: false,
  borderBottom: false,
  borderRight: false,
} as const;
export const RULE_RIGHT = {
  borderStyle: 'single',
  borderTop: false,
  borderBottom: false,
  borderLeft: false,
} as const;
