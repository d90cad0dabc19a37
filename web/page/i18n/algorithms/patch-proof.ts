import type { Part } from '../table.ts';

export const patchProofTexts = {
  cyclesPhase: { en: 'Cycles', fr: 'Cycles' },
  cyclesTitle: { en: 'Few cycles', fr: 'Peu de cycles' },
  cycles: {
    en: 'Each of the cover’s `c` cycles has at least three cities, and no city is in two.',
    fr: 'Chacun des `c` cycles de la couverture a au moins trois villes, et aucune ville n’est dans deux cycles.',
  },
  ledger: {
    en: 'We start from the cover, which costs `n + k`, and each of its `c` cycles pays 1 to be joined.',
    fr: 'On part de la couverture, qui coûte `n + k`, et chacun de ses `c` cycles paie 1 pour son raccord.',
  },
  replaceTitle: { en: 'Bring in the best tour', fr: 'Faire entrer l’optimum' },
  replace: {
    en: 'Put `t` for `k`, and `1/3 · n` for `c`. Neither can make the sum smaller.',
    fr: 'Remplaçons `k` par `t`, et `c` par `1/3 · n`. La somme ne peut qu’y gagner.',
  },
  certificateTitle: { en: 'The run’s own proof', fr: 'La preuve du calcul' },
  certificate: {
    en: 'The algorithm never sees the green tour, and needs none: the cheapest cover alone shows that no tour costs under {bound}.',
    fr: 'L’algorithme ne voit jamais la tournée verte, et s’en passe : à elle seule, la couverture la moins chère montre qu’aucune tournée ne coûte moins de {bound}.',
  },
} satisfies Part;
