import type { Patterns } from '../table.ts';

export const io: Patterns = {};
