// The layouts that a first visit can do without, and that so load on demand. See arrange.ts.
export { forceLayout } from './force.ts';
export { ringsLayout } from './rings.ts';
