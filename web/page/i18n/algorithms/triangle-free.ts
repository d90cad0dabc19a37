import type { Part } from '../table.ts';

export const triangleFreeTexts = {
  phase: { en: 'Triangles', fr: 'Triangles' },
  code: {
    en: 'Exchange edges until no pure triangle is left',
    fr: 'Échanger des arêtes contre les triangles purs',
  },
  title: { en: 'No triangles', fr: 'Sans triangle' },
  cover: {
    en: 'It has {count} pure {count|triangle|triangles}, and this algorithm allows none.',
    fr: 'Elle a {count} {count|triangle pur|triangles purs}, et cet algorithme n’en veut aucun.',
  },
  broken: {
    en: 'Triangles are the dearest cycles to merge, having only three cities to share the cost: {count} {count|goes|go} here.',
    fr: 'Les triangles sont les cycles les plus chers à fusionner, n’ayant que trois villes pour payer : {count} {count|disparaît|disparaissent} ici.',
  },
  regain: {
    en: 'Edges are exchanged without making a triangle.',
    fr: 'Des arêtes sont échangées sans créer de triangle.',
  },
  exchange: {
    en: 'With {count} {count|edge|edges} exchanged, the cover costs {cost}.',
    fr: 'Avec {count} {count|arête échangée|arêtes échangées}, la couverture coûte {cost}.',
  },
  proof: { en: 'the triangle-free 2-matching', fr: 'le 2-couplage sans triangle' },
  unproved: {
    en: 'No guarantee: this cover is not proved to be the cheapest without triangles.',
    fr: 'Aucune garantie : il n’est pas prouvé que cette couverture soit la moins chère sans triangle.',
  },
} satisfies Part;
