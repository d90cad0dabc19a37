// Recipes, limits, the engine and the package.
import type { Patterns } from '../table.ts';

export const core: Patterns = {
  'holes must be at most 0.9': 'holes doit valoir au plus 0.9',
  'degree {0} is impossible: among {1} cities it is at most {2}':
    'le degré {0} est impossible : avec {1} villes, il vaut au plus {2}',
  'unknown {0} “{1}”: choose from {2}': 'valeur inconnue « {1} » pour {0} : choisissez parmi {2}',
  '{0} must be a whole number from {1} to {2}, not “{3}”':
    '{0} doit être un entier de {1} à {2}, et non « {3} »',
  '{0} must be a number from {1} to {2} with at most 6 decimals, not “{3}”':
    '{0} doit être un nombre de {1} à {2}, avec au plus 6 décimales, et non « {3} »',
  'a Petersen graph has an even number of cities, not {0}':
    'un graphe de Petersen a un nombre pair de villes, et non {0}',
  'k is {0}, but with {1} cities it is at most {2}':
    'k vaut {0}, mais avec {1} villes il vaut au plus {2}',
  'shortest ({0}) is more than longest ({1})':
    'la longueur minimale (shortest = {0}) dépasse la maximale (longest = {1})',
  '“{0}” has no value: the recipe may be cut off':
    '« {0} » n’a pas de valeur : la recette est peut-être tronquée',
  'the recipe gives “{0}” two different values':
    'la recette donne deux valeurs différentes à « {0} »',
  'the recipe names no family, and may be cut off: choose from {0}':
    'la recette ne nomme aucune famille, et est peut-être tronquée : choisissez parmi {0}',
  'unknown version “{0}”: this release reads v=1':
    'version « {0} » inconnue : ce programme lit v=1',
  'assumed {0}': 'pris par défaut : {0}',
  'ignored the key “{0}”, which the family {1} does not have':
    'la clé « {0} » a été ignorée : la famille {1} ne la connaît pas',
  'degree {0} is impossible for all of {1} cities: n × degree must be even':
    '{1} villes ne peuvent pas toutes avoir le degré {0} : n × degré doit être pair',
  'this worst case needs at least {0} cities, not {1}':
    'ce pire cas demande au moins {0} villes, et non {1}',
  'a tour needs at least 3 cities, and there are {0}':
    'une tournée demande au moins 3 villes, et il y en a {0}',
  '{0} cities are past the limit of 2 million': '{0} villes dépassent la limite de 2 millions',
  '{0} edges are past the limit of 20 million': '{0} arêtes dépassent la limite de 20 millions',
  'the edge {0}, {1} has an end outside 0 to {2}':
    'l’arête {0}, {1} a une extrémité qui n’est pas entre 0 et {2}',
  'time_limit must be 0 or more': 'time_limit doit être positif ou nul',
  'this instance has no planted cover: choose optimal or greedy':
    'cette instance n’a pas de couverture plantée : choisissez l’optimale ou la gloutonne',
  'the planted cover must hold each city once, in cycles of at least 3 cities':
    'la couverture plantée doit contenir chaque ville une fois, dans des cycles d’au moins 3 villes',
  "the planted matching's pair {0}, {1} is not a 1-edge":
    'la paire {0}, {1} du couplage planté n’est pas une 1-arête',
  'a list of pairs has an odd length': 'une liste de paires est de longueur impaire',
  'there are {0} names or positions for {1} cities': 'il y a {0} noms ou positions pour {1} villes',
  'an instance needs a whole number n and a list of edges':
    'une instance demande un entier n et une liste d’arêtes',
  'unknown option “{0}”': 'option « {0} » inconnue',
  'there is not enough memory for this instance':
    'il n’y a pas assez de mémoire pour cette instance',
  'could not download the solver: check the connection':
    'impossible de télécharger le solveur : vérifiez la connexion',
  'the solver stopped unexpectedly: {0}': 'le solveur s’est arrêté de façon imprévue : {0}',
  'the options of {0} must be an object': 'les options de {0} doivent former un objet',
  'the option {0} must be of type {1}': 'l’option {0} doit être de type {1}',
  '“{0}” is not a recipe or a link: give the content of a file to parse':
    '« {0} » n’est ni une recette ni un lien : le contenu d’un fichier se donne à parse',
  'parse takes the content of a file, as text or bytes':
    'parse prend le contenu d’un fichier, en texte ou en octets',
  'the file has no graph of index {0}': 'le fichier n’a pas de graphe d’indice {0}',
  'read the first of {0} graphs': 'le premier des {0} graphes a été lu',
  '{0} must be a list': '{0} doit être une liste',
  '{0} holds {1}, which is not the number of a city':
    '{0} contient {1}, qui n’est pas un numéro de ville',
  '{0}[{1}] must be two cities': '{0}[{1}] doit être une paire de villes',
};
