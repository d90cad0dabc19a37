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
    en: 'The plan: deal cheap edges into a few sets of paths, and keep the set with the fewest, since each path ends in a 2-edge. The cover supplies some. For more, pair off the cities by 1-edges, leaving as few as possible exposed: here {exposed}.',
    fr: 'Le plan : répartir des arêtes bon marché en quelques familles de chemins, et garder celle qui en a le moins, car chacun finit par une 2-arête. La couverture en fournit. Pour en avoir d’autres, apparions les villes par des 1-arêtes, en en laissant le moins possible à découvert : ici {exposed}.',
  },
  gadgets: {
    en: 'The purple cities count as paired inside their own short cycle, which must let one city out.',
    fr: 'Les villes violettes comptent comme appariées dans leur petit cycle, qui doit laisser sortir une ville.',
  },
  matched: { en: 'pair', fr: 'paire' },
  exposed: { en: 'exposed', fr: 'à découvert' },
  covered: { en: 'paired inside its cycle', fr: 'appariée dans son cycle' },
  dissolveCode: {
    en: 'Open the short cycles that have too few ways out',
    fr: 'Ouvrir les petits cycles qui ont trop peu de sorties',
  },
  dissolveTitle: { en: 'Open short cycles', fr: 'Ouvrir les petits cycles' },
  dissolve: {
    en: 'Each set must be paths, so each will have to cut every cycle, and it cuts where it takes a pair. Some short cycles have too few pairs for that. Open them now: their {count} cities become fixed paths, which all the sets share.',
    fr: 'Chaque famille doit être faite de chemins, donc couper chaque cycle, et elle coupe là où elle prend une paire. Certains petits cycles ont trop peu de paires pour cela. Ouvrons-les d’avance : leurs {count} villes deviennent des chemins fixes, communs à toutes les familles.',
  },
  fixed: { en: 'fixed path', fr: 'chemin fixe' },
  classCode: {
    en: 'Colour the pairs; each colour makes a class of paths',
    fr: 'Colorier les paires ; chaque couleur donne une classe de chemins',
  },
  classTitle: { en: 'A class', fr: 'Une classe' },
  rule: {
    en: 'Give the cities {colours} colours, the same at both ends of a pair. A colour’s set, or class, drops the cover’s next edge at each city of that colour, and takes their pairs. No cycle survives.',
    fr: 'Donnons aux villes {colours} couleurs, la même aux deux bouts d’une paire. La famille d’une couleur, sa classe, ôte l’arête suivante de la couverture à chaque ville de cette couleur, et prend leurs paires. Aucun cycle ne subsiste.',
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
    en: 'The green 1-edges make `t` paths, or one cycle. Take every other edge along them: in one of the two ways to do so, at most `t` cities are left unpaired, or 1 on a cycle. Our pairing leaves no more exposed than that one.',
    fr: 'Les 1-arêtes vertes forment `t` chemins, ou un cycle. Prenons-y une arête sur deux : de l’une des deux façons, il reste au plus `t` villes sans partenaire, ou 1 sur un cycle. Notre appariement n’en laisse pas davantage à découvert.',
  },
  countTitle: { en: 'Count the paths', fr: 'Compter les chemins' },
  count: {
    en: 'Every cut makes a path. A pair cuts twice in its class and rejoins once: one path for two cities. An exposed city cuts and rejoins nothing, and each of the cover’s `k` 2-edges is a gap in every class. A long case analysis does the same for the short cycles; the run checks the total.',
    fr: 'Chaque coupure fait un chemin. Une paire coupe deux fois dans sa classe et recolle une fois : un chemin pour deux villes. Une ville à découvert coupe sans rien recoller, et chacune des `k` 2-arêtes de la couverture est un trou dans toutes les classes. Une longue étude de cas en fait autant pour les petits cycles ; l’exécution vérifie le total.',
  },
  allPaths: { en: 'all paths', fr: 'tous les chemins' },
  bestTitle: { en: 'The best is at most average', fr: 'La meilleure vaut au moins la moyenne' },
  best: {
    en: 'The class with the fewest paths, `p`, has no more than the average. Our tour costs at most `n + p`.',
    fr: 'La classe qui a le moins de chemins, `p`, n’en a pas plus que la moyenne. Notre tournée coûte au plus `n + p`.',
  },
  ratio: {
    en: 'Here neither `k` nor `d` is more than `t` (only with `t = 0` could `d` be). So `p` is at most `1/{ratio} n + {guarantee} t`. And `n + t` is the green tour’s cost.',
    fr: 'Ici ni `k` ni `d` ne dépasse `t` (`d` ne le pourrait qu’avec `t = 0`). Donc `p` vaut au plus `1/{ratio} n + {guarantee} t`. Or `n + t` est le coût de la tournée verte.',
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
  note: {
    en: 'Our own reconstruction, after Adamaszek, Mnich and Paluch: not their algorithm, and not refereed. So each run checks its own ratio.',
    fr: 'Notre propre reconstitution, d’après Adamaszek, Mnich et Paluch : ce n’est pas leur algorithme, et elle n’a pas été relue par des pairs. Chaque exécution vérifie donc son propre rapport.',
  },
  hanging: {
    en: 'A pair that holds a fixed path is special: it goes into any class that cuts on either side of its city.',
    fr: 'La paire qui retient un chemin fixe fait exception : elle entre dans toute classe qui coupe d’un côté ou de l’autre de sa ville.',
  },
  coloured: { en: 'has this colour', fr: 'a cette couleur' },
} satisfies Part;
