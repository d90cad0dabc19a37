import type { Patterns } from '../table.ts';

export const io: Patterns = {
  'the file ends after {0} of its {1} edges: it is cut short':
    'le fichier s’arrête après {0} de ses {1} arêtes : il est tronqué',
  'the header announces {0} edges, and the file lists {1}':
    'l’en-tête annonce {0} arêtes, et le fichier en donne {1}',
  'expected one edge a line': 'il faut une seule arête par ligne',
  'unexpected “{0}”': '« {0} » est inattendu',
  'there is no “p” line: the largest number, {0}, was taken as the number of cities':
    'il n’y a pas de ligne « p » : le plus grand numéro, {0}, donne le nombre de villes',
  'the distance between {0} and {1} is {2}, not 1 or 2; give a threshold, up to which a distance counts as 1':
    'la distance entre {0} et {1} vaut {2}, et non 1 ou 2 ; donnez un seuil jusqu’auquel une distance compte pour 1',
  'the matrix goes on past its {0} cities': 'la matrice continue au-delà de ses {0} villes',
  'expected a distance, and found “{0}”': 'une distance était attendue, et non « {0} »',
  'the distance between {0} and {1} is missing': 'il manque la distance entre {0} et {1}',
  'the matrix of {0} cities is cut short at row {1}, column {2}':
    'la matrice de {0} villes est tronquée à la ligne {1}, colonne {2}',
  'read as an adjacency matrix: the 1s are the 1-edges':
    'lu comme une matrice d’adjacence : les 1 sont les arêtes de longueur 1',
  'distances up to the threshold count as 1, and the others as 2':
    'les distances jusqu’au seuil comptent pour 1, et les autres pour 2',
  'directed edges were read as undirected': 'les arcs ont été lus comme des arêtes non orientées',
  'loops dropped: {0}': 'boucles écartées : {0}',
  'the distances are asymmetric: from {0} to {1} counts as 1, and the way back as 2; correct one, or give a threshold that puts both on the same side':
    'les distances sont asymétriques : de {0} à {1} compte pour 1, et le retour pour 2 ; corrigez l’une, ou donnez un seuil qui les place du même côté',
  'the third column was ignored: every listed pair is at distance 1':
    'la troisième colonne a été ignorée : chaque paire donnée est à distance 1',
  '“{0}” was ignored, as “{1}” is neither 1 nor 2: every listed pair is at distance 1, unless you give a threshold':
    '« {0} » a été ignoré, car « {1} » ne vaut ni 1 ni 2 : chaque paire donnée est à distance 1, sauf si vous donnez un seuil',
  '“{0}” was ignored: every listed pair is at distance 1':
    '« {0} » a été ignoré : chaque paire donnée est à distance 1',
  'the values beside the pairs were read as distances':
    'les valeurs à côté des paires ont été lues comme des distances',
  'the threshold is unused: there are no distances':
    'le seuil ne sert pas : il n’y a pas de distances',
  'repeated edges dropped: {0}': 'arêtes répétées écartées : {0}',
  'an edge needs two cities, and one is missing':
    'une arête relie deux villes, et il en manque une',
  'read as an edge, though it could count the cities and edges':
    'lue comme une arête, bien qu’elle puisse compter les villes et les arêtes',
  'read as an edge, though it could be a header':
    'lue comme une arête, bien qu’elle puisse être un en-tête',
  'read as a header, not as an edge': 'lue comme un en-tête, et non comme une arête',
  'read as the end of the list': 'lue comme la fin de la liste',
  'the numbers were read in pairs, across the ends of lines':
    'les nombres ont été lus par paires, sans égard aux fins de ligne',
  '“{0}” was read as a name: a comment needs a line of its own':
    '« {0} » a été lu comme un nom : un commentaire doit être seul sur sa ligne',
  'cities also stand after the first two columns: write one pair a line, with a comma between, or choose the format “edges” to ignore the rest':
    'des villes figurent aussi après les deux premières colonnes : écrivez une paire par ligne, séparée par une virgule, ou choisissez le format « edges » pour ignorer le reste',
  'read as the size of the graph, not as an edge':
    'lue comme la taille du graphe, et non comme une arête',
  'this is no known format, and no line of it is a pair of cities':
    'ce format est inconnu, et aucune ligne n’est une paire de villes',
  'lines among the edges skipped as comments (# or %): {0}':
    'lignes ignorées comme commentaires (# ou %) parmi les arêtes : {0}',
  'cities listed alone, with no edge: {0}, from “{1}”':
    'villes données seules, sans arête : {0}, à partir de « {1} »',
  'expected an edge in {0} columns, and found {1}':
    'une arête sur {0} colonnes était attendue, et il y en a {1}',
  'these look like coordinates, not cities; if they are names, choose the format “edges”':
    'cela ressemble à des coordonnées, non à des villes ; si ce sont des noms, choisissez le format « edges »',
  '“{0}” and “{1}” appear nowhere else, so this could be a header or an edge; choose the format “edges-with-header” or “edges”':
    '« {0} » et « {1} » n’apparaissent nulle part ailleurs : ce peut être un en-tête ou une arête ; choisissez le format « edges-with-header » ou « edges »',
  'most cities are numbers, but “{0}” is not: it was read as a name':
    'la plupart des villes sont des numéros, mais pas « {0} », lu comme un nom',
  'unused numbers, not taken as cities: {0}':
    'numéros inutilisés, qui ne sont pas des villes : {0}',
  'a quote is never closed': 'un guillemet n’est jamais refermé',
  'the file ends before {0}: it is cut short': 'le fichier s’arrête avant {0} : il est tronqué',
  '{0} is missing': 'il manque {0}',
  'only the first graph was read': 'seul le premier graphe a été lu',
  'the sparse6 graph is cut short or damaged': 'le graphe sparse6 est tronqué ou abîmé',
  'read as graph6, this line has {0} cities and needs {1} characters for their edges, but it has {2}':
    'lue en graph6, cette ligne a {0} villes et demande {1} caractères pour leurs arêtes, mais elle en a {2}',
  '“{0}” cannot be part of graph6 or sparse6':
    '« {0} » ne peut pas figurer en graph6 ou en sparse6',
  'a number is missing: the line is cut short': 'il manque un nombre : la ligne est tronquée',
  'this XML file is not GraphML': 'ce fichier XML n’est pas du GraphML',
  '{0} “{1}” is not supported': '{0} « {1} » n’est pas pris en charge',
  'this file is a tour: open its instance, then score it':
    'ce fichier est un tour : ouvrez son instance, puis évaluez-le',
  'unknown format “{0}”; the formats are {1}': 'format « {0} » inconnu ; les formats sont {1}',
  'the threshold must be a number of at least 0': 'le seuil doit être un nombre positif ou nul',
  'there is no graph {0}: the file holds {1}':
    'il n’y a pas de graphe {0} : le fichier en contient {1}',
  'the row “{0}” stands where the columns have “{1}”':
    'la ligne « {0} » se trouve là où les colonnes ont « {1} »',
  'these three rows could be a matrix or an edge list; choose the format “matrix” or “edges”':
    'ces trois lignes peuvent être une matrice ou une liste d’arêtes ; choisissez le format « matrix » ou « edges »',
  'there is no matrix of numbers here': 'il n’y a pas de matrice de nombres ici',
  'the matrix has {0} columns, but ends after {1} rows':
    'la matrice a {0} colonnes, mais s’arrête après {1} lignes',
  'this row of the matrix has {0} values instead of {1}':
    'cette ligne de la matrice a {0} valeurs au lieu de {1}',
  'the names were dropped: they are not distinct':
    'les noms ont été écartés : ils ne sont pas distincts',
  'there are more entries than the {0} announced': 'il y a plus d’entrées que les {0} annoncées',
  'the matrix is not square: it has {0} rows and {1} columns':
    'la matrice n’est pas carrée : elle a {0} lignes et {1} colonnes',
  'the city {0} comes twice': 'la ville {0} apparaît deux fois',
  'there is no city “{0}”': 'il n’y a pas de ville « {0} »',
  'some cities share a name: each has its id added':
    'des villes portent le même nom : chacune reçoit son identifiant en plus',
  'this threshold gives more than the limit of 20 million edges':
    'ce seuil donne plus que la limite de 20 millions d’arêtes',
  'the list ends after {0} of the {1} cities': 'la liste s’arrête après {0} des {1} villes',
  'the tour is for {0} cities, and the instance has {1}':
    'le tour est fait pour {0} villes, et l’instance en a {1}',
  'graphs in {0} are not read: save it as an edge list or GraphML':
    'les graphes en {0} ne sont pas lus : enregistrez-le en liste d’arêtes ou en GraphML',
  'the file is past the limit of 256 MB': 'le fichier dépasse la limite de 256 Mo',
  'the file is empty': 'le fichier est vide',
  'the file holds only comments': 'le fichier ne contient que des commentaires',
  'the line has too many columns': 'la ligne a trop de colonnes',
  'lines skipped as a title: {0}, from “{1}”':
    'lignes ignorées comme titre : {0}, à partir de « {1} »',
  '{0} is past every limit': '{0} dépasse toutes les limites',
  'expected a whole number, and found “{0}”': 'un nombre entier était attendu, et non « {0} »',
  'there is no city {0}: they are numbered from 1 to {1}':
    'il n’y a pas de ville {0} : elles sont numérotées de 1 à {1}',
  'the fixed edges were ignored': 'les arêtes imposées ont été ignorées',
  'the list ends without -1 or EOF: the file is cut short':
    'la liste s’arrête sans -1 ni EOF : le fichier est tronqué',
  'expected a city and its two coordinates': 'une ville et ses deux coordonnées étaient attendues',
  'the file ends before any edges, distances or coordinates':
    'le fichier s’arrête avant toute arête, distance ou coordonnée',
  'this format would take {0} MB, past the limit of 256 MB; sparse6 is the smallest':
    'ce format prendrait {0} Mo, au-delà de la limite de 256 Mo ; sparse6 est le plus petit',
  'the tour does not visit each of the {0} cities once':
    'le tour ne passe pas une fois par chacune des {0} villes',
  'the elements are nested too deeply': 'les éléments sont imbriqués trop profondément',

  'read as part of the header, not as an edge':
    'lue comme la suite de l’en-tête, et non comme une arête',
  'this looks like a matrix, but not a square one with its names first; if it is an edge list, choose the format “edges”':
    'cela ressemble à une matrice, mais pas à une matrice carrée avec ses noms en tête ; si c’est une liste d’arêtes, choisissez le format « edges »',
  'the gzip file is cut short or damaged': 'le fichier gzip est tronqué ou abîmé',
  'this is not a text file; save a spreadsheet as CSV, and unpack an archive':
    'ce n’est pas un fichier texte ; enregistrez un classeur en CSV, et décompressez une archive',
  'the text is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8':
    'le texte n’est pas en UTF-8, et a été lu en Windows-1252 ; si des noms semblent faux, enregistrez-le en UTF-8',

  'write a pair of cities a line, without brackets or colons; if “{0}” is a name, choose the format “edges”':
    'écrivez une paire de villes par ligne, sans parenthèses ni deux-points ; si « {0} » est un nom, choisissez le format « edges »',
  'this looks like a table of cities; if it lists edges, choose the format “edges”':
    'cela ressemble à une table de villes ; si elle donne des arêtes, choisissez le format « edges »',
};
