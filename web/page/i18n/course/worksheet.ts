import type { Part } from '../table.ts';

export const worksheetTexts = {
  title: { en: 'Exercises', fr: 'Exercices' },
  key: { en: '{title}: answer key', fr: '{title} : corrigé' },
  variant: { en: '{title}, variant {number}', fr: '{title}, variante {number}' },
  name: { en: 'Name:', fr: 'Nom :' },
  answer: { en: 'Answer:', fr: 'Réponse :' },
  model: { en: 'A model answer: {list}.', fr: 'Un corrigé : {list}.' },
  distances: {
    en: 'Two cities are at distance 1 if a solid line joins them (a 1-edge), and otherwise at distance 2 (a 2-edge).',
    fr: 'Deux villes sont à distance 1 si un trait plein les relie (une 1-arête), et sinon à distance 2 (une 2-arête).',
  },
  others: {
    en: 'Other answers may be right too. To have one marked, add the link above to the page’s address, and enter it there.',
    fr: 'D’autres réponses peuvent être justes. Pour en faire corriger une, ajoutez le lien ci-dessus à l’adresse de la page, et saisissez-la.',
  },
  costHow: {
    en: 'Write 2 on each such hop, and the cost below.',
    fr: 'Écrivez 2 sur chacun de ces trajets, et le coût en dessous.',
  },
  coverHow: {
    en: 'Draw your cycles, and write their total cost below.',
    fr: 'Tracez vos cycles, et écrivez leur coût total en dessous.',
  },
  augmentHow: {
    en: 'Draw the trail, and list its cities in order below.',
    fr: 'Tracez la chaîne, et donnez ses villes dans l’ordre en dessous.',
  },
  joinHow: {
    en: 'Cross out the two edges, draw the two new ones, and write below what the join adds.',
    fr: 'Barrez les deux arêtes, tracez les deux nouvelles, et écrivez en dessous ce que le raccord ajoute.',
  },
  matchingHow: {
    en: 'Draw the arrows, and list them below.',
    fr: 'Tracez les flèches, et donnez-en la liste en dessous.',
  },
  splitHow: {
    en: 'Go over the arrows that you keep, and list the cycles that send them below.',
    fr: 'Repassez sur les flèches gardées, et donnez en dessous les cycles d’où elles partent.',
  },
  mergeHow: {
    en: 'Cross out the edges that go, draw the new ones, and list the cities that pay below.',
    fr: 'Barrez les arêtes retirées, tracez les nouvelles, et donnez en dessous les villes qui paient.',
  },
  tourHow: {
    en: 'Draw your tour, and write its cities in order and its cost below.',
    fr: 'Tracez votre tournée, et écrivez en dessous ses villes dans l’ordre et son coût.',
  },
  spoilHow: {
    en: 'Draw your 1-edges, and list them below.',
    fr: 'Tracez vos 1-arêtes, et donnez-en la liste en dessous.',
  },
} satisfies Part;
