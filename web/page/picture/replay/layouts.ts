// The ways to place the cities. picture/layout works them out.

export const LAYOUTS = ['tidy', 'rings', 'circle', 'force', 'coordinates', 'matrix'] as const;
export type LayoutName = (typeof LAYOUTS)[number];

/**
 * What the tidy layout may know: the 1-edges alone, the last named cover too, or the whole run.
 * It draws together the ends of every edge that it knows, which would give a puzzle's answer away.
 */
export type Basis = 'instance' | 'cover' | 'run';
