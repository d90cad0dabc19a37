import type { Entry, Part } from '../table.ts';

function same(text: string): Entry {
  return { en: text, fr: text };
}

export const files = {
  'files.open': { en: 'Open', fr: 'Ouvrir' },
  'files.open.title': { en: 'Open a graph', fr: 'Ouvrir un graphe' },
  'files.choose': { en: 'Choose a file…', fr: 'Choisir un fichier…' },
  'files.or-drop': {
    en: 'or drop one anywhere on the page',
    fr: 'ou déposez-en un n’importe où sur la page',
  },
  'files.formats': {
    en: 'Edges, neighbours, a matrix or points, as text, CSV or .xlsx; TSPLIB, DIMACS, graph6, DOT, JSON, GML, GraphML, GEXF, Pajek and more. The file is read on your device.',
    fr: 'Arêtes, voisins, matrice ou points, en texte, CSV ou .xlsx ; TSPLIB, DIMACS, graph6, DOT, JSON, GML, GraphML, GEXF, Pajek, etc. Le fichier est lu sur votre appareil.',
  },
  'files.drop': { en: 'Drop a graph or a tour', fr: 'Déposez un graphe ou une tournée' },
  'files.paste': {
    en: 'Or paste text, or cells from a spreadsheet',
    fr: 'Ou collez du texte, ou les cellules d’un tableur',
  },
  'files.threshold': { en: 'Threshold: counts as 1 up to', fr: 'Seuil : compte pour 1 jusqu’à' },
  'files.accept': { en: 'Open this graph', fr: 'Ouvrir ce graphe' },
  'files.read-as': { en: 'Read it as', fr: 'Lire comme' },
  'files.reading': { en: 'Reading…', fr: 'Lecture…' },
  'files.unreadable': {
    en: '“{name}” cannot be read: it is a folder, or it has changed. Choose it again.',
    fr: '« {name} » est illisible : c’est un dossier, ou il a changé. Choisissez-le de nouveau.',
  },
  'files.pasted': { en: 'Pasted text', fr: 'Texte collé' },
  'files.summary': {
    en: ' · {format} · {n} cities, {edges} {edges|edge|edges}',
    fr: ' · {format} · {n} villes, {edges} {edges|arête|arêtes}',
  },
  'files.graph': { en: 'Graph', fr: 'Graphe' },
  'files.graph.of': { en: 'of {count}', fr: 'sur {count}' },
  'files.graph.previous': { en: 'Previous graph', fr: 'Graphe précédent' },
  'files.graph.next': { en: 'Next graph', fr: 'Graphe suivant' },
  'files.tour.hint': {
    en: 'Have a tour of the instance on show?',
    fr: 'Vous avez une tournée de l’instance affichée ?',
  },
  'files.tour.file': { en: 'Score a file…', fr: 'Évaluer un fichier…' },
  'files.tour.text': { en: 'Score the text', fr: 'Évaluer le texte' },
  'files.tour.no-instance': {
    en: 'This is a tour: open its instance first.',
    fr: 'Ceci est une tournée : ouvrez d’abord son instance.',
  },

  'files.format': same('Format'),
  'files.format.recognise': { en: 'Automatic', fr: 'Automatique' },
  'files.format.tsplib': same('TSPLIB'),
  'files.format.dimacs': same('DIMACS'),
  'files.format.edges': { en: 'Edge list', fr: 'Liste d’arêtes' },
  'files.format.edges-with-header': {
    en: 'Edge list with a header',
    fr: 'Liste d’arêtes avec en-tête',
  },
  'files.format.matrix': { en: 'Matrix', fr: 'Matrice' },
  'files.format.adjacency': { en: 'Adjacency list', fr: 'Liste d’adjacence' },
  'files.format.points': { en: 'Points in the plane', fr: 'Points du plan' },
  'files.format.lat-lon': { en: 'Latitudes and longitudes', fr: 'Latitudes et longitudes' },
  'files.format.graph6': same('graph6'),
  'files.format.sparse6': same('sparse6'),
  'files.format.mtx': same('Matrix Market'),
  'files.format.gml': same('GML'),
  'files.format.graphml': same('GraphML'),
  'files.format.gexf': same('GEXF'),
  'files.format.dot': same('DOT'),
  'files.format.pajek': same('Pajek'),
  'files.format.tgf': same('TGF'),
  'files.format.json': same('JSON'),

  'files.export.instance': same('Instance'),
  'files.export.tour': { en: 'Tour', fr: 'Tournée' },
  'files.export.text': { en: 'As text', fr: 'En texte' },
  'files.export.long': {
    en: 'At {size} MB, it is too long to show here.',
    fr: 'Avec {size} Mo, il est trop long pour s’afficher ici.',
  },
  'files.download': { en: 'Download', fr: 'Télécharger' },
  'files.written.hcp': same('TSPLIB HCP'),
  'files.written.tsp': {
    en: 'TSPLIB matrix (Concorde, LKH)',
    fr: 'Matrice TSPLIB (Concorde, LKH)',
  },
  'files.written.dimacs': same('DIMACS'),
  'files.written.edges': { en: 'Edge list (keeps names)', fr: 'Liste d’arêtes (garde les noms)' },
  'files.written.graph6': same('graph6'),
  'files.written.sparse6': same('sparse6'),
  'files.written.dot': same('DOT (Graphviz)'),
  'files.written.tour': same('TSPLIB'),
  'files.written.csv': same('CSV'),
  'files.written.json': same('JSON'),
} satisfies Part;
