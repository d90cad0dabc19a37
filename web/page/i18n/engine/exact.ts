// The searches: Algorithm 3 and the exact solver.
import type { Patterns } from '../table.ts';

export const exact: Patterns = {
  'the time limit passed before the optimal cover was found':
    'la limite de temps a expiré avant que la couverture optimale soit trouvée',
  'the classes have more paths than the proof allows: the tour is valid, but has no guarantee':
    'les classes ont plus de chemins que la preuve n’en permet : la tournée est valide, mais sans garantie',
  'this algorithm builds its own cover: the greedy one is not used':
    'cet algorithme construit sa propre couverture : la gloutonne n’est pas utilisée',
  'this algorithm builds its own cover: the planted one has pure triangles':
    'cet algorithme construit sa propre couverture : la couverture plantée a des triangles purs',
  'the LP solver could not be loaded in time, so the bound may be weaker':
    'le solveur linéaire n’a pas pu être chargé à temps : le minorant peut être plus faible',
  'the subtour LP was not solved: it needs an LP solver, at most 200,000 edges and enough time':
    'la relaxation linéaire n’a pas été résolue : il y faut un solveur linéaire, 200 000 arêtes au plus et assez de temps',
  'the search broke off ({0}): this is the best that it had found':
    'la recherche s’est interrompue ({0}) : voici ce qu’elle avait trouvé de mieux',
  'the triangle-free 2-matching has {0} edges; it is proved only that none has more than {1}':
    'le 2-couplage sans triangle a {0} arêtes ; il est seulement prouvé qu’aucun n’en a plus de {1}',
};
