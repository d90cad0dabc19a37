import type { Part } from '../table.ts';

export const coverTexts = {
  choosePhase: { en: 'Choose', fr: 'Choisir' },
  growPhase: { en: 'Improve', fr: 'Améliorer' },
  closePhase: { en: 'Close', fr: 'Refermer' },
  whyPhase: { en: 'Why no better', fr: 'Pourquoi pas mieux' },
  givenPhase: { en: 'Given', fr: 'Donnée' },
  triesPhase: { en: 'Tries', fr: 'Essais' },
  comparePhase: { en: 'Compare', fr: 'Comparer' },
  aimTitle: { en: 'An easier problem', fr: 'Un problème plus facile' },
  aim: {
    en: 'One cycle through all {n} cities is hard to find, so first allow several: a cover. To make it cheap, choose as many 1-edges as possible, with at most two at each city. Such a choice is a 2-matching.',
    fr: 'Un seul cycle par les {n} villes est difficile à trouver ; autorisons-en d’abord plusieurs : une couverture. Pour qu’elle coûte peu, on choisit le plus de 1-arêtes possible, deux au plus par ville. Un tel choix est un 2-couplage.',
  },
  safeTitle: { en: 'Safe choices', fr: 'Choix sans risque' },
  safe: {
    en: 'A city with no more edges left than it has room for loses nothing by taking them all. That gives {count} {count|edge|edges}.',
    fr: 'Une ville qui n’a pas plus d’arêtes libres que de places ne perd rien à les prendre toutes. Cela en fait {count}.',
  },
  guessTitle: { en: 'Greedy choices', fr: 'Choix gloutons' },
  guess: {
    en: 'Where there is a real choice, take the edge to the neighbour with the fewest to spare. That gives {count} more, {size} in all.',
    fr: 'Quand il faut vraiment choisir, on prend l’arête vers la voisine la moins bien pourvue. Cela en ajoute {count}, soit {size} en tout.',
  },
  noTrail: {
    en: 'No exchange of edges can add to that.',
    fr: 'Aucun échange d’arêtes ne peut faire mieux.',
  },
  trailTitle: { en: 'An augmenting trail', fr: 'Une chaîne augmentante' },
  trail: {
    en: 'Cities {from} and {to} both have room. This trail between them runs along an unchosen edge, then a chosen one, and so on, and ends on an unchosen one.',
    fr: 'Les villes {from} et {to} ont toutes deux de la place. Cette chaîne les relie par une arête libre, puis une arête choisie, et ainsi de suite, et finit sur une arête libre.',
  },
  loop: {
    en: 'City {from} has room for two edges. This trail leaves it and comes back, along an unchosen edge, then a chosen one, and so on.',
    fr: 'La ville {from} a deux places libres. Cette chaîne en part et y revient, par une arête libre, puis une arête choisie, et ainsi de suite.',
  },
  blossom: {
    en: 'The search met a blossom: this odd cycle, which a trail may go round either way.',
    fr: 'La recherche a rencontré une fleur : ce cycle impair, qu’une chaîne peut parcourir dans les deux sens.',
  },
  flipTitle: { en: 'Flip it', fr: 'On l’inverse' },
  flip: {
    en: 'Swap chosen and unchosen along the trail: {added} in, {removed} out. Cities on the way keep their count, and the 2-matching grows to {size}.',
    fr: 'On échange arêtes libres et choisies le long de la chaîne : {added} en plus, {removed} en moins. Les villes traversées gardent leur compte, et le 2-couplage passe à {size}.',
  },
  moreTitle: { en: 'More trails', fr: 'D’autres chaînes' },
  more: {
    en: '{count} more {count|trail is|trails are} flipped in the same way, and the 2-matching grows to {size}.',
    fr: 'On inverse de même {count} {count|autre chaîne|autres chaînes}, et le 2-couplage passe à {size}.',
  },
  pathsTitle: { en: 'Cycles and paths', fr: 'Cycles et chemins' },
  paths: {
    en: 'The {size} chosen edges form closed cycles, and `k` open {k|path|paths}; a lone city counts as a path.',
    fr: 'Les {size} arêtes choisies forment des cycles fermés, et `k` {k|chemin ouvert|chemins ouverts} ; une ville seule compte pour un chemin.',
  },
  closeTitle: { en: 'The cheapest cover', fr: 'La couverture la moins chère' },
  close: {
    en: 'Chain the paths into one more cycle, by 2-edges. It is called impure, and the others pure. The cover costs {cost}.',
    fr: 'On enchaîne les chemins par des 2-arêtes en un cycle de plus, dit impur ; les autres sont purs. La couverture coûte {cost}.',
  },
  splice: {
    en: 'What is left over is too short to make a cycle, so it is spliced into another, by 2-edges. The cover costs {cost}.',
    fr: 'Ce qui reste est trop court pour faire un cycle : on l’insère dans un autre, par des 2-arêtes. La couverture coûte {cost}.',
  },
  full: {
    en: 'Every city has its two 1-edges, so they already form a cover, of cost {n}. Any cover has {n} edges, so none costs less; and nor does any tour, which is a cover too.',
    fr: 'Chaque ville a ses deux 1-arêtes : elles forment déjà une couverture, de coût {n}. Toute couverture ayant {n} arêtes, aucune ne coûte moins ; aucune tournée non plus, puisque c’en est une.',
  },
  hubsTitle: { en: 'Count at the hubs', fr: 'Compter aux carrefours' },
  insideTitle: { en: 'Count the dead ends', fr: 'Compter les impasses' },
  groupsTitle: { en: 'Count the rest', fr: 'Compter le reste' },
  groups: {
    en: 'Now count the ends of chosen lines. A city of an outlined group has room for two, and each line from the group to a yellow city has one more. A line has two ends: halve the total, and round down.',
    fr: 'Comptons maintenant les bouts des traits choisis. Une ville d’un groupe entouré en accueille deux, et chaque trait du groupe vers une ville jaune en apporte un de plus. Un trait a deux bouts : on divise le total par deux, en arrondissant par défaut.',
  },
  sumTitle: { en: 'A lower bound', fr: 'Un minorant' },
  cutOff: {
    en: 'The leftover cities are cut off from the rest, which costs one more.',
    fr: 'Les villes restantes sont coupées des autres, ce qui coûte 1 de plus.',
  },
  edges: { en: 'edges', fr: 'arêtes' },
  atHubs: { en: 'at the hubs', fr: 'aux carrefours' },
  atSpare: { en: 'lines between yellow cities', fr: 'traits entre villes jaunes' },
  atGroups: { en: 'in the groups', fr: 'dans les groupes' },
  givenTitle: { en: 'A given cover', fr: 'Une couverture donnée' },
  given: {
    en: 'This cover came with the instance. It has {count} {count|cycle|cycles} and costs {cost}. Is it the cheapest? To find out, the solver builds one from nothing.',
    fr: 'Cette couverture est fournie avec l’instance. Elle a {count} {count|cycle|cycles} et coûte {cost}. Est-ce la moins chère ? Pour le savoir, le solveur en construit une à partir de rien.',
  },
  asCheap: {
    en: 'Here is a cheapest cover, to compare. It costs {cheapest} too, so ours is as cheap as any.',
    fr: 'Voici, pour comparer, une couverture de coût minimum. Elle coûte aussi {cheapest} : la nôtre vaut donc la meilleure.',
  },
  dearer: {
    en: 'Here is a cheapest cover, to compare. It costs {cheapest}, against our {cost}.',
    fr: 'Voici, pour comparer, une couverture de coût minimum. Elle coûte {cheapest}, contre {cost} pour la nôtre.',
  },
  noGuarantee: { en: 'So this run has no guarantee.', fr: 'Ce calcul n’a donc pas de garantie.' },
  pickTitle: { en: 'Random picks', fr: 'Tirages au hasard' },
  pick: {
    en: 'The 1995 program did not search for the cheapest cover. It picked 1-edges at random, numbered here, skipping any that would give a city a third.',
    fr: 'Le programme de 1995 ne cherchait pas la couverture la moins chère. Il tirait des 1-arêtes au hasard, numérotées ici, en sautant celles qui en donneraient trois à une ville.',
  },
  picked: {
    en: 'After {count} picks no 1-edge fits any more. A pick is never taken back.',
    fr: 'Après {count} tirages, plus aucune 1-arête ne convient. On ne revient jamais sur un tirage.',
  },
  tryTitle: { en: 'A try', fr: 'Un essai' },
  firstTry: {
    en: 'The cities that still have room are paired at random by 2-edges. This first cover costs {cost}.',
    fr: 'Les villes qui ont encore de la place sont reliées au hasard par des 2-arêtes. Cette première couverture coûte {cost}.',
  },
  nextTry: {
    en: 'Start afresh: try {number} of 5 costs {cost}.',
    fr: 'On repart de zéro : l’essai {number} sur 5 coûte {cost}.',
  },
  deadTitle: { en: 'A dead end', fr: 'Une impasse' },
  dead: {
    en: 'The last cities with room cannot be paired, so the program starts again. That happens {count} {count|time|times} in this run.',
    fr: 'Les dernières villes ayant de la place ne peuvent être reliées : le programme recommence. Cela arrive {count} fois dans ce calcul.',
  },
  keepTitle: { en: 'Keep the best', fr: 'Garder la meilleure' },
  keep: {
    en: 'The five covers cost {costs}. The run starts from the best, at {cost}.',
    fr: 'Les cinq couvertures coûtent {costs}. Le calcul part de la meilleure, à {cost}.',
  },
  room: { en: 'has room', fr: 'a de la place' },
  unchosen: { en: 'unchosen, to take', fr: 'libre, à prendre' },
  chosen: { en: 'chosen, to drop', fr: 'choisie, à rendre' },
  blossomLabel: { en: 'blossom', fr: 'fleur' },
  path: { en: 'path', fr: 'chemin' },
  hub: { en: 'hub: 2 at most', fr: 'carrefour : 2 au plus' },
  spare: { en: 'short of neighbours', fr: 'manque de voisines' },
  group: {
    en: 'group, with the most lines that it can take',
    fr: 'groupe, et le plus de traits qu’il puisse prendre',
  },
  pathsCount: { en: 'paths, and so 2-edges', fr: 'chemins, donc 2-arêtes' },
  question: {
    en: 'Could any cover take more than these {size} 1-edges? Count them by where they lie.',
    fr: 'Une couverture pourrait-elle prendre plus que ces {size} 1-arêtes ? Comptons-les selon leur place.',
  },
  hubs: {
    en: 'A purple city holds at most two, however many it has on offer.',
    fr: 'Une ville violette en porte deux au plus, quel que soit le choix offert.',
  },
  sum: {
    en: 'Every 1-edge falls in one of those counts, so no cover takes more than {size}. A cover has {n} edges, so at least {k} {k|is a 2-edge|are 2-edges}. A tour is a cover too: none costs under {bound}.',
    fr: 'Toute 1-arête entre dans l’un de ces comptes : aucune couverture n’en prend plus de {size}. Sur ses {n} arêtes, il y a donc au moins {k} {k|2-arête|2-arêtes}. Une tournée est une couverture : aucune ne coûte moins de {bound}.',
  },
  inside: {
    en: 'The yellow cities are short of neighbours. The whole graph has {count} {count|edge|edges} that {count|joins|join} two of them, so no cover takes more.',
    fr: 'Les villes jaunes manquent de voisines. Le graphe entier a {count} {count|arête|arêtes} entre deux d’entre elles : aucune couverture n’en prend plus.',
  },
} satisfies Part;
