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
  '{0} “{1}” is not supported': '{0} « {1} » n’est pas pris en charge',
  'this file is a tour: open its instance, then score it':
    'ce fichier est une tournée : ouvrez son instance, puis évaluez-la',
  'unknown format “{0}”; the formats are {1}': 'format « {0} » inconnu ; les formats sont {1}',
  'the threshold must be a number of at least 0': 'le seuil doit être un nombre positif ou nul',
  'there is no graph {0}: the file holds {1}':
    'il n’y a pas de graphe {0} : le fichier en contient {1}',
  'the row “{0}” stands where the columns have “{1}”':
    'la ligne « {0} » se trouve là où les colonnes ont « {1} »',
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
    'la tournée est faite pour {0} villes, et l’instance en a {1}',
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
  'the tour does not visit each of the {0} cities once':
    'la tournée ne passe pas une fois par chacune des {0} villes',
  'the elements are nested too deeply': 'les éléments sont imbriqués trop profondément',

  'read as part of the header, not as an edge':
    'lue comme la suite de l’en-tête, et non comme une arête',
  'this looks like a matrix, but not a square one with its names first; if it is an edge list, choose the format “edges”':
    'cela ressemble à une matrice, mais pas à une matrice carrée avec ses noms en tête ; si c’est une liste d’arêtes, choisissez le format « edges »',
  'the gzip file is cut short or damaged': 'le fichier gzip est tronqué ou abîmé',
  'the text is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8':
    'le texte n’est pas en UTF-8, et a été lu en Windows-1252 ; si des noms semblent faux, enregistrez-le en UTF-8',

  'this looks like a table of cities; if it lists edges, choose the format “edges”':
    'cela ressemble à une table de villes ; si elle donne des arêtes, choisissez le format « edges »',
  '“{0}” and “{1}” differ only in letter case, and were kept as two cities; such pairs: {2}':
    '« {0} » et « {1} » ne diffèrent que par la casse, et restent deux villes distinctes ; paires dans ce cas : {2}',
  'the matrix mixes ticks with numbers': 'la matrice mêle des coches et des nombres',
  'a 0 between two cities was read as a distance, which counts as 1':
    'un 0 entre deux villes a été lu comme une distance, qui compte pour 1',
  'a 0 between two cities was read as no edge, not as a distance':
    'un 0 entre deux villes a été lu comme l’absence d’arête, et non comme une distance',
  'the list is past the limit of 20 million edges':
    'la liste dépasse la limite de 20 millions d’arêtes',
  'the pairs marked 0 or no were read as having no edge':
    'les paires marquées 0 ou non ont été lues comme n’étant pas reliées',
  'these are the coordinates of {0} points; give a threshold, up to which a distance counts as 1':
    'ce sont les coordonnées de {0} points ; donnez un seuil jusqu’auquel une distance compte pour 1',
  'these are {0} places on the Earth; give a threshold in kilometres, up to which a distance counts as 1':
    'ce sont {0} lieux sur la Terre ; donnez un seuil en kilomètres jusqu’auquel une distance compte pour 1',
  'distances are in kilometres, over the surface of the Earth':
    'les distances sont en kilomètres, à vol d’oiseau',
  'this is a second table: keep only the one that holds the graph':
    'voici un second tableau : ne gardez que celui qui décrit le graphe',
  'the blocks of columns have different numbers of rows':
    'les blocs de colonnes n’ont pas tous le même nombre de lignes',
  'the header announces {0} edges, twice the {1} listed: it was taken to count both directions':
    'l’en-tête annonce {0} arêtes, le double des {1} données : il compte sans doute les deux sens',
  'the cities are numbered from 0': 'les villes sont numérotées à partir de 0',
  'lines that are not edges were ignored: {0}':
    'lignes ignorées, car ce ne sont pas des arêtes : {0}',
  'there is no “p” line: the cities were taken to be 0 to {0}':
    'il n’y a pas de ligne « p » : les villes sont supposées aller de 0 à {0}',
  'incremental sparse6 is not read: write the graphs in full, with nauty-copyg -s':
    'le sparse6 incrémental n’est pas lu : écrivez les graphes en entier, avec nauty-copyg -s',
  'this XML file is neither GraphML nor GEXF': 'ce fichier XML n’est ni du GraphML ni du GEXF',
  'there is no city {0}: they are numbered from 0 to {1}':
    'il n’y a pas de ville {0} : elles sont numérotées de 0 à {1}',
  'the matrix does not have {0} rows of {0} values': 'la matrice n’a pas {0} lignes de {0} valeurs',
  'TYPE “{0}” asks for a path, not a tour; to solve it as a tour, add a city joined to all the others and write TYPE: HCP':
    'TYPE « {0} » demande un chemin, et non une tournée ; pour s’y ramener, ajoutez une ville reliée à toutes les autres et écrivez TYPE: HCP',
  'a chain of arrows was read as a path': 'une suite de flèches a été lue comme un chemin',
  'each row was read as the neighbours of a city, counting from {0}':
    'chaque ligne a été lue comme les voisins d’une ville, en comptant à partir de {0}',
  'read as an adjacency list: each row is a city, then its neighbours':
    'lu comme une liste d’adjacence : chaque ligne donne une ville, puis ses voisins',
  'the row does not have as many neighbours as it announces':
    'la ligne n’a pas autant de voisins qu’elle en annonce',
  'the text was shortened with “{0}” when it was printed: save the whole of it to a file':
    'le texte a été abrégé par « {0} » à l’affichage : enregistrez-le en entier dans un fichier',
  'this could be points with their coordinates: give a threshold, up to which a distance counts as 1, or else choose the format “{0}”':
    'il peut s’agir de points et de leurs coordonnées : donnez un seuil jusqu’auquel une distance compte pour 1, ou bien choisissez le format « {0} »',
  'two readings fit this text, and give different graphs: choose the format “{0}” or “{1}”':
    'ce texte admet deux lectures, qui donnent des graphes différents : choisissez le format « {0} » ou « {1} »',
  'this looks like code, or a notation that is not read: write a pair of cities a line; if “{0}” is a name, choose the format “edges”':
    'cela ressemble à du code, ou à une notation inconnue : écrivez une paire de villes par ligne ; si « {0} » est un nom, choisissez le format « edges »',
  'this is a single list of {0} items, not a graph: write a pair of cities a line':
    'c’est une simple liste de {0} éléments, et non un graphe : écrivez une paire de villes par ligne',
  'the first column seems to number the rows: remove it, or choose the format “edges” if it holds cities':
    'la première colonne semble numéroter les lignes : retirez-la, ou choisissez le format « edges » si elle donne des villes',
  'this looks like sentences, not a graph; if each line starts with a pair of cities, choose the format “edges”':
    'cela ressemble à des phrases, et non à un graphe ; si chaque ligne commence par une paire de villes, choisissez le format « edges »',
  '“{0}” starts every line, and was read as a tag':
    '« {0} » ouvre chaque ligne, et a été lu comme une étiquette',
  'there are no columns of coordinates here': 'il n’y a pas de colonnes de coordonnées ici',
  'points in three dimensions are not read: remove the column “z”':
    'les points en trois dimensions ne sont pas lus : retirez la colonne « z »',
  'expected a latitude and a longitude, in degrees':
    'une latitude et une longitude en degrés étaient attendues',
  'read as points in the plane, one a row': 'lu comme des points du plan, un par ligne',
  'read as one triangle of a matrix, without its diagonal':
    'lu comme un triangle de matrice, sans sa diagonale',
  'expected 1 or 0, yes or no, and found “{0}”': 'il fallait 1 ou 0, oui ou non, et non « {0} »',
  'this looks like names with their values; if it lists neighbours, choose the format “adjacency”':
    'cela ressemble à des noms suivis de leurs valeurs ; s’il s’agit de voisins, choisissez le format « adjacency »',
  'lines skipped as comments (# or %): {0}': 'lignes ignorées comme commentaires (# ou %) : {0}',
  'the text stops too soon': 'le texte s’arrête trop tôt',
  'this format would take at least {0} MB, past the limit of 256 MB; sparse6 is the smallest':
    'ce format prendrait au moins {0} Mo, au-delà de la limite de 256 Mo ; sparse6 est le plus petit',
  'this is binary DIMACS: convert it to text with bin2asc':
    'c’est du DIMACS binaire : convertissez-le en texte avec bin2asc',
  'this is not a text file; save a spreadsheet as .xlsx or CSV, and unpack an archive':
    'ce n’est pas un fichier texte ; enregistrez un classeur en .xlsx ou en CSV, et décompressez une archive',
  'the workbook or archive is cut short or damaged':
    'le classeur ou l’archive est tronqué ou abîmé',
  'could not download the reader of packed files: check the connection':
    'impossible de télécharger le lecteur de fichiers compressés : vérifiez la connexion',
  'read from the sheet “{0}”': 'lu dans la feuille « {0} »',
  'the sheet “{0}” was skipped: it does not read as a graph':
    'la feuille « {0} » a été ignorée : elle ne se lit pas comme un graphe',
};
