const RULE = { borderStyle: 'single', borderTop: false, borderRight: false } as const;

/** Box props that draw one thin side. */
export const RULE_BELOW = { ...RULE, borderLeft: false } as const;
export const RULE_LEFT = { ...RULE, borderBottom: false } as const;
