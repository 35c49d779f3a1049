import type { Paint } from './car.js';

/** A token of the site's palette, which has a value for each theme. */
export type Colour = Paint | 'grey' | 'ink' | 'muted' | 'accent' | 'marking' | 'road' | 'surface';

export const css = (colour: Colour): string => `var(--${colour})`;
