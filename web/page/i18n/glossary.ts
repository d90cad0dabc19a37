// The terms of the trade. `match` finds one in a text; of two that start at one place, the earlier here wins.
import type { Entry } from './table.ts';

export interface Term {
  name: Entry;
  match: Entry;
  meaning: Entry;
}

export const GLOSSARY: Term[] = [
  {
    name: { en: '1-edge', fr: '1-arête' },
    match: { en: '1-edges?', fr: '1-arêtes?' },
    meaning: {
      en: 'Two cities at distance 1. Each is drawn as a line.',
      fr: 'Deux villes à distance 1. Chacune est dessinée par un trait.',
    },
  },
  {
    name: { en: '2-edge', fr: '2-arête' },
    match: { en: '2-edges?', fr: '2-arêtes?' },
    meaning: {
      en: 'Two cities with no line between them, so at distance 2. It is drawn, dashed, only when it is used.',
      fr: 'Deux villes sans trait entre elles, donc à distance 2. On ne la dessine, en pointillé, que si elle sert.',
    },
  },
  {
    name: { en: '2-matching', fr: '2-couplage' },
    match: { en: '2-matchings?', fr: '2-couplages?' },
    meaning: {
      en: 'A choice of 1-edges with at most two at each city. A largest one gives the cheapest cover.',
      fr: 'Un choix de 1-arêtes, deux au plus par ville. Le plus grand donne la couverture la moins chère.',
    },
  },
  {
    name: { en: 'absorb', fr: 'absorber' },
    match: { en: 'absorbs?', fr: 'absorb(?:e|er|ption)' },
    meaning: {
      en: 'A cycle with a 2-edge takes in a whole pure cycle, at no cost, by a 1-edge from an end of that 2-edge.',
      fr: 'Un cycle qui a une 2-arête intègre sans frais tout un cycle pur, par une 1-arête issue d’un bout de cette 2-arête.',
    },
  },
  {
    name: { en: 'augmenting trail', fr: 'chaîne augmentante' },
    match: {
      en: '(?:augmenting |alternating )?trails?',
      fr: 'chaînes? (?:augmentante|alternée)s?',
    },
    meaning: {
      en: 'A walk along unchosen and chosen edges in turn. Swapping the two kinds along it gains one edge.',
      fr: 'Un parcours qui alterne arêtes libres et choisies. En les échangeant, on gagne une arête.',
    },
  },
  {
    name: { en: 'blossom', fr: 'fleur' },
    match: { en: 'blossoms?', fr: 'fleurs?' },
    meaning: {
      en: 'An odd loop met while searching for a trail. It can be walked either way round, so the search treats it as one point.',
      fr: 'Une boucle impaire rencontrée en cherchant une chaîne. On peut la parcourir dans les deux sens : la recherche en fait un seul point.',
    },
  },
  {
    name: { en: 'chain', fr: 'chaîne' },
    match: { en: 'chains?', fr: 'chaînes? de trois' },
    meaning: {
      en: 'Three cycles in a row, A → B → C, that merge into one for at most 2.',
      fr: 'Trois cycles à la file, A → B → C, qui fusionnent pour 2 au plus.',
    },
  },
  {
    name: { en: 'cover', fr: 'couverture' },
    match: { en: 'covers?', fr: 'couvertures?' },
    meaning: {
      en: 'Separate cycles, of three cities or more, that pass through every city once. A tour is a cover with one cycle.',
      fr: 'Des cycles séparés, d’au moins trois villes, qui passent une fois par chaque ville. Une tournée est une couverture à un seul cycle.',
    },
  },
  {
    name: { en: 'greedy', fr: 'glouton' },
    match: { en: 'greed(?:y|ily)', fr: 'glouton(?:ne|nement)?' },
    meaning: {
      en: 'Taking what looks best now, and never going back on it.',
      fr: 'Qui prend ce qui paraît le mieux sur le moment, sans jamais y revenir.',
    },
  },
  {
    name: { en: 'guarantee', fr: 'garantie' },
    match: { en: 'guarantees?', fr: 'garanties?' },
    meaning: {
      en: 'A ratio that an algorithm is proved never to exceed, on any instance.',
      fr: 'Un rapport dont on a prouvé que l’algorithme ne le dépasse sur aucune instance.',
    },
  },
  {
    name: { en: 'impure cycle', fr: 'cycle impur' },
    match: { en: 'impure', fr: 'impurs?' },
    meaning: {
      en: 'A cycle with at least one 2-edge.',
      fr: 'Un cycle qui a au moins une 2-arête.',
    },
  },
  {
    name: { en: 'instance', fr: 'instance' },
    match: { en: 'instances?', fr: 'instances?' },
    meaning: {
      en: 'One case of the problem: the cities, and which pairs are at distance 1.',
      fr: 'Un cas du problème : les villes, et les paires à distance 1.',
    },
  },
  {
    name: { en: 'isolated cycle', fr: 'cycle isolé' },
    match: { en: 'isolated', fr: 'isolés?' },
    meaning: {
      en: 'A cycle that is in no star and no chain. It is joined last, without the help of a 1-edge.',
      fr: 'Un cycle qui n’est dans aucune étoile ni aucune chaîne. On le raccorde en dernier, sans l’aide d’une 1-arête.',
    },
  },
  {
    name: { en: 'leaf', fr: 'feuille' },
    match: { en: 'leaf|(?<=two |its |the |[(])leaves', fr: 'feuilles?' },
    meaning: {
      en: 'In a star, a cycle that points at the centre.',
      fr: 'Dans une étoile, un cycle qui pointe vers le centre.',
    },
  },
  {
    name: { en: 'ledger', fr: 'comptes' },
    match: { en: 'ledger', fr: 'comptes' },
    meaning: {
      en: 'The proof’s accounts: what each step really cost, beside what the proof allows it.',
      fr: 'La comptabilité de la preuve : ce que chaque étape a coûté, en regard de ce que la preuve lui accorde.',
    },
  },
  {
    name: { en: 'lower bound', fr: 'minorant' },
    match: { en: 'lower bounds?', fr: 'minorants?' },
    meaning: {
      en: 'A cost that no tour can go below. A tour that reaches it is the best.',
      fr: 'Un coût sous lequel aucune tournée ne descend. Celle qui l’atteint est la meilleure.',
    },
  },
  {
    name: { en: 'matching', fr: 'couplage' },
    match: { en: 'matchings?', fr: 'couplages?' },
    meaning: {
      en: 'Arrows from cycles to cities of other cycles, along 1-edges: at most one from each cycle, and at most one to each city.',
      fr: 'Des flèches qui vont des cycles aux villes d’autres cycles, le long de 1-arêtes : une au plus par cycle, une au plus par ville.',
    },
  },
  {
    name: { en: 'merge', fr: 'fusion' },
    match: { en: 'merges?', fr: 'fusions?' },
    meaning: {
      en: 'Making one cycle of a star or a chain, along its 1-edges. Kind (a) slips in two leaves at once, (b) one leaf, and (c) is a chain.',
      fr: 'Faire un seul cycle d’une étoile ou d’une chaîne, par ses 1-arêtes. Le type (a) insère deux feuilles à la fois, (b) une seule, et (c) traite une chaîne.',
    },
  },
  {
    name: { en: 'normalised', fr: 'normalisé' },
    match: { en: 'normali[sz](?:ed|e)', fr: 'normalis(?:ée?|er)' },
    meaning: {
      en: 'With all the 2-edges gathered into one cycle, which has absorbed all that it can. That never adds cost.',
      fr: 'Où toutes les 2-arêtes sont réunies en un seul cycle, qui a absorbé tout ce qu’il pouvait. Cela ne coûte jamais rien.',
    },
  },
  {
    name: { en: 'NP-hard', fr: 'NP-difficile' },
    match: { en: 'NP-hard', fr: 'NP-difficile' },
    meaning: {
      en: 'As hard as thousands of problems for which nobody has found a method that is fast on every instance.',
      fr: 'Aussi dur que des milliers de problèmes pour lesquels personne n’a trouvé de méthode toujours rapide.',
    },
  },
  {
    name: { en: 'optimum', fr: 'optimum' },
    match: { en: 'optimum', fr: 'optimum' },
    meaning: { en: 'The cost of the best tour.', fr: 'Le coût de la meilleure tournée.' },
  },
  {
    name: { en: 'paying', fr: 'payer' },
    match: { en: 'pay(?:s|ing)?|set aside', fr: 'pa(?:ie|ient|yer)' },
    meaning: {
      en: 'The proof’s bookkeeping: a step’s extra cost is shared among some cities. If no city’s share is large, nor is the total.',
      fr: 'La comptabilité de la preuve : le surcoût d’une étape est réparti entre des villes. Si aucune part n’est grande, le total ne l’est pas non plus.',
    },
  },
  {
    name: { en: 'planted cover', fr: 'couverture plantée' },
    match: { en: 'planted', fr: '(?:plantée|imposée)s?' },
    meaning: {
      en: 'The cycles that the instance was built around, or came with.',
      fr: 'Les cycles autour desquels l’instance a été construite, ou fournis avec elle.',
    },
  },
  {
    name: { en: 'pure cycle', fr: 'cycle pur' },
    match: { en: 'pure', fr: 'purs?' },
    meaning: { en: 'A cycle made only of 1-edges.', fr: 'Un cycle fait uniquement de 1-arêtes.' },
  },
  {
    name: { en: 'ratio', fr: 'rapport' },
    match: { en: 'ratios?', fr: 'rapports?' },
    meaning: {
      en: 'A tour’s cost divided by the best tour’s. 1 is perfect.',
      fr: 'Le coût d’une tournée divisé par celui de la meilleure. À 1, on ne fait pas mieux.',
    },
  },
  {
    name: { en: 'star', fr: 'étoile' },
    match: { en: 'stars?', fr: 'étoiles?' },
    meaning: {
      en: 'One cycle, the centre, and the cycles that point at it, its leaves.',
      fr: 'Un cycle, le centre, et les cycles qui pointent vers lui, ses feuilles.',
    },
  },
  {
    name: { en: 'subtour LP', fr: 'programme linéaire' },
    match: { en: '(?:subtour )?LP', fr: 'programme linéaire|PL' },
    meaning: {
      en: 'The problem relaxed, so that an edge may be used in part. Its best value is a lower bound.',
      fr: 'Le problème assoupli, où une arête peut servir en partie. Sa meilleure valeur est un minorant.',
    },
  },
  {
    name: { en: 'ties', fr: 'ex æquo' },
    match: { en: 'ties', fr: 'ex æquo' },
    meaning: {
      en: 'Choices that the algorithm leaves open. The guarantee holds whichever is taken, but the tour may change.',
      fr: 'Les choix que l’algorithme laisse libres. La garantie tient dans tous les cas, mais la tournée peut changer.',
    },
  },
];
