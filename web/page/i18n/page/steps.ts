import type { Part } from '../table.ts';

export const steps = {
  'player.play': { en: 'Play', fr: 'Lecture' },
  'player.pause': { en: 'Pause', fr: 'Pause' },
  'player.back': { en: 'Previous step', fr: 'Étape précédente' },
  'player.forward': { en: 'Next step', fr: 'Étape suivante' },
  'player.step': { en: 'Step', fr: 'Étape' },
  'player.speed': { en: 'Speed', fr: 'Vitesse' },
  'player.position': { en: 'Step {step} of {last}', fr: 'Étape {step} sur {last}' },
  'player.cost': { en: 'cost {cost}', fr: 'coût {cost}' },
  'too.large': {
    en: 'This run is too large to step through, so here is an overview.',
    fr: 'Ce calcul est trop grand pour être suivi pas à pas : en voici une vue d’ensemble.',
  },

  'phase.cover': { en: 'Cover', fr: 'Couvrir' },
  'phase.polish': { en: 'Polish', fr: 'Peaufiner' },
  'phase.tour': { en: 'Tour', fr: 'Tournée' },

  'code.cover.optimal': {
    en: 'Cover the cities with the cheapest cycles',
    fr: 'Couvrir les villes de cycles, au moindre coût',
  },
  'code.cover.greedy': {
    en: 'Cover the cities with cycles, greedily',
    fr: 'Couvrir les villes de cycles, en glouton',
  },
  'code.cover.planted': {
    en: 'Cover the cities with the planted cycles',
    fr: 'Couvrir les villes par les cycles plantés',
  },
  'code.polish': { en: 'Polish by local search', fr: 'Peaufiner par recherche locale' },
  'code.result': { en: 'Return the tour', fr: 'Renvoyer la tournée' },

  text: { en: 'The tour and the cycles as text', fr: 'La tournée et les cycles en texte' },
  'text.key': {
    en: '“–” is a 1-edge and “=” a 2-edge.',
    fr: '« – » est une 1-arête et « = » une 2-arête.',
  },
  'text.cover': { en: 'Cycles of the cover', fr: 'Cycles de la couverture' },
  'text.cycles': { en: 'Cycles as reworked', fr: 'Cycles remaniés' },
  chapters: { en: 'Chapters', fr: 'Chapitres' },
  'chapter.cover': { en: '1 Cover', fr: '1 Couverture' },
  'chapter.run': { en: '2 Tour', fr: '2 Tournée' },
  'chapter.proof': { en: '3 Proof', fr: '3 Preuve' },
  'chapter.next.run': { en: 'Now build the tour', fr: 'Construire la tournée' },
  'chapter.next.proof': { en: 'How good is it?', fr: 'Que vaut-elle ?' },
  'chapter.next.ratio': {
    en: 'Why is it within {guarantee} of the best?',
    fr: 'Pourquoi au plus {guarantee} de l’optimum ?',
  },
} satisfies Part;
