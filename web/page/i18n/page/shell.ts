import type { Part } from '../table.ts';

export const shell = {
  'page.title': {
    en: 'tsp12: the travelling salesman with distances 1 and 2',
    fr: 'tsp12 : le voyageur de commerce à distances 1 et 2',
  },
  motto: {
    en: 'Visit each city once and come home. A hop along a line costs 1, any other 2. How cheap can it be?',
    fr: 'Visiter chaque ville une fois et rentrer. Suivre un trait coûte 1, tout autre saut 2. À quel prix, au mieux ?',
  },
  tabs: { en: 'Views', fr: 'Vues' },
  'tab.steps': { en: 'Steps', fr: 'Étapes' },
  'tab.compare': { en: 'Compare', fr: 'Comparer' },
  'tab.try': { en: 'Try it yourself', fr: 'À vous' },
  'tab.edit': { en: 'Edit', fr: 'Modifier' },
  'tab.experiment': { en: 'Experiment', fr: 'Expérience' },
  'tab.gallery': { en: 'Gallery', fr: 'Galerie' },
  'tab.about': { en: 'How it works', fr: 'Explications' },
  'theme.light': { en: 'Light theme', fr: 'Thème clair' },
  'theme.dark': { en: 'Dark theme', fr: 'Thème sombre' },
  close: { en: 'Close', fr: 'Fermer' },
  cancel: { en: 'Cancel', fr: 'Annuler' },
  continue: { en: 'Continue', fr: 'Continuer' },
  loading: { en: 'Loading…', fr: 'Chargement…' },
  'embed.open': { en: 'Open in full', fr: 'Ouvrir en entier' },
  share: { en: 'Share', fr: 'Partager' },

  solving: { en: 'Solving…', fr: 'Résolution…' },
  searching: {
    en: 'Searching: best tour {cost}, lower bound {bound}',
    fr: 'Recherche : meilleur tour {cost}, minorant {bound}',
  },
  abandoned: { en: 'The run was cancelled.', fr: 'Le calcul a été annulé.' },
  'abandoned.kept': {
    en: 'The run was cancelled. The picture shows the previous one.',
    fr: 'Le calcul a été annulé. L’image montre le précédent.',
  },
  'abandoned.again': { en: 'Run it again', fr: 'Relancer' },
  'heavy.size': {
    en: 'This link asks for {n} cities and about {edges} edges, which may take a while and a lot of memory.',
    fr: 'Ce lien demande {n} villes et environ {edges} arêtes, ce qui peut prendre du temps et beaucoup de mémoire.',
  },
  'heavy.time': {
    en: 'This link lets the solver work for up to {seconds} seconds.',
    fr: 'Ce lien laisse le solveur travailler jusqu’à {seconds} secondes.',
  },
  'error.unexpected': {
    en: 'Something went wrong: {cause}',
    fr: 'Une erreur est survenue : {cause}',
  },
  'error.line': { en: 'Line {line}: {text}', fr: 'Ligne {line} : {text}' },
} satisfies Part;
