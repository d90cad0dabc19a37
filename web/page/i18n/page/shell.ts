import type { Part } from '../table.ts';

export const shell = {
  'page.title': {
    en: 'tsp12: the travelling salesman with distances 1 and 2',
    fr: 'tsp12 : le voyageur de commerce à distances 1 et 2',
  },
  tabs: { en: 'Views', fr: 'Vues' },
  'tab.steps': { en: 'Steps', fr: 'Étapes' },
  'tab.compare': { en: 'Compare', fr: 'Comparer' },
  'tab.edit': { en: 'Edit', fr: 'Modifier' },
  'tab.experiment': { en: 'Experiment', fr: 'Expérience' },
  'tab.gallery': { en: 'Gallery', fr: 'Galerie' },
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
    fr: 'Recherche : meilleure tournée {cost}, minorant {bound}',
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
  'tab.learn': { en: 'Learn', fr: 'Apprendre' },
  'tab.exercises': { en: 'Exercises', fr: 'Exercices' },
  'link.tour': {
    en: 'The link’s tour does not fit this instance, and was left out.',
    fr: 'La tournée du lien ne convient pas à cette instance ; elle a été écartée.',
  },
  'welcome.title': {
    en: 'The travelling salesman problem',
    fr: 'Le problème du voyageur de commerce',
  },
  'welcome.problem': {
    en: 'Visit every city once and come home, as cheaply as you can. Here a hop along a line costs 1, and any other hop costs 2.',
    fr: 'Passer une fois par chaque ville, puis rentrer, au moindre coût. Ici, un trajet le long d’un trait coûte 1, et tout autre trajet 2.',
  },
  'welcome.tour': {
    en: 'The picture shows one such tour of {n} cities: {ones} blue hops at 1 and {twos} dashed ones at 2. It costs',
    fr: 'L’image montre une telle tournée de {n} villes : {ones} trajets bleus à 1 et {twos} en pointillé à 2. Elle coûte',
  },
  'welcome.promise': {
    en: 'Nobody knows a fast way to always find the best tour. But the fast method that found this one is never more than 2/9, about 22%, above the best. How can anyone be sure?',
    fr: 'Personne ne sait trouver vite, à tout coup, la meilleure tournée. Mais la méthode rapide qui a trouvé celle-ci ne la dépasse jamais de plus de 2/9, soit environ 22 %. Comment peut-on en être sûr ?',
  },
  'welcome.learn': { en: 'Learn it', fr: 'Apprendre' },
  'welcome.learn.hint': {
    en: 'A short lesson, in which you make each move yourself.',
    fr: 'Une courte leçon, où vous faites chaque geste vous-même.',
  },
  'welcome.play': { en: 'Play', fr: 'Regarder' },
  'welcome.play.hint': {
    en: 'Watch the method build this tour.',
    fr: 'La méthode construit cette tournée sous vos yeux.',
  },
  livelier: { en: 'Try an instance with more to see', fr: 'Essayer une instance plus instructive' },
  present: { en: 'Present', fr: 'Projeter' },
} satisfies Part;
