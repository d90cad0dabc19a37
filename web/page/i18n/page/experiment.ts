import type { Part } from '../table.ts';

export const experiment = {} satisfies Part;
