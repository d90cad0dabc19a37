import type { Part } from '../table.ts';

export const steps = {
  'player.play': { en: 'Play', fr: 'Lecture' },
  'player.pause': { en: 'Pause', fr: 'Pause' },
  'player.back': { en: 'Previous step', fr: 'Étape précédente' },
  'player.forward': { en: 'Next step', fr: 'Étape suivante' },
  'player.step': { en: 'Step', fr: 'Étape' },
  'player.speed': { en: 'Speed', fr: 'Vitesse' },
  'player.position': { en: 'Step {step} of {last}', fr: 'Étape {step} sur {last}' },
  'player.cost': { en: 'cost {cost}', fr: 'coût {cost}' },
  'too.large': {
    en: 'This run is too large to step through, so here is an overview.',
    fr: 'Ce calcul est trop grand pour être suivi pas à pas : en voici une vue d’ensemble.',
  },

  'phase.cover': { en: 'Cover', fr: 'Couvrir' },
  'phase.triangles': { en: 'Triangles', fr: 'Triangles' },
  'phase.normalise': { en: 'Normalise', fr: 'Normaliser' },
  'phase.match': { en: 'Match', fr: 'Coupler' },
  'phase.group': { en: 'Group', fr: 'Grouper' },
  'phase.merge': { en: 'Merge', fr: 'Fusionner' },
  'phase.join': { en: 'Join', fr: 'Raccorder' },
  'phase.search': { en: 'Search', fr: 'Chercher' },
  'phase.polish': { en: 'Polish', fr: 'Peaufiner' },
  'phase.tour': { en: 'Tour', fr: 'Tour' },

  'code.cover.optimal': {
    en: 'Cover the cities with the cheapest cycles',
    fr: 'Couvrir les villes de cycles, au moindre coût',
  },
  'code.cover.greedy': {
    en: 'Cover the cities with cycles, greedily',
    fr: 'Couvrir les villes de cycles, en glouton',
  },
  'code.cover.planted': {
    en: 'Cover the cities with the planted cycles',
    fr: 'Couvrir les villes par les cycles plantés',
  },
  'code.triangles': {
    en: 'Exchange edges until no pure triangle is left',
    fr: 'Échanger des arêtes contre les triangles purs',
  },
  'code.normalise': {
    en: 'Grow one impure cycle while that is free',
    fr: 'Grossir un seul cycle impur, sans frais',
  },
  'code.link': {
    en: 'Link pure cycles to the cities next to them',
    fr: 'Lier les cycles purs aux villes voisines',
  },
  'code.match': {
    en: 'Match most cycles to a city of their own',
    fr: 'Coupler le plus de cycles à une ville',
  },
  'code.point': {
    en: 'Point each cycle at its city’s cycle',
    fr: 'Pointer vers le cycle de cette ville',
  },
  'code.split': {
    en: 'Split into stars, chains, isolated cycles',
    fr: 'Découper en étoiles, chaînes, cycles isolés',
  },
  'code.merge': {
    en: 'Merge each star and each chain',
    fr: 'Fusionner chaque étoile, chaque chaîne',
  },
  'code.join': {
    en: 'Join the pieces, cutting at 2-edges',
    fr: 'Raccorder les morceaux, aux 2-arêtes',
  },
  'code.patch': {
    en: 'For each further cycle: cut it and the tour, at 2-edges if they have any, and reconnect',
    fr: 'Pour chaque autre cycle : le couper ainsi que le tour, à une 2-arête si possible, et raccorder',
  },
  'code.seed': {
    en: 'Start from the better of Algorithms 1 and 2',
    fr: 'Partir du meilleur des algorithmes 1 et 2',
  },
  'code.explore': {
    en: 'Extend the path by each free city in turn',
    fr: 'Prolonger le chemin par chaque ville libre',
  },
  'code.prune': {
    en: 'Go back if it cannot beat the best tour',
    fr: 'Reculer s’il ne peut battre le meilleur tour',
  },
  'code.keep': { en: 'Keep any cheaper tour', fr: 'Garder tout tour moins cher' },
  'code.exhaust': {
    en: 'With no path left, the best is proved',
    fr: 'Plus de chemin : le meilleur est prouvé',
  },
  'code.start': { en: 'Build a first tour', fr: 'Construire un premier tour' },
  'code.improve': {
    en: 'Lower the tour’s cost by search',
    fr: 'Baisser le coût du tour en cherchant',
  },
  'code.bound': {
    en: 'Raise the bound until the two meet',
    fr: 'Relever le minorant jusqu’à l’égalité',
  },
  'code.polish': { en: 'Polish by local search', fr: 'Peaufiner par recherche locale' },
  'code.result': { en: 'Return the tour', fr: 'Rendre le tour' },

  text: { en: 'The tour and the cycles as text', fr: 'Le tour et les cycles en texte' },
  'text.key': {
    en: '“–” is a 1-edge and “=” a 2-edge.',
    fr: '« – » est une 1-arête et « = » une 2-arête.',
  },
  'text.cover': { en: 'Cycles of the cover', fr: 'Cycles de la couverture' },
  'text.cycles': { en: 'Cycles as reworked', fr: 'Cycles remaniés' },
} satisfies Part;
