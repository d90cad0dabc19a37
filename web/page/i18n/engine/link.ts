import type { Patterns } from '../table.ts';

export const link: Patterns = {};
