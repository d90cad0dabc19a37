import type { Part } from '../table.ts';

export const files = {} satisfies Part;
