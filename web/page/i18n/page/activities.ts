import type { Part } from '../table.ts';

export const activities = {
  compare: {
    en: 'All the algorithms on this instance',
    fr: 'Tous les algorithmes sur cette instance',
  },
  'compare.left': { en: 'First picture', fr: 'Première image' },
  'compare.right': { en: 'Second picture', fr: 'Seconde image' },
  'compare.cost': { en: 'Cost', fr: 'Coût' },
  'compare.ratio.optimum': {
    en: 'Ratios are to the optimum, {bound}.',
    fr: 'Les rapports sont pris à l’optimum, {bound}.',
  },
  'compare.ratio.bound': {
    en: 'Ratios are to the lower bound, {bound}: the optimum is not proved.',
    fr: 'Les rapports sont pris au minorant, {bound} : l’optimum n’est pas prouvé.',
  },
  'compare.guarantee': { en: 'Guarantee', fr: 'Garantie' },
  'compare.time': { en: 'Time', fr: 'Temps' },
  'compare.none': { en: 'none', fr: 'aucune' },
  'compare.waiting': { en: 'waiting…', fr: 'en attente…' },
  'compare.summary': { en: 'Cost {cost}; 2-edges: {twos}', fr: 'Coût {cost} ; 2-arêtes : {twos}' },
  'compare.open': { en: 'Step through', fr: 'Suivre pas à pas' },
  'compare.note': {
    en: 'Enumeration gets at most {seconds} s here.',
    fr: 'L’énumération dispose ici de {seconds} s au plus.',
  },
  undrawable: {
    en: 'This instance is too large to draw city by city.',
    fr: 'Cette instance est trop grande pour être dessinée ville par ville.',
  },
  'city.unknown': {
    en: 'There is no city named “{name}”.',
    fr: 'Aucune ville ne s’appelle « {name} ».',
  },
  undo: { en: 'Undo', fr: 'Annuler' },
  redo: { en: 'Redo', fr: 'Rétablir' },

  'grading.kept-here': {
    en: 'Your work is not saved to the gradebook. This browser has it, and keeps trying. If you are offline, reconnect; if you were logged out, log in and reopen this activity here.',
    fr: 'Votre travail n’est pas enregistré dans le carnet de notes. Ce navigateur le garde, et réessaie. Hors ligne, reconnectez-vous ; si votre session a expiré, identifiez-vous et rouvrez ici cette activité.',
  },
  'grading.kept-nowhere': {
    en: 'Your work is not saved to the gradebook, and this browser cannot keep it. Leave this page open and check your connection: it keeps trying.',
    fr: 'Votre travail n’est pas enregistré dans le carnet de notes, et ce navigateur ne peut pas le garder. Laissez cette page ouverte et vérifiez la connexion : elle réessaie.',
  },
  'grading.preview': {
    en: 'This is a preview: nothing is graded or saved.',
    fr: 'Ceci est un aperçu : rien n’est noté ni enregistré.',
  },
  'grading.review': {
    en: 'This is a review of your attempt: nothing is graded or saved, and your grade stays as it is.',
    fr: 'Vous relisez votre tentative : rien n’est noté ni enregistré, et votre note ne change pas.',
  },
  'grading.no-system': {
    en: 'No learning system was found, so nothing is graded.',
    fr: 'Aucune plateforme de cours n’a été trouvée : rien n’est noté.',
  },
  'record.open': { en: 'Not solved.', fr: 'Non résolu.' },
  'record.solved': { en: 'Solved.', fr: 'Résolu.' },
  'record.seen': { en: 'Answer seen.', fr: 'Corrigé vu.' },
  'record.tries': { en: '{tries} {tries|try|tries}.', fr: '{tries} {tries|essai|essais}.' },
  'record.mistake': { en: 'First mistake: {mistake}', fr: 'Première erreur : {mistake}' },
  'try.mark': {
    en: 'Your mark: {percent} of 100, for your best tour, which costs {cost}.',
    fr: 'Votre note : {percent} sur 100, pour votre meilleure tournée, qui coûte {cost}.',
  },
  'try.unmarked': {
    en: 'Visit every city to get a mark. The cheaper the tour, the higher the mark, and your best one counts.',
    fr: 'Passez par toutes les villes pour être noté. Moins la tournée coûte, plus la note monte, et c’est la meilleure qui compte.',
  },
  'try.motto': {
    en: 'Click the cities in the order you would visit them. Can you beat the algorithms?',
    fr: 'Cliquez sur les villes dans l’ordre de votre visite. Battrez-vous les algorithmes ?',
  },
  'try.yours': { en: 'Your tour', fr: 'Votre tournée' },
  'try.start': {
    en: 'Pick any city to start. Pick one again to go back to it.',
    fr: 'Choisissez une ville de départ. Choisissez-en une de nouveau pour y revenir.',
  },
  'try.going': {
    en: '{count} of {n} cities. Hops that cost 2 so far: {twos}. Your tour will cost at least {least}.',
    fr: '{count} {count|ville|villes} sur {n}. Sauts de coût 2 jusqu’ici : {twos}. Votre tournée coûtera au moins {least}.',
  },
  'try.done': { en: 'Your tour costs {cost}.', fr: 'Votre tournée coûte {cost}.' },
  'try.optimal': {
    en: 'That is the optimum: no tour is cheaper.',
    fr: 'C’est l’optimum : aucune tournée n’est moins chère.',
  },
  'try.above': { en: 'The best costs {gap} less.', fr: 'La meilleure coûte {gap} de moins.' },
  'try.beats': {
    en: 'It is cheaper than {count} of the 3 algorithms.',
    fr: 'Elle est moins chère que {count} des 3 algorithmes.',
  },
  'try.next': { en: 'At distance 1 from {name}', fr: 'À distance 1 de {name}' },
  'try.stuck': {
    en: 'No free city is at distance 1 from {name}: the next hop costs 2.',
    fr: 'Aucune ville libre n’est à distance 1 de {name} : le prochain saut coûte 2.',
  },
  'try.city': { en: 'Go to city', fr: 'Aller à la ville' },
  'try.go': { en: 'Go', fr: 'Aller' },
  'try.clear': { en: 'Start again', fr: 'Recommencer' },
  'try.score': { en: 'Score', fr: 'Score' },

  'edit.motto': {
    en: 'Change the instance, and it is solved again as you go.',
    fr: 'Modifiez l’instance : elle est résolue à mesure.',
  },
  edit: { en: 'Edit the instance', fr: 'Modifier l’instance' },
  'edit.help.pair': {
    en: 'Click two cities to switch their distance between 1 and 2.',
    fr: 'Cliquez sur deux villes pour passer leur distance de 1 à 2, ou l’inverse.',
  },
  'edit.help.add': {
    en: 'Click an empty spot to add a city.',
    fr: 'Cliquez dans le vide pour ajouter une ville.',
  },
  'edit.help.drag': {
    en: 'Drag a city to move it.',
    fr: 'Faites glisser une ville pour la déplacer.',
  },
  'edit.help.remove': {
    en: 'Click a city, then press Delete, to remove it.',
    fr: 'Cliquez sur une ville, puis sur Suppr, pour la retirer.',
  },
  'edit.first': { en: 'City', fr: 'Ville' },
  'edit.second': { en: 'Other city', fr: 'Autre ville' },
  'edit.toggle': { en: 'Switch distance', fr: 'Changer la distance' },
  'edit.add': { en: 'Add a city', fr: 'Ajouter une ville' },
  'edit.remove': { en: 'Remove the city', fr: 'Retirer la ville' },
  'edit.selected': {
    en: 'City {name} is selected. Click another to switch their distance.',
    fr: 'La ville {name} est choisie. Cliquez sur une autre pour changer leur distance.',
  },
  'edit.toggled': {
    en: 'Cities {u} and {v} are now at distance {distance}.',
    fr: 'Les villes {u} et {v} sont maintenant à distance {distance}.',
  },
  'edit.added': {
    en: 'City {name} is added, at distance 2 from all the others.',
    fr: 'La ville {name} est ajoutée, à distance 2 de toutes les autres.',
  },
  'edit.removed': { en: 'City {name} is removed.', fr: 'La ville {name} est retirée.' },
  'edit.same': {
    en: 'A distance is between two different cities.',
    fr: 'Une distance sépare deux villes différentes.',
  },
  'edit.fewest': {
    en: 'A tour needs at least 3 cities, so this one stays.',
    fr: 'Une tournée demande au moins 3 villes : celle-ci reste.',
  },
  'present.panel': { en: 'Beside the picture', fr: 'À côté de l’image' },
  'present.none': { en: 'Picture only', fr: 'Image seule' },
  'present.code': { en: 'Pseudocode', fr: 'Pseudo-code' },
  'present.ledger': { en: 'Ledger', fr: 'Comptes' },
  'present.reveal': { en: 'Reveal the results', fr: 'Dévoiler les résultats' },
  'present.hide': { en: 'Hide the results', fr: 'Cacher les résultats' },
  'present.leave': { en: 'Stop presenting', fr: 'Quitter la projection' },
  'edit.blank': { en: 'Blank canvas', fr: 'Page blanche' },
  'edit.blanked': {
    en: 'Three cities and no 1-edge. Undo brings back what was there.',
    fr: 'Trois villes, sans aucune 1-arête. « Annuler » rétablit ce qu’il y avait.',
  },
  'compare.ratio': { en: 'Ratio', fr: 'Rapport' },
  'compare.key': {
    en: 'The pale bar ends at the worst that the guarantee allows; the dot is what happened here. Pick a name to draw its tour.',
    fr: 'La barre pâle va jusqu’au pire que permette la garantie ; le point marque ce qui est arrivé ici. Choisissez un nom pour voir sa tournée.',
  },
  'compare.colourings': {
    en: 'The colourings are an unrefereed reconstruction',
    fr: 'Les coloriages sont une reconstitution non relue par des pairs',
  },
} satisfies Part;
