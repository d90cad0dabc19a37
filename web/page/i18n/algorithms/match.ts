import type { Part } from '../table.ts';

export const matchTexts = {
  normalisePhase: { en: 'Normalise', fr: 'Normaliser' },
  matchPhase: { en: 'Match', fr: 'Coupler' },
  groupPhase: { en: 'Group', fr: 'Grouper' },
  mergePhase: { en: 'Merge', fr: 'Fusionner' },
  normaliseCode: {
    en: 'Grow one impure cycle while that is free',
    fr: 'Grossir un seul cycle impur, sans frais',
  },
  linkCode: {
    en: 'Link pure cycles to the cities next to them',
    fr: 'Lier les cycles purs aux villes voisines',
  },
  matchCode: {
    en: 'Match most cycles to a city of their own',
    fr: 'Coupler le plus de cycles à une ville',
  },
  pointCode: {
    en: 'Point each cycle at its city’s cycle',
    fr: 'Pointer vers le cycle de cette ville',
  },
  splitCode: {
    en: 'Split into stars, chains, isolated cycles',
    fr: 'Découper en étoiles, chaînes, cycles isolés',
  },
  mergeCode: {
    en: 'Merge each star and each chain',
    fr: 'Fusionner chaque étoile, chaque chaîne',
  },
  joinCode: {
    en: 'Join the pieces, cutting at 2-edges',
    fr: 'Raccorder les morceaux, aux 2-arêtes',
  },
  mergeImpureTitle: { en: 'Normalise', fr: 'Normaliser' },
  mergeImpure: {
    en: 'Two impure cycles become one: each gives up a 2-edge, and the four ends reconnect. That can never cost more.',
    fr: 'Deux cycles impurs n’en font plus qu’un : chacun cède une 2-arête, et les quatre bouts se raccordent. Cela ne coûte jamais plus.',
  },
  absorbTitle: { en: 'Absorb', fr: 'Absorber' },
  absorb: {
    en: 'City {u} ends a 2-edge, and has a 1-edge to city {v} in a pure cycle. The impure cycle takes that detour, and gains {size} cities.',
    fr: 'La ville {u} termine une 2-arête, et une 1-arête la relie à la ville {v}, dans un cycle pur. Le cycle impur fait ce détour et gagne {size} villes.',
  },
  bipartiteTitle: { en: 'Bipartite graph', fr: 'Graphe biparti' },
  bipartite: {
    en: 'Where could a cycle be attached cheaply? Link each pure cycle to every outside city that it has a 1-edge to: {links} {links|link|links} for {pure} pure {pure|cycle|cycles}.',
    fr: 'Où attacher un cycle à peu de frais ? On lie chaque cycle pur à toute ville extérieure qu’une de ses 1-arêtes atteint : {links} {links|lien|liens} pour {pure} {pure|cycle pur|cycles purs}.',
  },
  matchingTitle: { en: 'Matching', fr: 'Couplage' },
  matching: {
    en: 'Give as many pure cycles as possible a linked city of their own: {matched} of {pure} {matched|gets|get} one.',
    fr: 'On donne au plus grand nombre de cycles purs une ville liée qui leur soit propre : {matched} sur {pure} en {matched|reçoit|reçoivent} une.',
  },
  unmatched: {
    en: 'Each one left out forces a 2-edge on even the best tour: here at least {count}.',
    fr: 'Chaque cycle sans ville impose une 2-arête, même à la meilleure tournée : ici au moins {count}.',
  },
  arrowsTitle: { en: 'Arrows', fr: 'Flèches' },
  arrows: {
    en: 'Each matched cycle points at the cycle that holds its city. That makes the graph F: {count} {count|arrow|arrows}, with at most one out of each cycle.',
    fr: 'Chaque cycle couplé pointe vers le cycle qui contient sa ville. On obtient le graphe F : {count} {count|flèche|flèches}, dont une au plus part de chaque cycle.',
  },
  groupsTitle: { en: 'Stars and chains', fr: 'Étoiles et chaînes' },
  groups: {
    en: 'Keep just enough arrows to split the cycles into groups: {stars} {stars|star|stars} (leaves pointing at one centre), {chains} {chains|chain|chains} of three, and {isolated} isolated {isolated|cycle|cycles}.',
    fr: 'On ne garde que les flèches qui répartissent les cycles en groupes : {stars} {stars|étoile|étoiles} (des feuilles pointant vers un centre), {chains} {chains|chaîne|chaînes} de trois et {isolated} {isolated|cycle isolé|cycles isolés}.',
  },
  mergeATitle: { en: 'Merge (a)', fr: 'Fusion (a)' },
  mergeA: {
    en: 'Cities {v} and {w} are neighbours on the centre {centre}, and each has a leaf: {leaf} and {other} both slip in between them.',
    fr: 'Les villes {v} et {w} sont voisines sur le centre {centre} et ont chacune une feuille : {leaf} et {other} se glissent toutes deux entre elles.',
  },
  mergeBTitle: { en: 'Merge (b)', fr: 'Fusion (b)' },
  mergeB: {
    en: 'The leaf {leaf} hangs from city {v} of the centre {centre}: it slips in between {v} and {w}.',
    fr: 'La feuille {leaf} tient à la ville {v} du centre {centre} : elle se glisse entre {v} et {w}.',
  },
  mergeCTitle: { en: 'Merge (c)', fr: 'Fusion (c)' },
  mergeC: {
    en: 'The chain {a} → {b} → {c} becomes one cycle, entering {b} at city {x} and leaving it at city {y}.',
    fr: 'La chaîne {a} → {b} → {c} devient un seul cycle, qui entre dans {b} par la ville {x} et en sort par la ville {y}.',
  },
  mergeCSame: {
    en: 'The chain {a} → {b} → {c} becomes one cycle, entering and leaving {b} at the same city, {x}.',
    fr: 'La chaîne {a} → {b} → {c} devient un seul cycle, qui entre dans {b} et en sort par la même ville, {x}.',
  },
  payMerge: {
    en: 'The {charged} yellow cities set aside {allowance} for it: {allowance}/{charged} each, never over {rate}.',
    fr: 'Les {charged} villes jaunes y consacrent {allowance} : {allowance}/{charged} chacune, jamais plus de {rate}.',
  },
  join: {
    en: 'Cut the growing tour and the next piece, of {size} cities, each at a 2-edge if it has one, and reconnect them.',
    fr: 'On coupe la tournée en construction et le morceau suivant, de {size} villes, chacun à une 2-arête s’il en a, et on les raccorde.',
  },
  payIsolated: {
    en: 'An isolated pure cycle has no group to share with, so it pays 1 by itself.',
    fr: 'Un cycle pur isolé n’a pas de groupe avec qui partager : il paie 1 à lui seul.',
  },
  payNothing: { en: 'Nobody is charged.', fr: 'Personne ne paie.' },
  rule: {
    en: 'In merges no city pays twice, or over {rate}. Apart from that, each isolated pure cycle pays 1 to be joined.',
    fr: 'Dans les fusions, aucune ville ne paie deux fois, ni plus de {rate}. À part cela, chaque cycle pur isolé paie 1 pour son raccord.',
  },
  isolatedCycles: { en: 'isolated pure cycles', fr: 'cycles purs isolés' },
  theirCities: { en: 'cities in those cycles', fr: 'villes de ces cycles' },
} satisfies Part;
