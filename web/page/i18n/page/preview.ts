import type { Part } from '../table.ts';

export const preview = {
  'preview.title': { en: 'What was understood', fr: 'Ce qui a été compris' },
  'preview.size': {
    en: '{n} cities, {edges} {edges|edge|edges}',
    fr: '{n} villes, {edges} {edges|arête|arêtes}',
  },
  'preview.names': { en: 'The first cities', fr: 'Les premières villes' },
  'preview.picture': { en: 'A sketch of the graph', fr: 'Un aperçu du graphe' },
  'preview.large': { en: 'Too large to sketch here', fr: 'Trop grand pour un aperçu' },
  'preview.many': {
    en: 'The first of {count} graphs. You can pick another once it is open.',
    fr: 'Le premier de {count} graphes. Vous pourrez en choisir un autre après l’ouverture.',
  },
  'preview.slider': {
    en: 'Join two cities up to a distance of',
    fr: 'Relier deux villes jusqu’à une distance de',
  },
  'preview.all-near': { en: 'no limit', fr: 'sans limite' },
  'preview.joined': {
    en: 'Joined cities will be at distance 1, and all others at distance 2.',
    fr: 'Les villes reliées seront à distance 1, et toutes les autres à distance 2.',
  },
  'preview.others': { en: 'Or read it as', fr: 'Autres lectures' },
} satisfies Part;
