import type { Part } from '../table.ts';

export const shell = {
  'error.unexpected': {
    en: 'Something went wrong: {cause}',
    fr: 'Une erreur est survenue : {cause}',
  },
  'error.line': { en: 'Line {line}: {text}', fr: 'Ligne {line} : {text}' },
  close: { en: 'Close', fr: 'Fermer' },
  cancel: { en: 'Cancel', fr: 'Annuler' },
  continue: { en: 'Continue', fr: 'Continuer' },
  loading: { en: 'Loading…', fr: 'Chargement…' },
  share: { en: 'Share', fr: 'Partager' },
  'algorithm.patch': { en: 'Algorithm 1', fr: 'Algorithme 1' },
  'algorithm.match': { en: 'Algorithm 2', fr: 'Algorithme 2' },
  'algorithm.triangle-free': { en: 'Algorithm 3', fr: 'Algorithme 3' },
  'algorithm.enumerate': { en: 'Enumeration', fr: 'Énumération' },
  'algorithm.exact': { en: 'Exact solver', fr: 'Solveur exact' },
} satisfies Part;
