import type { Patterns } from '../table.ts';

export const core: Patterns = {};
