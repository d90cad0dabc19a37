import type { Part } from '../table.ts';

export const exerciseTexts = {
  costName: { en: 'Cost a tour', fr: 'Chiffrer une tournée' },
  cost: {
    en: 'The blue band is a tour. A hop along a grey line costs 1, and any other hop 2. Mark the hops that cost 2, and give the tour’s cost.',
    fr: 'La bande bleue est une tournée. Un trajet le long d’un trait gris coûte 1, tout autre 2. Marquez les trajets qui coûtent 2, et donnez le coût de la tournée.',
  },
  costHint: {
    en: 'Look for stretches of the band with no grey line inside.',
    fr: 'Cherchez les bouts de bande sans trait gris à l’intérieur.',
  },
  costHint2: {
    en: 'A tour has as many hops as there are cities.',
    fr: 'Une tournée a autant de trajets que de villes.',
  },
  coverName: { en: 'Find a cheapest cover', fr: 'Trouver une couverture minimum' },
  cover: {
    en: 'Draw separate cycles through all the cities, as cheaply as you can. Every city gets exactly two edges, and any two cities may be joined.',
    fr: 'Tracez des cycles séparés passant par toutes les villes, au moindre coût. Chaque ville reçoit exactement deux arêtes, et l’on peut relier deux villes quelconques.',
  },
  coverHint: {
    en: 'Start with the cities that have only one or two lines: they have no choice.',
    fr: 'Commencez par les villes qui n’ont qu’un ou deux traits : elles n’ont pas le choix.',
  },
  coverHint2: {
    en: 'The cheapest cover costs {target}. Several small cycles are fine.',
    fr: 'La couverture la moins chère coûte {target}. Plusieurs petits cycles font l’affaire.',
  },
  augmentName: { en: 'Augment a 2-matching', fr: 'Augmenter un 2-couplage' },
  augment: {
    en: 'The blue edges are chosen, at most two at each city. Find a trail that takes unchosen and chosen edges in turn, so that flipping it gains one edge.',
    fr: 'Les arêtes bleues sont choisies, deux au plus par ville. Trouvez une chaîne qui alterne arêtes libres et choisies, et dont l’inversion fait gagner une arête.',
  },
  augmentHint: {
    en: 'It starts and ends at cities with room, each time by an unchosen edge.',
    fr: 'Elle part d’une ville qui a de la place et finit de même, chaque fois par une arête libre.',
  },
  augmentHint2: {
    en: 'It may pass through a city twice, but never along an edge twice.',
    fr: 'Elle peut passer deux fois par une ville, jamais deux fois par une arête.',
  },
  joinName: { en: 'Join two cycles', fr: 'Raccorder deux cycles' },
  join: {
    en: 'Cut one edge of each cycle. The four loose ends are then reconnected into one cycle. Where should you cut, for the cheapest result?',
    fr: 'Coupez une arête de chaque cycle. Les quatre bouts sont ensuite raccordés en un seul cycle. Où couper pour que le résultat coûte le moins ?',
  },
  joinHint: {
    en: 'Cutting a 2-edge saves 2, and cutting a 1-edge only 1.',
    fr: 'Couper une 2-arête épargne 2, couper une 1-arête seulement 1.',
  },
  joinHint2: {
    en: 'If a grey line runs between the cycles, cut next to its two ends: it can then be one of the new edges.',
    fr: 'Si un trait gris relie les deux cycles, coupez à ses deux bouts : il peut alors servir de nouvelle arête.',
  },
  matchingName: { en: 'Build the matching', fr: 'Construire le couplage' },
  matching: {
    en: 'Give as many cycles as you can an arrow along a purple line, to a city of another cycle. A cycle sends one arrow at most, and a city receives one at most.',
    fr: 'Donnez au plus grand nombre de cycles une flèche, le long d’un trait violet, vers une ville d’un autre cycle. Un cycle envoie une flèche au plus, et une ville en reçoit une au plus.',
  },
  matchingHint: {
    en: 'Serve first the cycles that have only one way out. A line can be used in both directions.',
    fr: 'Servez d’abord les cycles qui n’ont qu’une sortie. Un trait peut servir dans les deux sens.',
  },
  matchingHint2: { en: '{target} cycles can be matched.', fr: 'On peut coupler {target} cycles.' },
  splitName: { en: 'Split into stars and chains', fr: 'Découper en étoiles et chaînes' },
  split: {
    en: 'Keep some of the arrows, so that the cycles fall into stars (one or more cycles pointing at one centre) and chains of three (A → B → C). No cycle that has an arrow may be left alone.',
    fr: 'Gardez certaines flèches, pour que les cycles se répartissent en étoiles (un ou plusieurs cycles pointant vers un centre) et en chaînes de trois (A → B → C). Aucun cycle muni d’une flèche ne doit rester seul.',
  },
  splitHint: {
    en: 'A cycle that nothing points at must keep its arrow. Its target is then a centre, and drops its own.',
    fr: 'Un cycle vers lequel rien ne pointe doit garder sa flèche. Sa cible devient un centre, et renonce à la sienne.',
  },
  splitHint2: {
    en: 'Pair off what is left. If a ring of arrows is odd, make one chain of three.',
    fr: 'Appariez ce qui reste. Si un circuit de flèches est impair, faites une chaîne de trois.',
  },
  mergeName: { en: 'Merge, and say who pays', fr: 'Fusionner, et dire qui paie' },
  merge: {
    en: 'Turn these cycles into one that takes every purple link, and costs at most {target} more. Then choose the cities that pay for it.',
    fr: 'Faites de ces cycles un seul, qui prenne chaque lien violet et coûte au plus {target} de plus. Choisissez ensuite les villes qui paient.',
  },
  mergeHint: {
    en: 'Add each link. Remove an edge at each city that now has three, then join the loose ends.',
    fr: 'Ajoutez chaque lien. Retirez une arête à chaque ville qui en a trois, puis reliez les bouts libres.',
  },
  mergeHint2: {
    en: 'One leaf pays together with the two cities that it slips between. Two leaves on neighbouring cities pay by themselves. In a chain, everybody pays.',
    fr: 'Une feuille seule paie avec les deux villes entre lesquelles elle se glisse. Deux feuilles tenant à des villes voisines paient à elles seules. Dans une chaîne, tout le monde paie.',
  },
  tourName: { en: 'Find the best tour', fr: 'Trouver la meilleure tournée' },
  tour: {
    en: 'Visit every city once, as cheaply as you can. A hop along a line costs 1, and any other hop 2. The tour returns home by itself.',
    fr: 'Passez une fois par chaque ville, au moindre coût. Un trajet le long d’un trait coûte 1, tout autre 2. La tournée rentre d’elle-même au départ.',
  },
  tourHint: {
    en: 'Use both lines of a city that has only two. A city with one line needs a hop of 2.',
    fr: 'Prenez les deux traits d’une ville qui n’en a que deux. Une ville à un seul trait impose un trajet à 2.',
  },
  tourHint2: { en: 'The best tour costs {target}.', fr: 'La meilleure tournée coûte {target}.' },
  spoilName: { en: 'Make an algorithm do badly', fr: 'Mettre un algorithme en défaut' },
  spoil: {
    en: 'Algorithm {algorithm} will start from these cycles. Add 1-edges so that its tour costs at least {target} more than the best tour.',
    fr: 'L’algorithme {algorithm} partira de ces cycles. Ajoutez des 1-arêtes pour que sa tournée coûte au moins {target} de plus que la meilleure.',
  },
  spoilHint: {
    en: 'First make the best tour cheap: link the cycles in a ring, entering and leaving each at neighbouring cities.',
    fr: 'Rendez d’abord la meilleure tournée bon marché : reliez les cycles en anneau, en entrant et en sortant de chacun par des villes voisines.',
  },
  spoilHint2: {
    en: 'Check, and see where the algorithm cuts. Move your edges away from there.',
    fr: 'Vérifiez, et regardez où l’algorithme coupe. Placez vos arêtes ailleurs.',
  },
  howPairs: {
    en: 'Click an edge, or its two cities, to switch it.',
    fr: 'Cliquez sur une arête, ou sur ses deux villes, pour la prendre ou la rendre.',
  },
  howLinks: {
    en: 'Click a city, then the city to point at. A line may carry an arrow each way.',
    fr: 'Cliquez sur une ville, puis sur celle à viser. Un trait peut porter une flèche dans chaque sens.',
  },
  howPath: {
    en: 'Click the cities in order. Click the last one again to step back.',
    fr: 'Cliquez sur les villes dans l’ordre. Cliquez de nouveau sur la dernière pour reculer.',
  },
  howCities: {
    en: 'Click a city to choose it, or to drop it.',
    fr: 'Cliquez sur une ville pour la choisir, ou l’écarter.',
  },
  howCycles: {
    en: 'Click a cycle or its arrow to keep it, or to drop it.',
    fr: 'Cliquez sur un cycle ou sur sa flèche pour la garder, ou l’écarter.',
  },
  modes: { en: 'What to change', fr: 'Que modifier' },
  edgesMode: { en: 'Edges', fr: 'Arêtes' },
  payersMode: { en: 'Who pays', fr: 'Qui paie' },
  theTour: { en: 'the tour', fr: 'la tournée' },
  costsTwo: { en: 'marked as costing 2', fr: 'marqué à 2' },
  yourTrail: { en: 'your trail', fr: 'votre chaîne' },
  room: { en: 'has room', fr: 'a de la place' },
  link: { en: 'link', fr: 'lien' },
  yourArrow: { en: 'your arrow', fr: 'votre flèche' },
  kept: { en: 'arrow kept', fr: 'flèche gardée' },
  dropped: { en: 'arrow not kept', fr: 'flèche écartée' },
  pays: { en: 'pays', fr: 'paie' },
  yourEdge: { en: 'your 1-edge', fr: 'votre 1-arête' },
  cut: { en: 'cut', fr: 'coupée' },
  hintLabel: { en: 'hint', fr: 'indice' },
  drawnHint: {
    en: 'The yellow mark is part of one right answer.',
    fr: 'La marque jaune fait partie d’une bonne réponse.',
  },
  check: { en: 'Check', fr: 'Vérifier' },
  hint: { en: 'Hint', fr: 'Indice' },
  model: { en: 'Show the answer', fr: 'Voir la réponse' },
  modelAgain: { en: 'Watch a model answer', fr: 'Voir un corrigé' },
  mine: { en: 'Back to my answer', fr: 'Revenir à ma réponse' },
  clear: { en: 'Start again', fr: 'Recommencer' },
  right: { en: 'Right.', fr: 'C’est juste.' },
  wrong: { en: 'Not yet.', fr: 'Pas encore.' },
  modelIs: { en: 'A model answer.', fr: 'Un corrigé.' },
  costField: { en: 'Cost of the tour', fr: 'Coût de la tournée' },
  buttons: { en: 'Answer with the keyboard', fr: 'Répondre au clavier' },
  linesText: { en: 'The lines: {list}.', fr: 'Les traits : {list}.' },
  givenText: { en: 'Given: {list}.', fr: 'Données : {list}.' },
  cyclesText: { en: 'The cycles: {list}.', fr: 'Les cycles : {list}.' },
  answerText: { en: 'Your answer: {list}.', fr: 'Votre réponse : {list}.' },
  pending: {
    en: 'City {city} is picked. Now pick another.',
    fr: 'La ville {city} est choisie. Choisissez-en une autre.',
  },
  soFar: { en: 'Cost so far: {cost}.', fr: 'Coût jusqu’ici : {cost}.' },
} satisfies Part;
