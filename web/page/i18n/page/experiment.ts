import type { Part } from '../table.ts';

export const experiment = {
  'study.modes': { en: 'Kind of experiment', fr: 'Type d’expérience' },
  'study.mode.1995': { en: 'The 1995 study', fr: 'L’étude de 1995' },
  'study.mode.sweep': { en: 'Any study', fr: 'Étude libre' },
  'study.mode.hunt': { en: 'Hunt for a bad case', fr: 'Chasse au pire cas' },
  'study.title.1995': { en: 'The 1995 study, run again', fr: 'L’étude de 1995, refaite' },
  'study.title.sweep': { en: 'A study of your own', fr: 'Votre propre étude' },
  'study.title.hunt': { en: 'How bad can it get?', fr: 'Jusqu’où peut-il se tromper ?' },
  'study.intro.1995': {
    en: 'L. Caidi’s thesis tested Algorithms 1 and 2 on ten random instances at each size from 30 to 100 cities. Here your browser runs the same experiment, adds Algorithm 3 and proves the optima. A ratio is a tour’s cost over the optimum.',
    fr: 'Le mémoire de L. Caidi testait les algorithmes 1 et 2 sur dix instances aléatoires de chaque taille, de 30 à 100 villes. Votre navigateur refait ici l’expérience, ajoute l’algorithme 3 et prouve les optimums. Un rapport est le coût d’une tournée divisé par l’optimum.',
  },
  'study.intro.sweep': {
    en: 'Choose a family of instances, and sweep its size or another parameter. A ratio is a tour’s cost over the proved optimum. Every point and every cost opens its own run.',
    fr: 'Choisissez une famille d’instances, et faites varier sa taille ou un autre paramètre. Un rapport est le coût d’une tournée divisé par l’optimum prouvé. Chaque point et chaque coût ouvre son exécution.',
  },
  'study.intro.hunt': {
    en: 'Random instances seldom come near the guarantees. This search changes small instances, their optimal covers and the ties to make an algorithm do as badly as it can.',
    fr: 'Les instances aléatoires approchent rarement les garanties. Cette recherche modifie de petites instances, leurs couvertures optimales et les ex æquo pour mettre un algorithme le plus possible en défaut.',
  },
  'study.run': { en: 'Run', fr: 'Lancer' },
  'study.progress': { en: 'Progress', fr: 'Avancement' },
  'study.so-far': { en: '{done} of {total}', fr: '{done} sur {total}' },
  'study.done': {
    en: '{done} {done|instance|instances} in {time}.',
    fr: '{done} {done|instance|instances} en {time}.',
  },
  'study.proved': { en: 'Every optimum is proved.', fr: 'Tous les optimums sont prouvés.' },
  'study.unproved': {
    en: '{unproved} {unproved|optimum is|optima are} not proved: ≤ and ≥ mark the figures that rest on a lower bound.',
    fr: '{unproved} {unproved|optimum n’est pas prouvé|optimums ne sont pas prouvés} : ≤ et ≥ marquent les valeurs tirées d’un minorant.',
  },
  'study.stopped': {
    en: 'On {stopped} {stopped|instance|instances} a search met the time limit, so another machine may find other figures.',
    fr: 'Sur {stopped} {stopped|instance|instances}, une recherche a atteint le temps limite : une autre machine peut trouver d’autres valeurs.',
  },
  'study.cancelled': {
    en: 'Cancelled after {done} of {total}.',
    fr: 'Annulé après {done} sur {total}.',
  },
  'study.heavy': {
    en: 'This link asks for a study of {total} {total|instance|instances} of up to {n} cities, with up to {seconds} seconds for each search. It may take a while.',
    fr: 'Ce lien demande une étude de {total} {total|instance|instances} allant jusqu’à {n} villes, avec jusqu’à {seconds} secondes par recherche. Cela peut prendre du temps.',
  },
  'study.too-many': {
    en: 'This study has {total} instances, and the page holds {most}. The command “tsp12 study” has no such limit.',
    fr: 'Cette étude compte {total} instances, et la page en tient {most}. La commande « tsp12 study » n’a pas cette limite.',
  },
  'study.sweep': { en: 'Sweep', fr: 'Faire varier' },
  'study.values': { en: 'Over these values', fr: 'Sur ces valeurs' },
  'study.count': { en: 'Seeds', fr: 'Graines' },
  'study.count.ties': { en: 'Orders of ties', fr: 'Ordres d’ex æquo' },
  'study.first': { en: 'From', fr: 'À partir de' },
  'study.summary': { en: 'Summary', fr: 'Résumé' },
  'study.all': { en: 'All', fr: 'Ensemble' },
  'study.mean': { en: 'mean ratio', fr: 'rapport moyen' },
  'study.worst': { en: 'worst', fr: 'pire' },
  'study.solved': { en: 'optimal', fr: 'optimales' },
  'study.percent': { en: '{share}%', fr: '{share}\u00a0%' },
  'study.duel': {
    en: '{challenger} against {holder}: cheaper on {wins} {wins|instance|instances}, dearer on {losses}, for a mean saving of {saving}.',
    fr: '{challenger} contre {holder} : moins cher sur {wins} {wins|instance|instances}, plus cher sur {losses}, pour un gain moyen de {saving}.',
  },
  'study.method': {
    en: '± gives the 95% confidence interval, by Student’s t over the seeds.',
    fr: '± donne l’intervalle de confiance à 95\u00a0%, par la loi de Student sur les graines.',
  },
  'study.rows': { en: 'Every instance', fr: 'Toutes les instances' },
  'study.order': { en: 'Order', fr: 'Ordre' },
  'study.order.run': { en: 'As run', fr: 'Celui du calcul' },
  'study.order.worst': { en: '{name}: worst first', fr: '{name} : les pires d’abord' },
  'study.ties': { en: 'Ties', fr: 'Ex æquo' },
  'study.edges': { en: 'Edges', fr: 'Arêtes' },
  'study.optimum': { en: 'Optimum', fr: 'Optimum' },
  'study.previous': { en: 'Previous rows', fr: 'Lignes précédentes' },
  'study.next': { en: 'Next rows', fr: 'Lignes suivantes' },
  'study.page': { en: '{first} to {last} of {total}', fr: '{first} à {last} sur {total}' },
  'study.download': { en: 'Download', fr: 'Télécharger' },
  'study.as-text': { en: 'Show as text', fr: 'Afficher le texte' },
  'study.text': { en: 'Or copy its text', fr: 'Ou copiez son texte' },

  'rerun.today': { en: 'Today', fr: 'Refait' },
  'rerun.verdicts': {
    en: 'What agrees, and what does not',
    fr: 'Ce qui concorde, et ce qui diffère',
  },
  'rerun.finding': { en: 'The thesis found', fr: 'Résultat du mémoire' },
  'rerun.verdict': { en: 'Verdict', fr: 'Verdict' },
  'rerun.agrees': { en: 'Agrees', fr: 'Concorde' },
  'rerun.differs': { en: 'Differs', fr: 'Diffère' },
  'rerun.claim.worst': {
    en: '{name}’s worst ratio is within {guarantee}',
    fr: '{name} : le pire rapport ne dépasse pas {guarantee}',
  },
  'rerun.claim.mean': { en: '{name}’s mean ratio', fr: '{name} : rapport moyen' },
  'rerun.claim.duel': {
    en: 'Algorithm 2 beats Algorithm 1',
    fr: 'L’algorithme 2 bat l’algorithme 1',
  },
  'rerun.duel': { en: '{wins} won, {losses} lost', fr: '{wins} contre {losses}' },
  'rerun.claim.optimum': {
    en: 'The mean optimum, up to {n} cities',
    fr: 'Optimum moyen, jusqu’à {n} villes',
  },
  'rerun.method': {
    en: '± gives the 95% confidence interval. Two means agree when their difference is within chance at that level. The thesis has no optimum for 15 instances and divides by n there, so its means are upper bounds (≤).',
    fr: '± donne l’intervalle de confiance à 95\u00a0%. Deux moyennes concordent si le hasard explique leur écart à ce niveau. Pour 15 instances, le mémoire n’a pas l’optimum et divise par n : ses moyennes sont donc des majorants (≤).',
  },
  'rerun.open': { en: 'Its open question', fr: 'Sa question ouverte' },
  'rerun.open.lead': {
    en: 'The thesis left Algorithm 3 untested. Does a cover without triangles pay? Its mean ratio here:',
    fr: 'Le mémoire n’a pas testé l’algorithme 3. Une couverture sans triangle est-elle payante ? Son rapport moyen ici :',
  },
  'rerun.open.text': {
    en: 'Its worst is {worst}. Of {count} instances, it beats Algorithm 2 on {wins} and loses on {losses}, for a mean saving of {saving} a tour.',
    fr: 'Le pire vaut {worst}. Sur {count} instances, il bat {wins} fois l’algorithme 2 et perd {losses} fois, pour un gain moyen de {saving} par tournée.',
  },
  'rerun.open.greedy': {
    en: 'Algorithm 3 builds its own cover, while the others start from the greedy one.',
    fr: 'L’algorithme 3 construit sa propre couverture, quand les autres partent de la gloutonne.',
  },
  'rerun.lost': { en: 'The instances are lost.', fr: 'Les instances sont perdues.' },
  'rerun.lost.text': {
    en: 'Today’s are new ones, and nothing is tuned to match. Compare the two tables as wholes, not column by column.',
    fr: 'Celles d’ici sont nouvelles, et rien n’est réglé pour coïncider. Comparez les deux tableaux en bloc, pas colonne par colonne.',
  },
  'rerun.generator': { en: 'Its generator is in doubt.', fr: 'Son générateur est douteux.' },
  'rerun.generator.text': {
    en: 'As listed it tosses a fair coin for each pair, which all but always gives an optimum of n; yet its tables reach n + 16. It reseeded from the clock at each draw, so tosses probably repeated in runs.',
    fr: 'Tel qu’imprimé, il tire chaque paire à pile ou face, ce qui donne presque toujours un optimum de n ; or ses tableaux atteignent n + 16. Il repartait de l’horloge à chaque tirage : les tirages se répétaient sans doute en séries.',
  },
  'rerun.tables': { en: 'The tables, then and now', fr: 'Les tableaux, alors et aujourd’hui' },
  'rerun.legend': {
    en: 'Z1, Z2 and Z△ are the costs of Algorithms 1, 2 and 3, and Z3 is the optimum. Each R is a cost over Z3: green when optimal, deeper orange when further off. † marks four ratios that the thesis misprints, worked out again from its costs. Each of today’s costs opens its run.',
    fr: 'Z1, Z2 et Z△ sont les coûts des algorithmes 1, 2 et 3, et Z3 est l’optimum. Chaque R est un coût divisé par Z3 : vert s’il est optimal, d’autant plus orange qu’il s’en éloigne. † marque quatre rapports erronés dans le mémoire, recalculés d’après ses coûts. Chaque coût obtenu ici ouvre son exécution.',
  },
  'rerun.size': { en: '{n} cities', fr: '{n} villes' },
  'rerun.printed': { en: 'Printed as {ratio}', fr: 'Imprimé {ratio}' },

  'plot.ratios': { en: 'Ratios and guarantees', fr: 'Rapports et garanties' },
  'plot.ratios.note': {
    en: 'Lines join the means, with their 95% intervals. Pale discs are the runs, larger where they coincide; a ring is an upper bound, its optimum unproved. The guarantees, dashed, hold from an optimal cover. The scale is stretched near 1.',
    fr: 'Les traits relient les moyennes, avec leurs intervalles à 95\u00a0%. Les disques pâles sont les exécutions, plus grands quand elles coïncident ; un anneau est un majorant, faute d’optimum prouvé. Les garanties, en tirets, valent pour une couverture optimale. L’échelle est dilatée près de 1.',
  },
  'plot.distribution': { en: 'Distribution of the ratios', fr: 'Distribution des rapports' },
  'plot.distribution.note': {
    en: 'The solid bar is the optimal tours. A hollow bar holds upper bounds, their optima unproved.',
    fr: 'La barre pleine compte les tournées optimales. Une barre creuse compte des majorants, faute d’optimum prouvé.',
  },
  'plot.times': { en: 'Running time', fr: 'Temps de calcul' },
  'plot.times.note': {
    en: 'The mean for one instance, in this browser, on a logarithmic scale. Browsers blur their clocks, so the shortest times are rough.',
    fr: 'Moyenne par instance, dans ce navigateur, en échelle logarithmique. Les navigateurs brouillent leur horloge : les temps les plus courts sont approximatifs.',
  },
  'plot.ratio': { en: 'Ratio', fr: 'Rapport' },
  'plot.instances': {
    en: '{count} {count|instance|instances}',
    fr: '{count} {count|instance|instances}',
  },
  'plot.unproved': {
    en: '{unproved} against an unproved bound (hollow, ≤)',
    fr: '{unproved} sans optimum prouvé (creux, ≤)',
  },
  'plot.tip': {
    en: '{name}, {count} {count|run|runs} here\nClick for ratio {ratio}\n{n} cities, seed {seed}',
    fr: '{name}, {count} {count|exécution|exécutions} ici\nCliquez pour le rapport {ratio}\n{n} villes, graine {seed}',
  },
  'plot.tip.time': {
    en: '{name}: {mean}\nClick for the slowest, {slowest}',
    fr: '{name} : {mean}\nCliquez pour la plus lente, {slowest}',
  },

  'hunt.rounds': { en: 'Rounds', fr: 'Manches' },
  'hunt.cities': { en: 'Most cities', fr: 'Villes au plus' },
  'hunt.heavy': {
    en: 'This link asks for a hunt of {rounds} rounds, which may take a while.',
    fr: 'Ce lien demande une chasse de {rounds} manches, ce qui peut prendre du temps.',
  },
  'hunt.done': {
    en: '{done} {done|round|rounds} in {time}.',
    fr: '{done} {done|manche|manches} en {time}.',
  },
  'hunt.find': { en: 'The worst case found', fr: 'Le pire cas trouvé' },
  'hunt.scale': {
    en: 'The ratio, between 1 and the guarantee',
    fr: 'Le rapport, entre 1 et la garantie',
  },
  'hunt.found': {
    en: '{name} costs {cost} on these {n} cities, where the proved optimum is {optimum}. Found in round {round}.',
    fr: '{name} : coût {cost} sur ces {n} villes, pour un optimum prouvé de {optimum}. Trouvé à la manche {round}.',
  },
  'hunt.below': {
    en: 'That is below its guarantee of {guarantee}.',
    fr: 'C’est moins que sa garantie de {guarantee}.',
  },
  'hunt.tight': {
    en: 'That is exactly its guarantee of {guarantee}: no proof could promise better.',
    fr: 'C’est exactement sa garantie de {guarantee} : aucune preuve ne peut promettre mieux.',
  },
  'hunt.above': {
    en: 'That is above its guarantee of {guarantee}, so it is a bug in tsp12. Please report it with this link.',
    fr: 'C’est plus que sa garantie de {guarantee} : c’est donc un bogue de tsp12. Merci de le signaler avec ce lien.',
  },
  'hunt.open': { en: 'Step through it', fr: 'Le suivre pas à pas' },
  'hunt.caption': { en: '{name}: {cost}', fr: '{name} : {cost}' },
  'hunt.method': {
    en: 'Each round starts from a random instance and tries 300 small changes, keeping those that do not lower the ratio. The known worst cases play no part. A run that claims its guarantee and exceeds it would be a bug in tsp12.',
    fr: 'Chaque manche part d’une instance aléatoire et essaie 300 petits changements, en gardant ceux qui ne font pas baisser le rapport. Les pires cas connus n’y jouent aucun rôle. Une exécution qui annoncerait sa garantie et la dépasserait serait un bogue de tsp12.',
  },
  duels: {
    en: 'Does Algorithm 2 beat Algorithm 1? It depends on the start',
    fr: 'L’algorithme 2 bat-il l’algorithme 1 ? Tout dépend du départ',
  },
  'duels.start': { en: '80 instances, starting from', fr: '80 instances, en partant de' },
  'duels.wins': { en: 'Alg. 2 wins', fr: 'L’algo 2 gagne' },
  'duels.draws': { en: 'Equal', fr: 'Égalité' },
  'duels.losses': { en: 'Alg. 2 loses', fr: 'L’algo 2 perd' },
  'duels.first': { en: 'Mean cost, Alg. 1', fr: 'Coût moyen, algo 1' },
  'duels.second': { en: 'Mean cost, Alg. 2', fr: 'Coût moyen, algo 2' },
  'duels.printed': {
    en: '1995: greedy cover, on its own instances',
    fr: '1995 : couverture gloutonne, sur ses propres instances',
  },
  'duels.greedy': {
    en: 'Today: greedy cover, as in 1995',
    fr: 'Aujourd’hui : couverture gloutonne, comme en 1995',
  },
  'duels.cheapest': {
    en: 'Today: cheapest cover, as in the proof',
    fr: 'Aujourd’hui : couverture minimum, comme dans la preuve',
  },
  'duels.shuffled': {
    en: 'Today: the same, with ties shuffled',
    fr: 'Aujourd’hui : la même, ex æquo tirés au sort',
  },
  'duels.covers': {
    en: 'The proofs need the cheapest cover, but the thesis’s program built a greedy one. So only the second row repeats its experiment. The last two run what it proved, and never tried.',
    fr: 'Les preuves demandent la couverture la moins chère, mais le programme du mémoire en construisait une gloutonne. Seule la deuxième ligne refait donc son expérience. Les deux dernières exécutent ce qu’il a prouvé sans l’essayer.',
  },
  'duels.ties': {
    en: 'Those two differ only in their ties: among equally good choices, one takes the lowest-numbered city and the other draws lots. That alone can change the winner. A better guarantee limits the worst case; it does not promise the better tour on a given instance.',
    fr: 'Elles ne diffèrent que par les ex æquo : entre des choix qui se valent, l’une prend la ville de plus petit numéro, l’autre tire au sort. Cela suffit parfois à changer de vainqueur. Une meilleure garantie limite le pire cas ; elle ne promet pas la meilleure tournée sur une instance donnée.',
  },
  'hunt.withheld': {
    en: 'That is above {guarantee}, and this run claims no guarantee. On a graph with a tour of 1-edges only, the colouring’s proof can be one city out.',
    fr: 'C’est plus que {guarantee}, et cette exécution n’annonce aucune garantie. Sur un graphe qui a une tournée faite de 1-arêtes, la preuve du coloriage peut manquer le but d’une ville.',
  },
} satisfies Part;
