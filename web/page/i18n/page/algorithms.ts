import type { Part } from '../table.ts';

export const algorithms = {
  'algorithm.patch': { en: 'Algorithm 1', fr: 'Algorithme 1' },
  'gist.patch': { en: 'patch, 4/3', fr: 'raccords, 4/3' },
  'algorithm.match': { en: 'Algorithm 2', fr: 'Algorithme 2' },
  'gist.match': { en: 'match, 11/9', fr: 'couplage, 11/9' },
  'algorithm.triangle-free': { en: 'Algorithm 3', fr: 'Algorithme 3' },
  'gist.triangle-free': { en: 'no triangles, 7/6', fr: 'sans triangle, 7/6' },
  'algorithm.enumerate': { en: 'Enumeration', fr: 'Énumération' },
  'gist.enumerate': { en: 'branch and bound', fr: 'avec élagage' },
  'algorithm.exact': { en: 'Exact solver', fr: 'Solveur exact' },
  'gist.exact': { en: 'branch and cut', fr: 'avec coupes' },
} satisfies Part;
