// The ways to place the cities. picture/layout works them out.

export const LAYOUTS = ['rings', 'circle', 'force', 'coordinates', 'matrix'] as const;
export type LayoutName = (typeof LAYOUTS)[number];
