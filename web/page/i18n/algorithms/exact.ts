import type { Part } from '../table.ts';

export const exactTexts = {
  startCode: { en: 'Build a first tour', fr: 'Construire une première tournée' },
  improveCode: {
    en: 'Lower the tour’s cost by search',
    fr: 'Baisser le coût de la tournée en cherchant',
  },
  boundCode: {
    en: 'Raise the bound until the two meet',
    fr: 'Relever le minorant jusqu’à l’égalité',
  },
} satisfies Part;
