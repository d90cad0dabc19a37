import type { Part } from '../table.ts';

export const exactTexts = {
  startCode: { en: 'Build a first tour', fr: 'Construire un premier tour' },
  improveCode: {
    en: 'Lower the tour’s cost by search',
    fr: 'Baisser le coût du tour en cherchant',
  },
  boundCode: {
    en: 'Raise the bound until the two meet',
    fr: 'Relever le minorant jusqu’à l’égalité',
  },
} satisfies Part;
