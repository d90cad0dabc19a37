import type { Part } from '../table.ts';

export const patchTexts = {
  code: {
    en: 'For each further cycle: cut it and the tour, at 2-edges if they have any, and reconnect',
    fr: 'Pour chaque autre cycle : le couper ainsi que la tournée, à une 2-arête si possible, et raccorder',
  },
  join: {
    en: 'Cut the growing tour and the next cycle, of {size} cities, each at a 2-edge if it has one, and reconnect them.',
    fr: 'On coupe la tournée en construction et le cycle suivant, de {size} villes, chacun à une 2-arête s’il en a, et on les raccorde.',
  },
  pay: { en: 'Each cycle pays 1 as it joins.', fr: 'Chaque cycle paie 1 à son raccord.' },
  rule: {
    en: 'Each cycle pays 1. A join can cost 2, but it then leaves 2-edges that make the next one cheaper.',
    fr: 'Chaque cycle paie 1. Un raccord peut coûter 2, mais il laisse alors des 2-arêtes qui allègent le suivant.',
  },
  cycles: { en: 'cycles in the cover', fr: 'cycles de la couverture' },
} satisfies Part;
