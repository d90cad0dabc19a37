import { exactTexts as texts } from '../../i18n/algorithms/exact.ts';
import type { Narrator } from '../replay/narrator.ts';
import { loadSearchProof, SEARCH_STEPS } from './searching.ts';

export const exact: Narrator = {
  lines: [
    { text: texts.startCode, kinds: ['first_tour'] },
    { text: texts.improveCode, kinds: ['improve'] },
    { text: texts.boundCode, kinds: ['bound'] },
  ],
  steps: SEARCH_STEPS,
  proof: loadSearchProof,
  layouts: () => ['circle'],
};
