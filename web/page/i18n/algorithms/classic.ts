import type { Part } from '../table.ts';

export const classicTexts = {
  startTitle: { en: 'The start', fr: 'Le départ' },
  nearestPhase: { en: 'Walk', fr: 'Marche' },
  nearestStartCode: { en: 'Start at any city', fr: 'Partir d’une ville quelconque' },
  nearestCode: {
    en: 'Go to the nearest city not yet visited',
    fr: 'Aller à la plus proche ville non visitée',
  },
  nearestStart: {
    en: 'Start at city {city}. The rule is the simplest there is: always go to the nearest city not yet visited, and never look back.',
    fr: 'Partons de la ville {city}. La règle est la plus simple qui soit : aller toujours à la plus proche ville non visitée, sans jamais revenir sur un choix.',
  },
  hopTitle: { en: 'Next city', fr: 'Ville suivante' },
  hop: {
    en: 'City {to} is unvisited, and a 1-edge leads there from {from}. Take it.',
    fr: 'La ville {to} n’a pas été visitée, et une 1-arête y mène depuis {from}. Prenons-la.',
  },
  jump: {
    en: 'Stuck: no 1-edge leads from city {from} to an unvisited city. Jump to {to}, by a 2-edge.',
    fr: 'Impasse : aucune 1-arête ne mène de la ville {from} à une ville non visitée. Sautons en {to}, par une 2-arête.',
  },
  hops: {
    en: 'On through {count} more cities. The walk gets stuck {jumps} {jumps|time|times}, and each time jumps by a 2-edge.',
    fr: 'On passe par {count} villes de plus. La marche bute {jumps} fois sur une impasse, et saute chaque fois par une 2-arête.',
  },
  home: { en: 'That was the last city: go home.', fr: 'C’était la dernière ville : on rentre.' },
  greedyPhase: { en: 'Paths', fr: 'Chemins' },
  greedyStartCode: { en: 'Make each city a path by itself', fr: 'Faire de chaque ville un chemin' },
  greedyCode: {
    en: 'Take each 1-edge that joins two paths end to end',
    fr: 'Prendre chaque 1-arête qui met deux chemins bout à bout',
  },
  greedyCloseCode: { en: 'String the paths together', fr: 'Enfiler les chemins' },
  greedyStart: {
    en: 'Go through the 1-edges, one by one. Take each unless it would give a city a third edge, or close a cycle too early.',
    fr: 'Passons les 1-arêtes en revue. On prend chacune, sauf si elle donnait une troisième arête à une ville, ou fermait un cycle trop tôt.',
  },
  takeTitle: { en: 'Take', fr: 'Prendre' },
  refused: {
    en: 'The {count} red {count|edge|edges} would make a fork or a cycle.',
    fr: 'En rouge, {count} {count|arête ferait|arêtes feraient} une fourche ou un cycle.',
  },
  take: {
    en: 'Take {count} more {count|1-edge|1-edges}. That leaves {paths} {paths|path|paths}, lone cities included.',
    fr: 'Prenons {count} {count|1-arête|1-arêtes} de plus. Il reste {paths} {paths|chemin|chemins}, villes seules comprises.',
  },
  refusedLabel: { en: 'refused', fr: 'refusée' },
  newLabel: { en: 'new', fr: 'nouvelle' },
  closeTitle: { en: 'Close the tour', fr: 'Fermer la tournée' },
  close: {
    en: 'No 1-edge joins two paths any more. So string the {count} {count|path|paths} into a tour, with {count} more {count|edge|edges}.',
    fr: 'Plus aucune 1-arête ne relie deux chemins. On enfile donc {count} {count|chemin|chemins} en une tournée, par {count} {count|arête|arêtes} de plus.',
  },
  christofidesStartCode: { en: 'Start with no edge', fr: 'Partir sans arête' },
  christofidesStart: {
    en: 'This method works for any distances where a detour is never shorter, as here. It builds a cheap network that can be walked in one go, then skips the repeats.',
    fr: 'Cette méthode vaut pour toutes les distances où un détour ne raccourcit jamais, comme ici. Elle bâtit un réseau bon marché qui se parcourt d’un trait, puis saute les redites.',
  },
  treeTitle: { en: 'Tree', fr: 'Arbre' },
  treeCode: {
    en: 'Connect all the cities by a cheapest tree',
    fr: 'Relier toutes les villes par un arbre minimum',
  },
  tree: {
    en: 'Connect all the cities as cheaply as possible, with no cycle. This tree costs {cost}.',
    fr: 'Relions toutes les villes au moindre coût, sans cycle. Cet arbre coûte {cost}.',
  },
  oddTitle: { en: 'Odd cities', fr: 'Villes impaires' },
  oddCode: {
    en: 'Find the cities with an odd number of edges',
    fr: 'Repérer les villes au nombre impair d’arêtes',
  },
  odd: {
    en: 'A walk leaves a city as often as it enters. So to walk every edge once, each city needs an even number of them. These {count} have an odd number.',
    fr: 'On sort d’une ville autant de fois qu’on y entre. Pour parcourir chaque arête une fois, il en faut donc un nombre pair à chaque ville. Ces {count}-ci en ont un nombre impair.',
  },
  oddLabel: { en: 'odd city', fr: 'ville impaire' },
  pairingTitle: { en: 'Pairs', fr: 'Paires' },
  pairingCode: { en: 'Pair them off as cheaply as possible', fr: 'Les apparier au moindre coût' },
  pairing: {
    en: 'Pair off the odd cities as cheaply as possible, for {cost} more. Now every city is even.',
    fr: 'Apparions les villes impaires au moindre coût, pour {cost} de plus. Toutes les villes sont maintenant paires.',
  },
  pairLabel: { en: 'pair', fr: 'paire' },
  eulerTitle: { en: 'Walk', fr: 'Parcours' },
  eulerCode: { en: 'Walk every edge once', fr: 'Parcourir chaque arête une fois' },
  euler: {
    en: 'Walk every edge once, and come home. That costs {cost}, but visits some cities more than once.',
    fr: 'Parcourons chaque arête une fois, jusqu’à rentrer. Cela coûte {cost}, mais passe plusieurs fois par certaines villes.',
  },
  eulerLabel: { en: 'the walk', fr: 'le parcours' },
  shortcutTitle: { en: 'Shortcuts', fr: 'Raccourcis' },
  shortcutCode: { en: 'Skip the cities already visited', fr: 'Sauter les villes déjà visitées' },
  shortcut: {
    en: 'Skip each city that was already visited: {count} {count|shortcut|shortcuts}. A shortcut costs at most 2, and replaces two edges or more, so it never adds cost.',
    fr: 'Sautons chaque ville déjà visitée : {count} {count|raccourci|raccourcis}. Un raccourci coûte au plus 2 et remplace au moins deux arêtes : il n’ajoute donc jamais rien.',
  },
  searchPhase: { en: 'Improve', fr: 'Améliorer' },
  firstTitle: { en: 'A first tour', fr: 'Une première tournée' },
  firstCode: { en: 'Start from any tour', fr: 'Partir d’une tournée quelconque' },
  firstNearest: {
    en: 'Any tour will do to start. This one is nearest neighbour’s, and costs {cost}.',
    fr: 'N’importe quelle tournée fait l’affaire pour commencer. Celle-ci vient du plus proche voisin, et coûte {cost}.',
  },
  firstPlanted: {
    en: 'Any tour will do to start. This one follows the planted cover, and costs {cost}.',
    fr: 'N’importe quelle tournée fait l’affaire pour commencer. Celle-ci suit la couverture plantée, et coûte {cost}.',
  },
  twoCode: {
    en: 'Trade two edges for two, while that gains',
    fr: 'Échanger deux arêtes contre deux, tant qu’on y gagne',
  },
  threeCode: {
    en: 'Trade up to three edges, while that gains',
    fr: 'Échanger jusqu’à trois arêtes, tant qu’on y gagne',
  },
  plusCode: {
    en: 'Trade up to three edges, while that gains or leaves fewer lone cities',
    fr: 'Échanger jusqu’à trois arêtes, tant qu’on y gagne ou qu’il reste moins de villes seules',
  },
  exchangeTitle: { en: 'Exchange', fr: 'Échange' },
  exchange: {
    en: 'Cut {count} edges, and reconnect the pieces another way.',
    fr: 'Coupons {count} arêtes, et raccordons les morceaux autrement.',
  },
  rescue: {
    en: 'It gains nothing yet, but leaves fewer lone cities: those between two 2-edges.',
    fr: 'On n’y gagne rien encore, mais il reste moins de villes seules : celles qui sont entre deux 2-arêtes.',
  },
  optimumCode: {
    en: 'Stop when no such trade is left',
    fr: 'S’arrêter quand il n’y a plus de tel échange',
  },
  optimumTitle: { en: 'No move left', fr: 'Plus d’échange' },
  optimum: {
    en: 'No such trade is left: this is a local optimum. It need not be the best tour, but being stuck is just what the guarantee rests on.',
    fr: 'Il n’y a plus de tel échange : c’est un optimum local. Ce n’est pas forcément la meilleure tournée, mais c’est justement sur ce blocage que repose la garantie.',
  },
  unfinished: {
    en: 'No guarantee: the search stopped before it had reached a local optimum.',
    fr: 'Pas de garantie : la recherche s’est arrêtée avant d’atteindre un optimum local.',
  },
} satisfies Part;
