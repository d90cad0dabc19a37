import type { Part } from '../table.ts';

export const proof = {
  figures: { en: 'Result', fr: 'Résultat' },
  'figure.tour': { en: 'Tour', fr: 'Tournée' },
  'figure.bound': { en: 'Lower bound', fr: 'Minorant' },
  'figure.polished': { en: 'After polishing:', fr: 'Après peaufinage :' },
  'verdict.optimal': { en: 'optimal', fr: 'optimale' },
  'verdict.unproved': { en: 'tour not proved best', fr: 'optimalité non prouvée' },
  'verdict.time-limit': { en: 'Time ran out.', fr: 'Temps écoulé.' },
  'verdict.cancelled': { en: 'Cancelled.', fr: 'Annulé.' },
  'proof.size': { en: 'the number of cities', fr: 'le nombre de villes' },
  'proof.two-matching': { en: 'the cheapest cover', fr: 'la couverture la moins chère' },
  'proof.components': { en: 'the graph’s components', fr: 'les composantes du graphe' },
  'proof.cuts': { en: 'cutting planes', fr: 'des plans coupants' },
  'proof.search': { en: 'exhaustive search', fr: 'une recherche exhaustive' },

  'scale.optimum': { en: 'Optimum', fr: 'Optimum' },
  'scale.searching': { en: 'searching…', fr: 'recherche…' },
  'scale.unknown': { en: 'not proved', fr: 'non prouvé' },
  'scale.polished': { en: 'Polished', fr: 'Peaufinée' },
  'scale.atLeast': { en: '{value} or more', fr: '{value} ou plus' },
  'scale.origin': { en: 'n = {n}', fr: 'n = {n}' },
  guarantee: {
    en: 'Guaranteed: never above {guarantee} of the optimum.',
    fr: 'Garanti : jamais plus de {guarantee} de l’optimum.',
  },
  'guarantee.greedy': {
    en: 'No guarantee: the proof needs the cheapest cover, and the greedy method does not promise one. This cover costs {cost}; the cheapest, {cheapest}.',
    fr: 'Aucune garantie : la preuve exige la couverture la moins chère, que le glouton ne promet pas. Celle-ci coûte {cost} ; la moins chère, {cheapest}.',
  },
  'guarantee.planted': {
    en: 'No guarantee: the proof needs the cheapest cover, which costs {cheapest}. The planted one costs {cost}.',
    fr: 'Aucune garantie : la preuve exige la couverture la moins chère, qui coûte {cheapest}. Celle qui est plantée coûte {cost}.',
  },

  ledger: { en: 'Who pays for what', fr: 'Qui paie quoi' },
  'ledger.step': { en: 'Step', fr: 'Étape' },
  'ledger.cost': { en: 'Cost', fr: 'Coût' },
  'ledger.allowed': { en: 'Set aside', fr: 'Prévu' },
  'ledger.earlier': { en: '{count} earlier', fr: '{count} avant' },
  'ledger.total': { en: 'Total', fr: 'Total' },
  'ledger.empty': {
    en: 'One cycle is left at no cost, so there is nothing to pay for.',
    fr: 'Il ne reste qu’un cycle, sans frais : rien à payer.',
  },

  progress: { en: 'Closing in', fr: 'L’écart se referme' },
  'progress.tour': { en: 'Best tour', fr: 'Meilleure tournée' },
  'progress.label': {
    en: 'The best tour went from {high} to {cost}, and the lower bound from {low} to {bound}.',
    fr: 'La meilleure tournée est passée de {high} à {cost}, et le minorant de {low} à {bound}.',
  },
  'progress.nodes': {
    en: '{count} {count|node|nodes}; the steps are a sample of them.',
    fr: '{count} {count|nœud|nœuds} ; les étapes en sont un échantillon.',
  },
  'figure.ratio': { en: 'Tour ÷ optimum', fr: 'Tournée ÷ optimum' },
  'verdict.proof': { en: ', from {proof}.', fr: ', d’après {proof}.' },
  'verdict.certified': {
    en: 'The run itself raises it to {bound}.',
    fr: 'Le calcul lui-même le porte à {bound}.',
  },
  'scale.ceiling': { en: '{guarantee} × optimum', fr: '{guarantee} × optimum' },
  'scale.lp': { en: 'Subtour LP', fr: 'Relaxation' },
  'formula.tour': { en: 'tour', fr: 'tournée' },
  'formula.optimum': { en: 'optimum', fr: 'optimum' },
  'count.k': { en: '2-edges in the cover', fr: '2-arêtes de la couverture' },
  counts: {
    en: 'Point at a letter to see what it counts',
    fr: 'Pointez une lettre pour voir ce qu’elle compte',
  },
  derivation: { en: 'The argument so far', fr: 'Le raisonnement jusqu’ici' },
  'ledger.charged': { en: 'Paid by', fr: 'Payé par' },
  'ledger.cities': { en: '{count} cities', fr: '{count} villes' },
  'ledger.cycles': { en: '{count} {count|cycle|cycles}', fr: '{count} {count|cycle|cycles}' },
} satisfies Part;
