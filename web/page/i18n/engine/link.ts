import type { Patterns } from '../table.ts';

export const link: Patterns = {
  'the link names no instance (no “family” or “graph”): it may be cut off':
    'le lien ne désigne aucune instance (ni « family » ni « graph ») : il est peut-être tronqué',
  'the link names two instances: keep “family” or “graph”':
    'le lien désigne deux instances : gardez « family » ou « graph »',
  'this instance is too large to draw': 'cette instance est trop grande pour être dessinée',
  'a set has 1 to {0} exercises, such as cost1,cover2, and not “{1}”':
    'une série a de 1 à {0} exercices, comme cost1,cover2, et non « {1} »',
  'a handout or slides hold at most {0} steps, and this run has {1}':
    'un polycopié ou des diapositives tiennent {0} étapes au plus, et ce calcul en a {1}',
  'ignored the unknown key “{0}”': 'la clé inconnue « {0} » a été ignorée',
  'this instance was too large for a link: open its file instead':
    'cette instance était trop grande pour un lien : ouvrez plutôt son fichier',
  'the data in this link is cut off or damaged: ask for it again':
    'les données de ce lien sont tronquées ou abîmées : redemandez-le',
  'the data in this link needs a newer release of tsp12':
    'les données de ce lien demandent une version plus récente de tsp12',
  'the data in this link unpacks past the limit of 256 MiB':
    'une fois décompressées, les données de ce lien dépassent la limite de 256 Mio',
  'loop must be two steps such as 2-7, not “{0}”':
    'loop doit donner deux étapes, comme 2-7, et non « {0} »',
  'step must be a whole number from 0, or null for the result':
    'step doit être un entier positif ou nul, ou null pour le résultat',
  'link must be a recipe or a link, as text': 'link doit être une recette ou un lien, en texte',
  'unknown message “{0}”': 'message « {0} » inconnu',
};
