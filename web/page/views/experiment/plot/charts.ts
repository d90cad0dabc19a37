import { distribution } from './distribution.ts';
import { ratios } from './ratios.ts';
import { times } from './times.ts';

export const CHARTS = { ratios, distribution, times };
