import type { Part } from '../table.ts';

export const colourTexts = {
  matchPhase: { en: 'Match', fr: 'Coupler' },
  colourPhase: { en: 'Colour', fr: 'Colorier' },
  ringCode: {
    en: 'If a class closes a ring, merge its cycles and start again',
    fr: 'Si une classe ferme un anneau, fusionner ses cycles et recommencer',
  },
  ringTitle: { en: 'A ring', fr: 'Un anneau' },
  ring: {
    en: 'On a first try, one colour ran through whole cycles and closed a ring of {size} cities. That is good news: the ring is one cycle in place of several, at no cost. Adopt it, and start again.',
    fr: 'Au premier essai, une couleur a traversé des cycles entiers et fermé un anneau de {size} villes. Bonne nouvelle : l’anneau fait un seul cycle au lieu de plusieurs, sans frais. On l’adopte, et l’on recommence.',
  },
  matchCode: {
    en: 'Pair off as many cities as possible by 1-edges',
    fr: 'Apparier le plus de villes possible par des 1-arêtes',
  },
  matchTitle: { en: 'A matching', fr: 'Un couplage' },
  match: {
    en: 'The cover’s 1-edges are one supply of cheap edges. For a second, pair off the cities by 1-edges, leaving as few as possible exposed: here {exposed}.',
    fr: 'Les 1-arêtes de la couverture sont une première réserve d’arêtes bon marché. Pour en avoir une seconde, apparions les villes par des 1-arêtes, en en laissant le moins possible à découvert : ici {exposed}.',
  },
  gadgets: {
    en: 'A short even cycle may not pair off all its cities among themselves: it covers some by half-edges, but must let one out.',
    fr: 'Un petit cycle pair n’a pas le droit d’apparier toutes ses villes entre elles : il en couvre par des demi-arêtes, mais doit en laisser sortir une.',
  },
  matched: { en: 'pair', fr: 'paire' },
  exposed: { en: 'exposed', fr: 'à découvert' },
  covered: { en: 'covered within its cycle', fr: 'couverte dans son cycle' },
  dissolveCode: {
    en: 'Open the short cycles that have too few ways out',
    fr: 'Ouvrir les petits cycles qui ont trop peu de sorties',
  },
  dissolveTitle: { en: 'Open short cycles', fr: 'Ouvrir les petits cycles' },
  dissolve: {
    en: 'Every colour will have to cut every cycle, but some short ones have too few pairs for that. Open them now: their {count} cities become fixed paths, which all the classes share.',
    fr: 'Chaque couleur devra couper chaque cycle, mais certains petits ont trop peu de paires pour cela. Ouvrons-les d’avance : leurs {count} villes deviennent des chemins fixes, communs à toutes les classes.',
  },
  fixed: { en: 'fixed path', fr: 'chemin fixe' },
  classCode: {
    en: 'Colour the pairs; each colour makes a class of paths',
    fr: 'Colorier les paires ; chaque couleur donne une classe de chemins',
  },
  classTitle: { en: 'A class', fr: 'Une classe' },
  rule: {
    en: 'Give each pair one of {colours} colours. A colour’s class takes its pairs, and makes room by dropping the cover’s next edge at each of their cities. No cycle survives.',
    fr: 'Donnons à chaque paire une couleur parmi {colours}. La classe d’une couleur prend ses paires, et leur fait place en ôtant, à chacune de leurs villes, l’arête suivante de la couverture. Aucun cycle ne subsiste.',
  },
  paths: {
    en: 'Class {number} has {paths} {paths|path|paths}, lone cities included.',
    fr: 'La classe {number} compte {paths} {paths|chemin|chemins}, villes seules comprises.',
  },
  brought: { en: 'brought in', fr: 'ajoutée' },
  dropped: { en: 'dropped', fr: 'ôtée' },
  panel: {
    en: 'Class {number}: {paths} {paths|path|paths}',
    fr: 'Classe {number} : {paths} {paths|chemin|chemins}',
  },
  chooseCode: {
    en: 'Keep the class with the fewest paths',
    fr: 'Garder la classe qui a le moins de chemins',
  },
  chooseTitle: { en: 'The best class', fr: 'La meilleure classe' },
  choose: {
    en: 'Class {number} has the fewest paths. Strung together, they make a tour that costs {cost}.',
    fr: 'La classe {number} a le moins de chemins. Mis bout à bout, ils font une tournée qui coûte {cost}.',
  },
  endsCode: {
    en: 'Join its paths by any 1-edge that fits',
    fr: 'Relier ses chemins par toute 1-arête qui convient',
  },
  endsTitle: { en: 'Join the ends', fr: 'Relier les bouts' },
  ends: {
    en: 'A class cuts more than it must. Joining the ends of its paths by 1-edges brings the cost down to {cost}.',
    fr: 'Une classe coupe plus que nécessaire. En reliant les bouts de ses chemins par des 1-arêtes, le coût descend à {cost}.',
  },
  unproved: {
    en: 'No guarantee: this run has not proved its tour to be within the ratio.',
    fr: 'Pas de garantie : cette exécution n’a pas prouvé que sa tournée respecte le rapport.',
  },
  countD: { en: 'exposed cities', fr: 'villes à découvert' },
  countP: { en: 'paths in the best class', fr: 'chemins de la meilleure classe' },
  exposedTitle: { en: 'Few are exposed', fr: 'Peu de villes à découvert' },
  exposedWhy: {
    en: 'The green 1-edges make `t` paths, or one cycle. Take every other edge along them: in one of the two ways to do so, at most `t` cities are exposed, or 1 on a cycle. The half-edges can imitate that, and our matching exposes the fewest.',
    fr: 'Les 1-arêtes vertes forment `t` chemins, ou un cycle. Prenons-y une arête sur deux : de l’une des deux façons, il reste au plus `t` villes à découvert, ou 1 sur un cycle. Les demi-arêtes savent imiter cela, et notre couplage est celui qui en laisse le moins.',
  },
  countTitle: { en: 'Count the paths', fr: 'Compter les chemins' },
  count: {
    en: 'Give each city 1 token, each exposed one 3 more, and each of the cover’s `k` paths {perPath}. A path in a class costs {price}. A pair adds one path to a scheme of colours, paid by its two cities; the other tokens pay for exposed cities, the cover’s paths and the fixed ones.',
    fr: 'Donnons 1 jeton à chaque ville, 3 de plus à celles qui sont à découvert, et {perPath} à chacun des `k` chemins de la couverture. Un chemin dans une classe en coûte {price}. Une paire ajoute un chemin à un jeu de couleurs, payé par ses deux villes ; les autres jetons paient les villes à découvert, les chemins de la couverture et les chemins fixes.',
  },
  allPaths: { en: 'all paths', fr: 'tous les chemins' },
  bestTitle: { en: 'The best is at most average', fr: 'La meilleure vaut au moins la moyenne' },
  best: {
    en: 'The class with the fewest paths, `p`, has no more than the average. Our tour costs at most `n + p`.',
    fr: 'La classe qui a le moins de chemins, `p`, n’en a pas plus que la moyenne. Notre tournée coûte au plus `n + p`.',
  },
  ratio: {
    en: 'Put `t` for `k` and for `d`: then `p` is at most `1/{ratio} n + {guarantee} t`. And `n + t` is the green tour’s cost.',
    fr: 'Remplaçons `k` et `d` par `t` : `p` vaut alors au plus `1/{ratio} n + {guarantee} t`. Or `n + t` est le coût de la tournée verte.',
  },
  rounding: {
    en: 'Here `t` is 0 but one city is exposed, so this count falls just short of the ratio.',
    fr: 'Ici `t` vaut 0 mais une ville est à découvert : ce décompte manque donc le rapport de peu.',
  },
  notCheapest: {
    en: 'The next line would put `t` for `k`, but this cover is not known to be a cheapest one.',
    fr: 'La ligne suivante remplacerait `k` par `t`, mais rien ne dit que cette couverture soit la moins chère.',
  },
  checkTitle: { en: 'What this run proves', fr: 'Ce que prouve cette exécution' },
  checked: {
    en: 'No tour costs under {bound}, by this run’s own bound, and ours is within `{guarantee}` of that.',
    fr: 'D’après le minorant de cette exécution, aucune tournée ne coûte moins de {bound}, et la nôtre n’en dépasse pas les `{guarantee}`.',
  },
  noteTitle: { en: 'Whose proof this is', fr: 'De qui est cette preuve' },
} satisfies Part;
