import type { Part } from '../table.ts';

export const lpTexts = {
  phase: { en: 'Subtour LP', fr: 'Relaxation' },
  firstTitle: { en: 'Fractions of edges', fr: 'Des fractions d’arêtes' },
  first: {
    en: 'Let a tour use fractions of edges, two in all at each city. A linear program (LP) finds the cheapest such mix: {cost}.',
    fr: 'Permettons des fractions d’arêtes, deux en tout par ville. Un programme linéaire trouve le mélange le moins cher : {cost}.',
  },
  violated: {
    en: 'But each outlined set keeps too much inside: a real tour must enter it and leave. A cut says so.',
    fr: 'Mais chaque ensemble entouré garde trop en son sein : une vraie tournée doit y entrer et en sortir. Une coupe l’impose.',
  },
  noneViolated: {
    en: 'It already enters and leaves every set of cities.',
    fr: 'Il entre déjà dans tout ensemble de villes, et en sort.',
  },
  cutsTitle: { en: 'The cuts that matter', fr: 'Les coupes qui comptent' },
  cuts: {
    en: 'After {count} {count|cut|cuts}, none is broken any more. Inside each outlined set, the edges add up to at most one less than its cities.',
    fr: 'Après {count} {count|coupe|coupes}, plus aucune n’est violée. Dans chaque ensemble entouré, le total des arêtes vaut au plus son nombre de villes moins un.',
  },
  noCuts: {
    en: 'Now a tour must enter and leave every set of cities. The mix can do that at no extra cost, so no cut raises it.',
    fr: 'Il faut maintenant entrer dans tout ensemble de villes, et en sortir. Le mélange y parvient sans surcoût : aucune coupe ne le renchérit.',
  },
  valueTitle: { en: 'The LP’s bound', fr: 'Le minorant linéaire' },
  value: {
    en: 'The mix holds {held} of 1-edges, and 2-edges make up the rest: it costs {cost}. Every tour is such a mix, so none costs under {bound}.',
    fr: 'Le mélange contient {held} de 1-arêtes, les 2-arêtes faisant le reste : il coûte {cost}. Toute tournée est un tel mélange : aucune ne coûte moins de {bound}.',
  },
  gap: {
    en: 'The optimum is {optimum}, which the LP cannot see.',
    fr: 'L’optimum vaut {optimum}, ce que la relaxation ne voit pas.',
  },
  unsolved: {
    en: 'The subtour LP was not solved here: it is too large, took too long, or its solver did not load.',
    fr: 'La relaxation linéaire n’a pas été résolue ici : trop grande, trop lente, ou son solveur ne s’est pas chargé.',
  },
  whole: { en: 'whole edge', fr: 'arête entière' },
  part: { en: 'part of an edge', fr: 'fraction d’arête' },
  broken: { en: 'broken cut', fr: 'coupe violée' },
  tight: { en: 'cut, and its most', fr: 'coupe, et son maximum' },
} satisfies Part;
