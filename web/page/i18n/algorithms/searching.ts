import type { Part } from '../table.ts';

export const searchingTexts = {
  phase: { en: 'Search', fr: 'Chercher' },
  firstTitle: { en: 'A first tour', fr: 'Une première tournée' },
  first: {
    en: 'The search starts with a tour of cost {cost}, and the proof that none costs under {bound}. It is over when the two meet.',
    fr: 'La recherche part d’une tournée de coût {cost} et de la preuve qu’aucune ne coûte moins de {bound}. Elle s’achève quand les deux se rejoignent.',
  },
  improveTitle: { en: 'A better tour', fr: 'Une meilleure tournée' },
  improve: {
    en: 'The search finds a tour of cost {cost} ({change}), which differs in {count} edges.',
    fr: 'La recherche trouve une tournée de coût {cost} ({change}), qui diffère par {count} arêtes.',
  },
  boundTitle: { en: 'A better bound', fr: 'Un meilleur minorant' },
  bound: {
    en: 'No tour costs under {bound}, as proved by {proof}.',
    fr: 'Aucune tournée ne coûte moins de {bound}, c’est prouvé par {proof}.',
  },
  met: {
    en: 'The best tour costs just that, so the search is over.',
    fr: 'C’est le coût de la meilleure tournée : la recherche est finie.',
  },
  open: {
    en: 'The best tour so far costs {cost}.',
    fr: 'La meilleure tournée connue coûte {cost}.',
  },
} satisfies Part;
