import type { Part } from '../table.ts';

export const gallery = {
  'gallery.intro': {
    en: 'Each of these opens a run that you can step through, change and share.',
    fr: 'Chaque exemple ouvre un calcul à suivre pas à pas, à modifier et à partager.',
  },
  'gallery.petersen': { en: 'Petersen’s graph', fr: 'Le graphe de Petersen' },
  'gallery.petersen.note': {
    en: 'Two pentagons cover it at cost 10, yet every tour costs at least 11: the cover’s bound is not always the truth.',
    fr: 'Deux pentagones le couvrent pour 10, mais toute tournée coûte au moins 11 : le minorant de la couverture n’est pas toujours atteint.',
  },
  'gallery.knight': { en: 'A knight’s tour', fr: 'La tournée du cavalier' },
  'gallery.knight.note': {
    en: 'A knight’s move costs 1. A tour of cost 64 visits every square of the chessboard and comes home.',
    fr: 'Un saut de cavalier coûte 1. Une tournée de coût 64 passe par toutes les cases de l’échiquier et revient au départ.',
  },
  'gallery.greedy': { en: 'The greedy cover goes wrong', fr: 'La couverture gloutonne s’égare' },
  'gallery.greedy.note': {
    en: 'The 1995 program’s cover here costs more than the best tour. So it bounds nothing, and no guarantee follows.',
    fr: 'La couverture du programme de 1995 coûte ici plus que la meilleure tournée. Elle ne minore donc rien, et ne garantit rien.',
  },
  'gallery.absorb': { en: 'A free ride', fr: 'Un passage gratuit' },
  'gallery.absorb.note': {
    en: 'The impure cycle swallows a pure one that touches the end of a 2-edge, at no cost.',
    fr: 'Le cycle impur avale sans frais un cycle pur qui touche le bout d’une 2-arête.',
  },
  'gallery.mergeA': {
    en: 'Merge (a): two leaves at once',
    fr: 'Fusion (a) : deux feuilles d’un coup',
  },
  'gallery.mergeA.note': {
    en: 'Leaves on neighbouring cities share one 2-edge, so six cities or more pay for it.',
    fr: 'Deux feuilles tenant à des villes voisines partagent une 2-arête : six villes au moins la paient.',
  },
  'gallery.mergeB': { en: 'Merge (b): one leaf', fr: 'Fusion (b) : une feuille' },
  'gallery.mergeB.note': {
    en: 'A lone triangle costs 1, and two cities of the centre help to pay: five in all.',
    fr: 'Un triangle seul coûte 1, et deux villes du centre l’aident à payer : cinq en tout.',
  },
  'gallery.mergeC': { en: 'Merge (c): a chain', fr: 'Fusion (c) : une chaîne' },
  'gallery.mergeC.note': {
    en: 'Three triangles cost 2, shared by nine cities. This is where the 2/9 comes from.',
    fr: 'Trois triangles coûtent 2, à répartir sur neuf villes. C’est de là que vient le 2/9.',
  },
  'gallery.triangles': { en: 'Triangles go', fr: 'Les triangles s’en vont' },
  'gallery.triangles.note': {
    en: 'Algorithm 3 first trades its triangles for longer cycles, and here ends below Algorithm 2.',
    fr: 'L’algorithme 3 troque d’abord ses triangles contre des cycles plus longs, et finit ici sous l’algorithme 2.',
  },
  'gallery.enumerate': { en: 'Trying everything', fr: 'Tout essayer' },
  'gallery.enumerate.note': {
    en: 'Branch and bound gives up a path as soon as it cannot win, and still visits thousands for 14 cities.',
    fr: 'L’énumération abandonne un chemin dès qu’il ne peut gagner, et en visite pourtant des milliers pour 14 villes.',
  },
  'gallery.worst1': { en: 'Algorithm 1 at its worst', fr: 'L’algorithme 1 au pire' },
  'gallery.worst1.note': {
    en: 'Every triangle pays its full 1, and the tour costs exactly 4/3 of the optimum.',
    fr: 'Chaque triangle paie 1, plein tarif, et la tournée coûte exactement 4/3 de l’optimum.',
  },
  'gallery.worst2': { en: 'Algorithm 2 at its worst', fr: 'L’algorithme 2 au pire' },
  'gallery.worst2.note': {
    en: 'An unlucky matching makes nothing but chains of triangles: exactly 11/9.',
    fr: 'Un couplage malchanceux ne fait que des chaînes de triangles : exactement 11/9.',
  },
  'gallery.worst3': { en: 'Algorithm 3 at its worst', fr: 'L’algorithme 3 au pire' },
  'gallery.worst3.note': {
    en: 'The same trap with cycles of four costs exactly 7/6.',
    fr: 'Le même piège, avec des cycles de quatre, coûte exactement 7/6.',
  },
  'gallery.blossom': { en: 'A blossom', fr: 'Une fleur' },
  'gallery.blossom.note': {
    en: 'The greedy start leaves room. The trail that gains an edge is found only by going round an odd cycle.',
    fr: 'Le départ glouton laisse de la place. La chaîne qui gagne une arête ne se trouve qu’en contournant un cycle impair.',
  },
  'gallery.separator': { en: 'A separator', fr: 'Un séparateur' },
  'gallery.separator.note': {
    en: 'Take out a few cities, count the pieces, and you have proved more than any cover can.',
    fr: 'Ôtez quelques villes, comptez les morceaux : vous avez prouvé plus qu’aucune couverture.',
  },
  'gallery.gap': { en: 'The 10/9 graph', fr: 'Le graphe à 10/9' },
  'gallery.gap.note': {
    en: 'With half edges the subtour LP costs 9, but the best tour costs 10. It is conjectured that no gap is wider.',
    fr: 'Avec des demi-arêtes, la relaxation linéaire coûte 9, mais la meilleure tournée 10. On conjecture qu’aucun écart n’est plus grand.',
  },
} satisfies Part;
