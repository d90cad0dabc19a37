import type { Part } from '../table.ts';

export const proof = {
  figures: { en: 'Result', fr: 'Résultat' },
  'figure.tour': { en: 'Tour', fr: 'Tour' },
  'figure.bound': { en: 'Lower bound', fr: 'Minorant' },
  'figure.ratio': { en: 'Ratio', fr: 'Rapport' },
  'figure.polished': { en: 'After polishing:', fr: 'Après peaufinage :' },
  'verdict.optimal': { en: 'optimal', fr: 'optimal' },
  'verdict.unproved': { en: 'not proved', fr: 'non prouvé' },
  'verdict.time-limit': { en: 'Time ran out.', fr: 'Temps écoulé.' },
  'verdict.cancelled': { en: 'Cancelled.', fr: 'Annulé.' },
  'verdict.proof': { en: 'Bound proved by {proof}.', fr: 'Minorant prouvé par {proof}.' },
  'proof.size': { en: 'the number of cities', fr: 'le nombre de villes' },
  'proof.two-matching': { en: 'the 2-matching', fr: 'le 2-couplage' },
  'proof.components': { en: 'the graph’s components', fr: 'les composantes du graphe' },
  'proof.cuts': { en: 'cutting planes', fr: 'des plans coupants' },
  'proof.search': { en: 'exhaustive search', fr: 'une recherche exhaustive' },

  'scale.optimum': { en: 'Optimum', fr: 'Optimum' },
  'scale.searching': { en: 'searching…', fr: 'recherche…' },
  'scale.unknown': { en: 'not proved', fr: 'non prouvé' },
  'scale.polished': { en: 'Polished', fr: 'Peaufiné' },
  'scale.ceiling': { en: 'Ceiling, {guarantee}', fr: 'Plafond, {guarantee}' },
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

  ledger: { en: 'The proof’s ledger', fr: 'Les comptes de la preuve' },
  'ledger.step': { en: 'Step', fr: 'Étape' },
  'ledger.charged': { en: 'Cities paying', fr: 'Villes qui paient' },
  'ledger.cost': { en: 'Cost', fr: 'Coût' },
  'ledger.allowed': { en: 'Allowed', fr: 'Accordé' },
  'ledger.earlier': { en: '{count} earlier', fr: '{count} avant' },
  'ledger.later': { en: '{count} later', fr: '{count} après' },
  'ledger.total': { en: 'Total', fr: 'Total' },
  'ledger.empty': {
    en: 'One cycle is left at no cost, so there is nothing to pay for.',
    fr: 'Il ne reste qu’un cycle, sans frais : rien à payer.',
  },
  'ledger.tour': { en: 'tour', fr: 'tour' },

  progress: { en: 'Closing in', fr: 'L’écart se referme' },
  'progress.tour': { en: 'Best tour', fr: 'Meilleur tour' },
  'progress.label': {
    en: 'The best tour went from {high} to {cost}, and the lower bound from {low} to {bound}.',
    fr: 'Le meilleur tour est passé de {high} à {cost}, et le minorant de {low} à {bound}.',
  },
  'progress.nodes': {
    en: '{count} {count|node|nodes}; the steps are a sample of them.',
    fr: '{count} {count|nœud|nœuds} ; les étapes en sont un échantillon.',
  },
} satisfies Part;
