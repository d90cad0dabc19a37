import { exactTexts as texts } from '../../i18n/algorithms/exact.ts';
import type { Telling } from '../story/telling.ts';
import { loadSearchProof, SEARCH_STEPS } from './searching.ts';

export const exact: Telling = {
  lines: [
    { text: texts.startCode, kinds: ['first_tour'] },
    { text: texts.improveCode, kinds: ['improve'] },
    { text: texts.boundCode, kinds: ['bound'] },
  ],
  steps: SEARCH_STEPS,
  proof: loadSearchProof,
  layouts: () => ['circle'],
};
