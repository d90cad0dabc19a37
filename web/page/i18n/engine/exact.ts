import type { Patterns } from '../table.ts';

export const exact: Patterns = {};
