import type { Part } from '../table.ts';

export const picture = {
  stage: { en: 'The run, drawn', fr: 'Le calcul, dessiné' },
  'stage.label': {
    en: '{n} cities and {edges} {edges|pair|pairs} at distance 1',
    fr: '{n} villes et {edges} {edges|paire|paires} à distance 1',
  },
  'stage.keys': {
    en: 'N, P: next, previous city · Enter: pick it · + − 0: zoom · Shift and arrows: pan',
    fr: 'N, P : ville suivante, précédente · Entrée : la choisir · + − 0 : zoom · Maj et flèches : déplacer',
  },
  'stage.arranging': { en: 'Arranging the cities…', fr: 'Placement des villes…' },
  'stage.empty': { en: 'Nothing to draw yet.', fr: 'Rien à dessiner pour l’instant.' },
  'stage.full': { en: 'Full screen', fr: 'Plein écran' },
  'zoom.in': { en: 'Zoom in', fr: 'Agrandir' },
  'zoom.out': { en: 'Zoom out', fr: 'Réduire' },
  'zoom.fit': { en: 'Fit', fr: 'Ajuster' },

  layout: { en: 'Layout', fr: 'Disposition' },
  'layout.rings': { en: 'Rings', fr: 'Anneaux' },
  'layout.circle': { en: 'Circle', fr: 'Cercle' },
  'layout.force': { en: 'Force', fr: 'Forces' },
  'layout.coordinates': { en: 'Coordinates', fr: 'Coordonnées' },
  'layout.matrix': { en: 'Matrix', fr: 'Matrice' },

  'cycle.pure': { en: 'pure', fr: 'pur' },
  'cycle.impure': { en: 'impure', fr: 'impur' },
  'group.star': { en: 'star', fr: 'étoile' },
  'group.chain': { en: 'chain', fr: 'chaîne' },
  'group.isolated': { en: 'isolated', fr: 'isolé' },
  'city.name': { en: 'City {name}', fr: 'Ville {name}' },
  'city.pure': {
    en: 'In {name}, a pure cycle of {size}',
    fr: 'Dans {name}, cycle pur de {size} villes',
  },
  'city.impure': {
    en: 'In {name}, an impure cycle of {size}',
    fr: 'Dans {name}, cycle impur de {size} villes',
  },
  'city.alone': {
    en: 'At distance 2 from every other city',
    fr: 'À distance 2 de toutes les autres villes',
  },
  'city.neighbours': {
    en: '{count} {count|neighbour|neighbours} at distance 1: {names}',
    fr: '{count} {count|voisine|voisines} à distance 1 : {names}',
  },

  legend: { en: 'Legend', fr: 'Légende' },
  'legend.edge': {
    en: 'distance 1; no line means distance 2',
    fr: 'distance 1 ; sans trait, distance 2',
  },
  'legend.one': { en: '1-edge', fr: '1-arête' },
  'legend.two': { en: '2-edge', fr: '2-arête' },
  'legend.other': { en: 'unused 1-edge', fr: '1-arête inutilisée' },
  'legend.cell': { en: 'distance 1; blank is 2', fr: 'distance 1 ; 2 si vide' },
  'legend.cellOne': { en: '1-edge in use', fr: '1-arête utilisée' },
  'legend.cellTwo': { en: '2-edge in use', fr: '2-arête utilisée' },
  'legend.cellLink': { en: 'link between cycles', fr: 'lien entre cycles' },
  'legend.pure': { en: 'pure cycle', fr: 'cycle pur' },
  'legend.impure': { en: 'impure cycle', fr: 'cycle impur' },
  'legend.added': { en: 'enters', fr: 'entre' },
  'legend.removed': { en: 'leaves', fr: 'sort' },
  'legend.pruned': { en: 'given up', fr: 'abandonné' },
  'legend.charged': { en: 'pays now', fr: 'paie maintenant' },
  'legend.spent': { en: 'has paid', fr: 'a payé' },
  'legend.link': { en: 'cycle to city', fr: 'd’un cycle à une ville' },
  'legend.matched': { en: 'matched', fr: 'couplé' },
  'legend.arrow': { en: 'cycle to cycle', fr: 'd’un cycle à un autre' },
  'legend.star': { en: 'star', fr: 'étoile' },
  'legend.chain': { en: 'chain', fr: 'chaîne' },
  'legend.isolated': { en: 'isolated', fr: 'isolé' },

  'overview.tour': {
    en: 'The tour has {count} {count|2-edge|2-edges}',
    fr: 'Le tour a {count} {count|2-arête|2-arêtes}',
  },
  'overview.stretch': {
    en: 'A bar counts those in a stretch of {count} cities',
    fr: 'Chaque barre les compte sur un tronçon de {count} villes',
  },
  'overview.start': { en: 'first city', fr: 'première ville' },
  'overview.end': { en: 'city {n}', fr: 'ville {n}' },
  'overview.cover': {
    en: 'The cover had {count} {count|cycle|cycles}',
    fr: 'La couverture avait {count} {count|cycle|cycles}',
  },
  'overview.lengths': { en: 'By their number of cities', fr: 'Selon leur nombre de villes' },
  'overview.pure': { en: '{count} pure', fr: '{count} {count|pur|purs}' },
  'overview.impure': { en: '{count} impure', fr: '{count} {count|impur|impurs}' },
} satisfies Part;
