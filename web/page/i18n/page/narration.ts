import type { Part } from '../table.ts';

export const narration = {
  'title.instance': { en: 'The cities', fr: 'Les villes' },
  'title.cover': { en: 'A cover', fr: 'Une couverture' },
  'title.polish': { en: 'Polish', fr: 'Peaufiner' },
  'title.result': { en: 'The tour', fr: 'La tournée' },

  'say.instance': {
    en: 'Here are {n} cities. A line is a 1-edge, costing 1, and there {edges|is|are} {edges}. Every other pair is a 2-edge, costing 2. A tour takes {n} edges, so the aim is to use few 2-edges.',
    fr: 'Voici {n} villes. Un trait est une 1-arête, de coût 1 : il y en a {edges}. Toute autre paire est une 2-arête, de coût 2. Une tournée prend {n} arêtes : il s’agit donc d’éviter les 2-arêtes.',
  },
  'say.cover': {
    en: 'Easier than one tour: {count} separate cycles through all the cities, costing {cost}. A cycle with a 2-edge is impure, and here there {impure|is|are} {impure}.',
    fr: 'Plus facile qu’une tournée : {count} cycles séparés passant par toutes les villes, de coût {cost}. Un cycle qui a une 2-arête est impur : il y en a ici {impure}.',
  },
  'say.cover.one': {
    en: 'A cover is a set of cycles through all the cities. This one is a single cycle, so it is already a tour, costing {cost}.',
    fr: 'Une couverture est un ensemble de cycles passant par toutes les villes. Celle-ci n’en a qu’un : c’est déjà une tournée, de coût {cost}.',
  },
  'say.cover.bound': {
    en: 'No cover is cheaper, and a tour is a cover too, so no tour costs under {cost}.',
    fr: 'Aucune couverture n’est moins chère, et une tournée en est une : aucune tournée ne coûte moins de {cost}.',
  },
  'say.cover.greedy': {
    en: 'It was built greedily, so its cost proves nothing. The cheapest cover costs {cheapest}.',
    fr: 'Construite en glouton, elle ne prouve rien. La couverture la moins chère coûte {cheapest}.',
  },
  'say.cover.dear': {
    en: 'The cheapest cover costs {cheapest}, so this one is no lower bound.',
    fr: 'La couverture la moins chère coûte {cheapest} : celle-ci ne donne donc pas de minorant.',
  },
  'say.polish': {
    en: 'Local search, which is no part of the algorithm, exchanges {count} edges and brings the cost to {cost} ({change}).',
    fr: 'La recherche locale, qui ne fait pas partie de l’algorithme, échange {count} arêtes et ramène le coût à {cost} ({change}).',
  },
  'say.polished': {
    en: 'The algorithm’s tour cost {cost}, and was then polished.',
    fr: 'La tournée de l’algorithme coûtait {cost}, avant d’être peaufinée.',
  },
  'say.result': {
    en: 'This tour costs {cost}: it has {ones} {ones|edge|edges} of length 1 and {twos} of length 2.',
    fr: 'Cette tournée coûte {cost} : elle a {ones} {ones|arête|arêtes} de longueur 1 et {twos} de longueur 2.',
  },
  'say.result.pure': {
    en: 'This tour costs {cost}: it takes only 1-edges.',
    fr: 'Cette tournée coûte {cost} : elle ne prend que des 1-arêtes.',
  },
  'say.stopped.time-limit': {
    en: 'The time limit ended the search.',
    fr: 'Le temps limite a mis fin à la recherche.',
  },
  'say.stopped.cancelled': { en: 'The search was cancelled.', fr: 'La recherche a été annulée.' },
  'say.optimal': {
    en: 'None is cheaper, as proved by {proof}.',
    fr: 'Aucune n’est moins chère, c’est prouvé par {proof}.',
  },
  'say.gap': {
    en: 'No tour costs under {bound}, so it is at most {percent}% above the best.',
    fr: 'Aucune tournée ne coûte moins de {bound} : celle-ci dépasse donc la meilleure d’au plus {percent} %.',
  },
  'say.optimal.cover': {
    en: 'None is cheaper, since even the cheapest cover costs as much.',
    fr: 'Aucune n’est moins chère, puisque même la meilleure couverture coûte autant.',
  },
  'say.searching': { en: 'The search goes on.', fr: 'La recherche continue.' },
  'say.items': {
    en: 'Edges in: {added}. Out: {removed}. Change: {change}.',
    fr: 'Entrent : {added}. Sortent : {removed}. Bilan : {change}.',
  },
  'say.unpolished': {
    en: 'Polishing found nothing cheaper than {cost}.',
    fr: 'Le peaufinage n’a rien trouvé de moins cher que {cost}.',
  },
  'say.optimal.certified': {
    en: 'None is cheaper: the proof chapter shows why.',
    fr: 'Aucune n’est moins chère : le chapitre de la preuve montre pourquoi.',
  },
  'say.preparing': {
    en: 'This chapter is being worked out.',
    fr: 'Ce chapitre est en préparation.',
  },
  'title.preparing': { en: 'One moment', fr: 'Un instant' },
} satisfies Part;
