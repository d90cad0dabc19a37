import type { Part } from '../table.ts';

export const enumerateTexts = {
  seedCode: {
    en: 'Start from the better of Algorithms 1 and 2',
    fr: 'Partir du meilleur des algorithmes 1 et 2',
  },
  exploreCode: {
    en: 'Extend the path by each free city in turn',
    fr: 'Prolonger le chemin par chaque ville libre',
  },
  pruneCode: {
    en: 'Go back if it cannot beat the best tour',
    fr: 'Reculer s’il ne peut battre la meilleure tournée',
  },
  keepCode: { en: 'Keep any cheaper tour', fr: 'Garder toute tournée moins chère' },
  exhaustCode: {
    en: 'With no path left, the best is proved',
    fr: 'Plus de chemin : le meilleur est prouvé',
  },
  exploreTitle: { en: 'Explore', fr: 'Explorer' },
  explore: {
    en: 'Node {nodes}: a tour that starts with these {size} cities costs at least {bound}. That could beat {cost}, so go on.',
    fr: 'Nœud {nodes} : une tournée qui commence par ces {size} villes coûte au moins {bound}. Elle pourrait battre {cost} : on continue.',
  },
  pruneTitle: { en: 'Prune', fr: 'Élaguer' },
  prune: {
    en: 'Node {nodes}: a tour that starts with these {size} cities costs at least {bound}. That cannot beat {cost}, so go back.',
    fr: 'Nœud {nodes} : une tournée qui commence par ces {size} villes coûte au moins {bound}. Elle ne peut battre {cost} : on recule.',
  },
} satisfies Part;
