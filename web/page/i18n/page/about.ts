import type { Part } from '../table.ts';

export const about = {
  'about.problem': { en: 'The problem', fr: 'Le problème' },
  'about.problem.1': {
    en: 'A salesman must visit n cities once each and come home. Any two cities are at distance 1 or 2, so an instance is just a graph: the pairs at distance 1, or 1-edges. A tour costs n, plus 1 for each 2-edge that it takes.',
    fr: 'Un voyageur doit passer une fois par chacune de n villes, puis rentrer. Deux villes sont toujours à distance 1 ou 2 : une instance n’est donc qu’un graphe, celui des paires à distance 1, ou 1-arêtes. Un tour coûte n, plus 1 par 2-arête empruntée.',
  },
  'about.problem.2': {
    en: 'It costs exactly n only along a Hamiltonian cycle, so finding the best tour is NP-hard. But any tour is within twice the best, and the algorithms below prove much better ratios.',
    fr: 'Il ne coûte n que le long d’un cycle hamiltonien : trouver le meilleur tour est donc NP-difficile. Mais tout tour vaut au plus le double du meilleur, et les algorithmes qui suivent garantissent bien mieux.',
  },
  'about.cover': { en: 'Start from a cover', fr: 'Partir d’une couverture' },
  'about.cover.1': {
    en: 'Drop the demand for a single cycle. A cover is any set of separate cycles, of three cities or more, through all the cities. The cheapest one can be found quickly, from a largest 2-matching. A tour is itself a cover, so none costs less: that is the lower bound.',
    fr: 'Renonçons au cycle unique. Une couverture est un ensemble de cycles séparés, d’au moins trois villes, qui passent par toutes les villes. La moins chère se trouve vite, par un 2-couplage maximum. Un tour étant lui-même une couverture, aucun ne coûte moins : c’est le minorant.',
  },
  'about.cover.2': {
    en: 'A cycle is pure if it has only 1-edges. What remains is to sew the cycles into one, and to count what the sewing costs.',
    fr: 'Un cycle est pur s’il n’a que des 1-arêtes. Reste à coudre les cycles en un seul, et à compter ce que coûte la couture.',
  },
  'about.patch': { en: 'Algorithm 1: within 4/3', fr: 'Algorithme 1 : au plus 4/3' },
  'about.patch.1': {
    en: 'Join the cycles one by one: cut the growing tour and the next cycle, each at a 2-edge if it has one, and reconnect. A join can cost 2, but then it leaves 2-edges that make the next one cheaper. In all, the joins cost at most 1 for each cycle, and there are at most n/3 cycles.',
    fr: 'On raccorde les cycles un à un : on coupe le tour en construction et le cycle suivant, chacun à une 2-arête s’il en a, et on les relie. Un raccord peut coûter 2, mais il laisse alors des 2-arêtes qui allègent le suivant. En tout, les raccords coûtent au plus 1 par cycle, et il y a au plus n/3 cycles.',
  },
  'about.patch.formula': {
    en: 'tour ≤ cover + n/3 ≤ 4/3 · optimum',
    fr: 'tour ≤ couverture + n/3 ≤ 4/3 · optimum',
  },
  'about.match': { en: 'Algorithm 2: within 11/9', fr: 'Algorithme 2 : au plus 11/9' },
  'about.match.1': {
    en: 'Sewing along 1-edges is cheaper. First gather all the 2-edges, k of them, into one impure cycle, and let it absorb whatever it can for free. Then match as many pure cycles as possible to a neighbouring city of their own. The matches group the cycles into stars and chains of three.',
    fr: 'Coudre le long des 1-arêtes revient moins cher. On rassemble d’abord les k 2-arêtes dans un seul cycle impur, qui absorbe tout ce qu’il peut sans frais. Puis on couple le plus de cycles purs possible à une ville voisine qui leur soit propre. Ce couplage groupe les cycles en étoiles et en chaînes de trois.',
  },
  'about.match.2': {
    en: 'Two leaves of a star merge for 1, charged to six cities or more; one leaf for 1, charged to five; a chain for 2, charged to nine. No city is charged twice, so none pays over 2/9. One end of each 2-edge is never charged. The r pure cycles left isolated, with their s cities, pay 1 each.',
    fr: 'Deux feuilles d’une étoile fusionnent pour 1, payé par six villes au moins ; une feuille pour 1, payé par cinq ; une chaîne pour 2, payé par neuf. Aucune ville ne paie deux fois, donc aucune ne paie plus de 2/9. Un bout de chaque 2-arête ne paie jamais. Les r cycles purs restés isolés, avec leurs s villes, paient 1 chacun.',
  },
  'about.match.formula': {
    en: 'tour ≤ (n + k) + 2/9 · (n − s − k) + r',
    fr: 'tour ≤ (n + k) + 2/9 · (n − s − k) + r',
  },
  'about.why': { en: 'Why that is 11/9', fr: 'Pourquoi cela fait 11/9' },
  'about.why.1': {
    en: 'Say the best tour has t 2-edges, so that it costs n + t. The cover is no dearer, so k ≤ t. Now follow the best tour: it leaves every cycle somewhere, and where it does so by a 1-edge it matches that cycle to the city where it arrives. So a largest matching misses at most t pure cycles, and r ≤ t. Lastly, s ≥ 3r.',
    fr: 'Disons que le meilleur tour a t 2-arêtes, et coûte donc n + t. La couverture n’est pas plus chère : k ≤ t. Suivons ce meilleur tour : il quitte chaque cycle quelque part, et s’il le fait par une 1-arête, il couple ce cycle à la ville où il arrive. Un couplage maximum manque donc au plus t cycles purs : r ≤ t. Enfin, s ≥ 3r.',
  },
  'about.why.formula': {
    en: 'tour ≤ 11/9 · n + 7/9 · k + 1/3 · r ≤ 11/9 · (n + t)',
    fr: 'tour ≤ 11/9 · n + 7/9 · k + 1/3 · r ≤ 11/9 · (n + t)',
  },
  'about.free': { en: 'Algorithm 3: within 7/6', fr: 'Algorithme 3 : au plus 7/6' },
  'about.free.1': {
    en: 'Triangles set the price. From four cities on, a tour has no triangle, so the cheapest cover without pure triangles is a lower bound too. Run Algorithm 2 from it: a chain now has twelve cities, and no city pays over 1/6. Such a cover can be found in polynomial time, but by long methods; this page uses an exact search, which may take exponential time.',
    fr: 'Ce sont les triangles qui font le prix. À partir de quatre villes, un tour n’a pas de triangle : la couverture la moins chère sans triangle pur est donc aussi un minorant. Partons d’elle avec l’algorithme 2 : une chaîne a maintenant douze villes, et aucune ne paie plus de 1/6. Une telle couverture se trouve en temps polynomial, mais par de longues méthodes ; cette page emploie une recherche exacte, qui peut prendre un temps exponentiel.',
  },
  'about.free.formula': {
    en: 'tour ≤ 7/6 · n + 5/6 · k + 1/3 · r ≤ 7/6 · (n + t)',
    fr: 'tour ≤ 7/6 · n + 5/6 · k + 1/3 · r ≤ 7/6 · (n + t)',
  },
  'about.exact': { en: 'Finding the optimum', fr: 'Trouver l’optimum' },
  'about.exact.1': {
    en: 'Enumeration tries every order of the cities, and drops a path once it cannot win. The exact solver goes much further: local search lowers the tour while cutting planes raise the bound. The page calls a tour optimal only when the two meet.',
    fr: 'L’énumération essaie tous les ordres des villes, et abandonne un chemin dès qu’il ne peut plus gagner. Le solveur exact va bien plus loin : la recherche locale abaisse le tour pendant que des plans coupants relèvent le minorant. La page ne dit un tour optimal que lorsque les deux se rejoignent.',
  },
  'about.keys': { en: 'Keys', fr: 'Touches' },
  'about.keys.1': {
    en: 'Space plays and pauses. ← and →, or Page Up and Page Down, take one step. Home and End go to either end. [ and ] change the speed.',
    fr: 'Espace lance et suspend la lecture. ← et →, ou Page préc. et Page suiv., font un pas. Début et Fin vont aux deux bouts. [ et ] changent la vitesse.',
  },
  'about.sources': { en: 'Sources', fr: 'Sources' },
  'about.source.algorithms': {
    en: 'The three algorithms and their proofs.',
    fr: 'Les trois algorithmes et leurs preuves.',
  },
  'about.source.thesis': {
    en: 'The thesis that programmed and tested the first two, and left the third open.',
    fr: 'Le mémoire qui a programmé et testé les deux premiers, et laissé le troisième ouvert.',
  },
  'about.source.triangles': {
    en: 'Largest triangle-free 2-matchings in polynomial time.',
    fr: 'Les 2-couplages maximums sans triangle, en temps polynomial.',
  },
} satisfies Part;
