import type { Part } from '../table.ts';

export const classicProofTexts = {
  phase: { en: 'Why', fr: 'Pourquoi' },
  countJ: { en: '2-edges of our tour', fr: '2-arêtes de notre tournée' },
  countH: { en: '1-edges of our tour', fr: '1-arêtes de notre tournée' },
  oursTitle: { en: 'Our tour', fr: 'Notre tournée' },
  ours: {
    en: 'Our own tour has `j` 2-edges, and `h` 1-edges, which make `j` paths. So the question is how large `j` can be.',
    fr: 'Notre tournée a `j` 2-arêtes, et `h` 1-arêtes, qui forment `j` chemins. Toute la question est de savoir jusqu’où `j` peut monter.',
  },
  solveTitle: { en: 'Solve for j', fr: 'Isoler j' },
  solve: {
    en: 'Put `n − j` for `h`, and gather the terms in `j`. Our tour costs `n + j`.',
    fr: 'Remplaçons `h` par `n − j`, et regroupons les termes en `j`. Notre tournée coûte `n + j`.',
  },
  stuckTitle: { en: 'Where we were stuck', fr: 'Nos impasses' },
  stuck: {
    en: 'We were stuck at the `j` yellow cities. No 1-edge joins two of them: at the earlier one, the later was still unvisited, and we would have gone there.',
    fr: 'Nous avons buté sur les `j` villes jaunes. Aucune 1-arête n’en relie deux : à la première, la seconde restait à visiter, et nous y serions allés.',
  },
  stuckLabel: { en: 'stuck here', fr: 'impasse' },
  roomTitle: { en: 'The green tour goes there too', fr: 'La tournée verte y passe aussi' },
  room: {
    en: 'The green tour has two edge ends at each yellow city. Its 1-edges must go to the other cities. There are `h` of those, one before each of our 1-edges, with room for two each. Each of its 2-edges serves two ends at most.',
    fr: 'La tournée verte a deux bouts d’arête à chaque ville jaune. Ses 1-arêtes doivent aller aux autres villes. Il y en a `h`, une avant chacune de nos 1-arêtes, et chacune en accueille deux. Chacune de ses 2-arêtes fournit au plus deux bouts.',
  },
  innerTitle: { en: 'Why edges were refused', fr: 'Pourquoi des arêtes ont été refusées' },
  inner: {
    en: 'Greedy stopped only when no 1-edge could join two paths. So every 1-edge touches a yellow city, inside a path, or else joins the two ends of one path.',
    fr: 'Le glouton ne s’est arrêté que quand aucune 1-arête ne pouvait plus relier deux chemins. Toute 1-arête touche donc une ville jaune, à l’intérieur d’un chemin, ou bien relie les deux bouts d’un même chemin.',
  },
  innerLabel: { en: 'inside a path', fr: 'à l’intérieur d’un chemin' },
  blameTitle: { en: 'Two for one', fr: 'Deux pour une' },
  blame: {
    en: 'The green tour has two edges at each yellow city. A path of `x` edges has `x − 1` such cities and one pair of ends, so it answers for fewer than `2 x` green 1-edges. There are `n − t` of those.',
    fr: 'La tournée verte a deux arêtes à chaque ville jaune. Un chemin de `x` arêtes a `x − 1` de ces villes et une paire de bouts : il répond donc de moins de `2 x` 1-arêtes vertes. Or il y en a `n − t`.',
  },
  treeWord: { en: 'tree', fr: 'arbre' },
  pairsWord: { en: 'pairs', fr: 'paires' },
  treeTitle: { en: 'The tree is cheap', fr: 'L’arbre est bon marché' },
  tree: {
    en: 'Drop one edge of the green tour, and what is left is a tree. Ours is the cheapest tree, so it costs no more.',
    fr: 'Ôtez une arête à la tournée verte : il reste un arbre. Le nôtre est le moins cher, et ne coûte donc pas plus.',
  },
  pairsTitle: { en: 'The pairs cost half', fr: 'Les paires coûtent moitié moins' },
  pairs: {
    en: 'Follow the green tour, but stop only at the odd cities. That costs no more, and its edges, taken in turn, are two ways to pair them off. The cheaper costs at most half, and ours is the cheapest of all.',
    fr: 'Suivez la tournée verte, en ne vous arrêtant qu’aux villes impaires. Cela ne coûte pas plus, et ses arêtes, prises une sur deux, donnent deux façons de les apparier. La moins chère coûte au plus la moitié, et la nôtre est la moins chère de toutes.',
  },
  oneWay: { en: 'one pairing', fr: 'un appariement' },
  otherWay: { en: 'the other', fr: 'l’autre' },
  walkTitle: { en: 'Add them up', fr: 'Le total' },
  walk: {
    en: 'The walk takes the tree and the pairs, and shortcuts add nothing.',
    fr: 'Le parcours prend l’arbre et les paires, et les raccourcis n’ajoutent rien.',
  },
  followTitle: { en: 'Follow the green tour', fr: 'Suivre la tournée verte' },
  follow: {
    en: 'Give both tours a direction. From each city where one of our 2-edges starts, take one step along the green tour. At least `j − t` of those steps are 1-edges, and all end at different cities.',
    fr: 'Orientons les deux tournées. De chaque ville d’où part une de nos 2-arêtes, faisons un pas le long de la tournée verte. Au moins `j − t` de ces pas sont des 1-arêtes, et tous mènent à des villes différentes.',
  },
  followLabel: {
    en: 'a green 1-edge, from the start of a 2-edge',
    fr: '1-arête verte, issue du début d’une 2-arête',
  },
  leavingTitle: { en: 'No exchange gains', fr: 'Aucun échange ne gagne' },
  leaving: {
    en: 'From each city so reached, our tour goes on by a 1-edge. Were it a 2-edge, we could trade those two 2-edges for the green 1-edge and one more edge, and gain.',
    fr: 'De chaque ville ainsi atteinte, notre tournée repart par une 1-arête. Si c’était une 2-arête, on échangerait ces deux 2-arêtes contre la 1-arête verte et une autre, et l’on y gagnerait.',
  },
  leavingLabel: { en: 'our next edge', fr: 'notre arête suivante' },
  sendTitle: { en: 'Send counters', fr: 'Envoyer des jetons' },
  send: {
    en: 'Along each of its green 1-edges, an end of one of our paths sends a plain counter, and a lone city sends two heavy ones. That is four for each path, less four at most for each green 2-edge: `c` in all.',
    fr: 'Le long de chacune de ses 1-arêtes vertes, un bout d’un de nos chemins envoie un jeton simple, et une ville seule deux jetons lourds. Cela fait quatre par chemin, moins quatre au plus par 2-arête verte : `c` en tout.',
  },
  plain: { en: 'one plain counter', fr: 'un jeton simple' },
  heavy: { en: 'two heavy counters', fr: 'deux jetons lourds' },
  countC: { en: 'counters', fr: 'jetons' },
  rulesTitle: { en: 'Where they cannot land', fr: 'Où ils ne peuvent tomber' },
  rules: {
    en: 'Call a city heavy if it holds heavy counters. An exchange would gain if two paths’ ends were joined by a 1-edge, if two neighbours were heavy, or if a counter lay between two heavy cities, or on an end beside one. So none of that happens.',
    fr: 'Disons qu’une ville est lourde si elle reçoit des jetons lourds. Un échange gagnerait si une 1-arête reliait les bouts de deux chemins, si deux voisines étaient lourdes, ou si un jeton tombait entre deux villes lourdes, ou sur un bout voisin de l’une. Rien de cela n’arrive donc.',
  },
  heavyCity: { en: 'heavy city', fr: 'ville lourde' },
  plainCity: { en: 'holds plain counters only', fr: 'ne reçoit que des jetons simples' },
  priceTitle: { en: 'Price them', fr: 'Leur donner un prix' },
  price: {
    en: 'Price a heavy counter at 5 and a plain one at 4. Add 4 for each path that has an edge, which makes up for the plain ones that it sends. By those rules, a path is worth at most 12 for each of its edges.',
    fr: 'Comptons 5 par jeton lourd et 4 par jeton simple. Ajoutons 4 par chemin qui a une arête, ce qui compense les jetons simples qu’il envoie. D’après ces règles, un chemin vaut au plus 12 par arête.',
  },
  worth: { en: 'worth', fr: 'valeur' },
  plusTitle: { en: 'Few heavy cities', fr: 'Peu de villes lourdes' },
  plus: {
    en: 'A heavy city can only be the middle of a path of two edges. Anywhere else, its lone city could take over half of the path, leaving fewer lone cities. So a path holds at most two counters for each of its edges.',
    fr: 'Une ville lourde ne peut être que le milieu d’un chemin de deux arêtes. Partout ailleurs, sa ville seule pourrait reprendre la moitié du chemin, et il resterait moins de villes seules. Un chemin reçoit donc au plus deux jetons par arête.',
  },
} satisfies Part;
