import type { Patterns } from '../table.ts';

export const study: Patterns = {};
