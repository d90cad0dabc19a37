import type { Part } from '../table.ts';

export const share = {} satisfies Part;
