import type { Part } from '../table.ts';

export const setTexts = {
  exercises: { en: 'The exercises', fr: 'Les exercices' },
  solved: { en: 'solved', fr: 'résolu' },
  seen: { en: 'answer seen', fr: 'corrigé vu' },
  score: { en: '{score} of {count} solved', fr: '{score} sur {count} {score|résolu|résolus}' },
  level: { en: 'Level {level}', fr: 'Niveau {level}' },
  levels: { en: 'Level', fr: 'Niveau' },
  next: { en: 'Next exercise', fr: 'Exercice suivant' },
  another: { en: 'New instances', fr: 'Autres instances' },
  forget: { en: 'Clear my answers', fr: 'Effacer mes réponses' },
  forgetAsk: {
    en: 'Clear your answers to all the exercises of this set?',
    fr: 'Effacer vos réponses à tous les exercices de cette série ?',
  },
  free: { en: 'Try it yourself, on any instance', fr: 'À vous, sur n’importe quelle instance' },
  compose: { en: 'Make a set for a class', fr: 'Composer une série pour une classe' },
  composeHow: {
    en: 'Tick the exercises, then press Share for the set’s link, a worksheet, or a SCORM package that grades it.',
    fr: 'Cochez les exercices, puis Partager donne le lien de la série, une feuille d’exercices, ou un paquet SCORM qui la note.',
  },
  practice: {
    en: 'Marking is done in the browser, where a student can get at the answers. That suits practice, not examinations.',
    fr: 'La correction se fait dans le navigateur, où l’élève peut atteindre les réponses. Cela convient à l’entraînement, pas à un examen.',
  },
  forfeit: {
    en: 'An exercise scores if you solve it before you see its model answer.',
    fr: 'Un exercice compte si vous le résolvez avant d’en voir le corrigé.',
  },
  ungraded: { en: 'Practice: nothing is graded.', fr: 'Entraînement : rien n’est noté.' },
  firstCounts: { en: 'Only your first choice scores.', fr: 'Seul votre premier choix compte.' },
  kind: { en: 'Exercise', fr: 'Exercice' },
} satisfies Part;
