/** Mid-tones, which can be read on black and on white, and can carry white text. */
export const colors = {
  blue: '#4a7df5',
  teal: '#0e9aa7',
  green: '#1f9950',
  amber: '#c07f00',
  red: '#e5484d',
  pink: '#dd4a9c',
  violet: '#9061f0',
  muted: '#808590',
  white: '#ffffff',
} as const;
