import type { Narrator } from '../replay/narrator.ts';
import { loadSearchProof, SEARCH_STEPS } from './searching.ts';

export const exact: Narrator = {
  lines: [
    { text: 'exact.startCode', kinds: ['first_tour'] },
    { text: 'exact.improveCode', kinds: ['improve'] },
    { text: 'exact.boundCode', kinds: ['bound'] },
  ],
  steps: SEARCH_STEPS,
  proof: loadSearchProof,
  layouts: () => ['circle'],
};
