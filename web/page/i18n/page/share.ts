import type { Part } from '../table.ts';

export const share = {
  'share.nothing': {
    en: 'There is nothing to share yet: choose an instance first.',
    fr: 'Il n’y a encore rien à partager : choisissez d’abord une instance.',
  },
  'share.copy': { en: 'Copy', fr: 'Copier' },
  'share.copied': { en: 'Copied.', fr: 'Copié.' },
  'share.selected': {
    en: 'Selected: copy it with Ctrl+C or ⌘C.',
    fr: 'Sélectionné : copiez-le avec Ctrl+C ou ⌘C.',
  },
  'share.link': { en: 'Link', fr: 'Lien' },
  'share.link.field': { en: 'Link to this view', fr: 'Lien vers cette vue' },
  'share.link.local': {
    en: 'This address works on this computer only. For others, publish the page or send the file below.',
    fr: 'Cette adresse ne vaut que sur cet ordinateur. Pour d’autres, publiez la page ou envoyez le fichier ci-dessous.',
  },
  'share.link.long': {
    en: 'At {length} characters it is too long for a QR code, and some mail programs may cut it. The file below is safer.',
    fr: 'Avec {length} caractères, il est trop long pour un code QR, et certaines messageries peuvent le couper. Le fichier ci-dessous est plus sûr.',
  },
  'share.link.too-large': {
    en: 'This instance is too large for a link. Download it as one HTML file, below.',
    fr: 'Cette instance est trop grande pour un lien. Téléchargez-la en un seul fichier HTML, ci-dessous.',
  },
  'share.link.no-address': {
    en: 'This copy of the page has no address to link to. Download it as one HTML file, below.',
    fr: 'Cette copie de la page n’a pas d’adresse. Téléchargez-la en un seul fichier HTML, ci-dessous.',
  },
  'share.qr.enlarge': { en: 'Enlarge the QR code', fr: 'Agrandir le code QR' },
  'share.qr.shrink': { en: 'Click to go back', fr: 'Cliquez pour revenir' },
  'share.embed': { en: 'Embed', fr: 'Intégrer' },
  'share.embed.field': {
    en: 'HTML for a course page or slides',
    fr: 'HTML pour une page de cours ou des diapositives',
  },
  'share.frame': {
    en: 'The travelling salesman with distances 1 and 2',
    fr: 'Le voyageur de commerce à distances 1 et 2',
  },
  'share.mode': { en: 'Show', fr: 'Afficher' },
  'share.mode.picture': { en: 'Picture only', fr: 'Image seule' },
  'share.mode.player': { en: 'Picture and player', fr: 'Image et lecteur' },
  'share.mode.full': { en: 'Whole page', fr: 'Page entière' },
  'share.theme': { en: 'Theme', fr: 'Thème' },
  'share.theme.auto': { en: 'The reader’s', fr: 'Automatique' },
  'share.theme.light': { en: 'Light', fr: 'Clair' },
  'share.theme.dark': { en: 'Dark', fr: 'Sombre' },
  'share.autoplay': { en: 'Autoplay', fr: 'Lecture automatique' },
  'share.loop': { en: 'Loop', fr: 'En boucle' },
  'share.loop.first': { en: 'From step', fr: 'De l’étape' },
  'share.loop.last': { en: 'To step', fr: 'À l’étape' },
  'share.file': { en: 'Offline', fr: 'Hors ligne' },
  'share.file.download': {
    en: 'Download this view as one HTML file',
    fr: 'Télécharger cette vue en un seul fichier HTML',
  },
  'share.file.embedded': { en: 'With the embed options', fr: 'Avec les options d’intégration' },
  'share.file.hint': {
    en: 'It holds this run and every solver, and opens from a USB stick with no network.',
    fr: 'Il contient cette exécution et tous les solveurs, et s’ouvre depuis une clé USB, sans réseau.',
  },
  'share.file.missing': {
    en: 'Could not fetch tsp12.html from beside this page: check the connection.',
    fr: 'Impossible de récupérer tsp12.html à côté de cette page : vérifiez la connexion.',
  },
  'share.picture': { en: 'This step as a figure', fr: 'Cette étape en figure' },
  'share.text': { en: 'Show the figure as text', fr: 'Afficher la figure en texte' },
  'share.text.format': { en: '{format} code', fr: 'Code {format}' },
  'share.framed': {
    en: 'If this frame blocks downloads, copy the text instead, or open the page in full.',
    fr: 'Si ce cadre bloque les téléchargements, copiez plutôt le texte, ou ouvrez la page en entier.',
  },
  'share.title': { en: 'Your own title', fr: 'Votre titre' },
  'share.caption': { en: 'Your own caption', fr: 'Votre légende' },
  'share.work': { en: 'With my answers', fr: 'Avec mes réponses' },
  'share.scorm': {
    en: 'SCORM package, for Moodle or Canvas',
    fr: 'Paquet SCORM, pour Moodle ou Canvas',
  },
  'share.scorm.hint': {
    en: 'The package needs no hosting. It reports a score to the gradebook, and resumes. Each attempt at a set or at the lesson gets its own exercises. Marking is done in the browser: that suits practice, not examinations.',
    fr: 'Le paquet se passe d’hébergement. Il transmet une note au carnet, et reprend là où l’on s’était arrêté. Chaque tentative sur une série ou sur la leçon a ses propres exercices. La correction a lieu dans le navigateur : cela convient à l’entraînement, pas à un examen.',
  },
  'share.scorm.unmarked': {
    en: 'This view has nothing to mark, and Moodle grades such a package 0. There, add the HTML file above as a File resource instead.',
    fr: 'Cette vue n’a rien à noter, et Moodle donne 0 à un tel paquet. Ajoutez-y plutôt le fichier HTML ci-dessus, comme ressource Fichier.',
  },
  'share.paper': { en: 'On paper', fr: 'Sur papier' },
  'share.variants': { en: 'Variants', fr: 'Variantes' },
  'share.worksheet': { en: 'Worksheet', fr: 'Feuille d’exercices' },
  'share.answers': { en: 'Answer key', fr: 'Corrigé' },
  'share.steps': { en: 'All the steps', fr: 'Toutes les étapes' },
  'share.handout': { en: 'Printable handout', fr: 'Polycopié à imprimer' },
  'share.beamer': { en: 'Beamer slides', fr: 'Diapositives Beamer' },
  'share.chapters': { en: 'All three chapters', fr: 'Les trois chapitres' },
  'share.data': {
    en: 'The instance and the tour, for other programs',
    fr: 'L’instance et la tournée, pour d’autres logiciels',
  },
  'share.own-tour': { en: 'This is your own tour.', fr: 'C’est votre propre tournée.' },
  'share.own-tour.open': {
    en: 'Your own tour can be exported once it visits every city.',
    fr: 'Votre tournée pourra être exportée quand elle passera par toutes les villes.',
  },
  'share.mode.alone': { en: 'This alone', fr: 'Ceci seulement' },
} satisfies Part;
