import type { Part } from '../table.ts';

export const searchProofTexts = {
  tourPhase: { en: 'The tour', fr: 'La tournée' },
  reasonsPhase: { en: 'Reasons', fr: 'Raisons' },
  searchPhase: { en: 'Search', fr: 'Recherche' },
  tourTitle: { en: 'The claim', fr: 'Ce qu’il faut prouver' },
  tour: {
    en: 'This tour has `t` 2-edges, so it costs `n + t`. To show that it is the best is to show that every tour has as many.',
    fr: 'Cette tournée a `t` 2-arêtes, et coûte donc `n + t`. Montrer qu’elle est la meilleure, c’est montrer que toute tournée en a autant.',
  },
  perfect: {
    en: 'This tour takes only 1-edges. Every tour has {n} edges, so none can cost less.',
    fr: 'Cette tournée ne prend que des 1-arêtes. Toute tournée ayant {n} arêtes, aucune ne peut coûter moins.',
  },
  coverTitle: { en: 'The cover’s bound', fr: 'Le minorant de la couverture' },
  cover: {
    en: 'A tour is a cover, and the cheapest cover costs {bound}, as chapter 1 shows.',
    fr: 'Une tournée est une couverture, et la moins chère coûte {bound}, comme le montre le chapitre 1.',
  },
  enough: { en: 'That meets the tour.', fr: 'Cela rejoint la tournée.' },
  notEnough: {
    en: 'That is still {gap} short of the tour.',
    fr: 'Il manque encore {gap} pour rejoindre la tournée.',
  },
  separatorTitle: { en: 'A separator', fr: 'Un séparateur' },
  separator: {
    en: 'Take out the {size} purple {size|city|cities}, and {count} separate pieces are left. A tour must leave each piece, and each purple city serves for one exit at most: the others take 2-edges.',
    fr: 'Ôtez {size|la ville violette|les villes violettes} ({size}) : il reste {count} morceaux séparés. Une tournée doit quitter chacun, et une ville violette ne sert qu’à une sortie : les autres prennent des 2-arêtes.',
  },
  pieces: {
    en: 'The graph is in {count} separate pieces. A tour must leave each piece, and only a 2-edge can do that.',
    fr: 'Le graphe est en {count} morceaux séparés. Une tournée doit quitter chacun, et seule une 2-arête le permet.',
  },
  forcedTitle: { en: 'Forced edges', fr: 'Arêtes forcées' },
  forcedCycle: {
    en: 'Suppose a tour took no 2-edge. A city with only two 1-edges must use both. That rules out a city’s third edge, and any that closes a cycle too soon, which forces more.',
    fr: 'Supposons une tournée sans 2-arête. Une ville qui n’a que deux 1-arêtes doit prendre les deux. Cela exclut toute troisième arête, et celles qui ferment un cycle trop tôt ; d’autres deviennent alors forcées.',
  },
  forcedPaths: {
    en: 'A tour is paths of 1-edges, joined by 2-edges. Where a city has no better choice, an exchange shows that some best tour takes its edge. That makes other edges useless.',
    fr: 'Une tournée, ce sont des chemins de 1-arêtes reliés par des 2-arêtes. Là où une ville n’a pas mieux, un échange montre qu’une tournée optimale prend son arête. D’autres arêtes deviennent alors inutiles.',
  },
  starvedTitle: { en: 'A contradiction', fr: 'Une contradiction' },
  starved: {
    en: 'City {city} is left with fewer than two edges. So every tour takes a 2-edge.',
    fr: 'Il reste moins de deux arêtes à la ville {city}. Toute tournée prend donc une 2-arête.',
  },
  without: {
    en: 'Now leave out the useless edges.',
    fr: 'Laissons maintenant de côté les arêtes inutiles.',
  },
  searchTitle: { en: 'A long search', fr: 'Une longue recherche' },
  search: {
    en: 'The reasons that can be drawn reach {drawn}. The solver gets to {bound} by trying many cases, or by stronger cuts. That proof is too long for a picture.',
    fr: 'Les raisons qui se dessinent mènent à {drawn}. Le solveur atteint {bound} en essayant de nombreux cas, ou par des coupes plus fortes. Cette preuve est trop longue pour un dessin.',
  },
  enumerated: {
    en: 'The reasons that can be drawn reach {drawn}. Enumeration gets to {bound} by trying every order of the cities: {nodes} nodes, too many for a picture.',
    fr: 'Les raisons qui se dessinent mènent à {drawn}. L’énumération atteint {bound} en essayant tous les ordres des villes : {nodes} nœuds, trop pour un dessin.',
  },
  removed: { en: 'taken out', fr: 'ôtée' },
  piece: { en: 'piece', fr: 'morceau' },
  forced: { en: 'forced', fr: 'forcée' },
  dropped: { en: 'ruled out', fr: 'exclue' },
} satisfies Part;
