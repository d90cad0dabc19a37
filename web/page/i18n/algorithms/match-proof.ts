import type { Part } from '../table.ts';

export const matchProofTexts = {
  exitsPhase: { en: 'Its exits', fr: 'Ses sorties' },
  exitsTitle: { en: 'Exits', fr: 'Les sorties' },
  exits: {
    en: 'Follow the green tour. It visits every city, so it must leave each pure cycle somewhere. Mark one exit for each, by a 1-edge if there is one.',
    fr: 'Suivons la tournée verte. Elle visite toutes les villes : elle doit donc quitter chaque cycle pur quelque part. Marquons une sortie par cycle, par une 1-arête s’il y en a.',
  },
  matchingTitle: { en: 'Exits are a matching', fr: 'Les sorties font un couplage' },
  matching: {
    en: 'The tour enters each city once, so no two green arrows reach the same city: they are a matching. Each cycle with a red exit is missed by it, and uses up one of the `t` 2-edges.',
    fr: 'La tournée n’entre qu’une fois dans chaque ville : deux flèches vertes n’atteignent jamais la même, et forment donc un couplage. Il oublie les cycles à sortie rouge, dont chacun consomme une des `t` 2-arêtes.',
  },
  missed: { en: 'red exits', fr: 'sorties rouges' },
  largestTitle: { en: 'Ours misses no more', fr: 'Le nôtre n’en oublie pas plus' },
  largest: {
    en: 'Our algorithm found a largest matching, so it misses no more cycles than that one: call their number `u`. And only a missed cycle can end up among the `r` isolated ones.',
    fr: 'Notre algorithme a trouvé un couplage maximum, qui n’oublie donc pas plus de cycles que celui-là : notons `u` leur nombre. Et seul un cycle oublié peut finir parmi les `r` isolés.',
  },
  sizeTitle: { en: 'Cycles are not tiny', fr: 'Un cycle a sa taille' },
  size: {
    en: 'Each of the `r` isolated cycles has at least {shortest} cities. They have `s` in all.',
    fr: 'Chacun des `r` cycles isolés a au moins {shortest} villes. Ils en ont `s` en tout.',
  },
  ledger: {
    en: 'The cover costs `n + k`. Merges charge a city at most `{rate}`, and spare the `s` isolated cities and one end of each of the `k` 2-edges. The `r` isolated cycles pay 1 each.',
    fr: 'La couverture coûte `n + k`. Les fusions prennent au plus `{rate}` par ville, et épargnent les `s` villes isolées et un bout de chacune des `k` 2-arêtes. Les `r` cycles isolés paient 1 chacun.',
  },
  gatherTitle: { en: 'Gather the terms', fr: 'Regrouper' },
  gather: {
    en: 'Multiply out, and gather the terms in `n` and in `k`. Nothing changes but the look.',
    fr: 'On développe, puis on regroupe les termes en `n` et en `k`. Seule l’écriture change.',
  },
  dropTitle: { en: 'Get rid of s', fr: 'Éliminer s' },
  drop: {
    en: 'Since `s ≥ {shortest} r`, taking off `{rate} · s` takes off at least `2/3 · r`. Only `1/3 · r` is left.',
    fr: 'Comme `s ≥ {shortest} r`, ôter `{rate} · s`, c’est ôter au moins `2/3 · r`. Il ne reste que `1/3 · r`.',
  },
  replaceTitle: { en: 'Bring in the best tour', fr: 'Faire entrer l’optimum' },
  replace: {
    en: 'Neither `k` nor `r` is more than `t`, so put `t` for both. Then `{rest} + 1/3 = {sum}`, which is no more than `{guarantee}`.',
    fr: 'Ni `k` ni `r` ne dépasse `t` : remplaçons-les par `t`. Or `{rest} + 1/3 = {sum}`, ce qui ne dépasse pas `{guarantee}`.',
  },
  certificateTitle: { en: 'The run’s own proof', fr: 'La preuve du calcul' },
  certificate: {
    en: 'The algorithm never sees the green tour, and needs none. Every tour has at least as many 2-edges as the cheapest cover, and as the `u` missed cycles. So the run proves by itself that none costs under {bound}.',
    fr: 'L’algorithme ne voit jamais la tournée verte, et s’en passe. Toute tournée a au moins autant de 2-arêtes que la couverture la moins chère, et que les `u` cycles oubliés. Le calcul prouve donc seul qu’aucune ne coûte moins de {bound}.',
  },
  singleTitle: { en: 'Nothing to pay', fr: 'Rien à payer' },
  single: {
    en: 'Here the cover became one cycle at no cost, so our tour costs just `n + k`.',
    fr: 'Ici la couverture est devenue un seul cycle sans frais : notre tournée coûte exactement `n + k`.',
  },
  singleOptimal: { en: 'It is optimal.', fr: 'Elle est optimale.' },
  exitOne: { en: 'exit by a 1-edge', fr: 'sortie par une 1-arête' },
  exitTwo: { en: 'exit by a 2-edge', fr: 'sortie par une 2-arête' },
  missedCycle: { en: 'missed by the green arrows', fr: 'oublié par les flèches vertes' },
  ourMatch: { en: 'our matching', fr: 'notre couplage' },
  isolated: { en: 'isolated cycle', fr: 'cycle isolé' },
  countU: { en: 'cycles that our matching misses', fr: 'cycles que notre couplage oublie' },
  missedByUs: { en: 'missed by our matching', fr: 'oublié par notre couplage' },
  greenTour: { en: 'the green tour', fr: 'la tournée verte' },
} satisfies Part;
