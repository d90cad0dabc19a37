import type { Part } from '../table.ts';

export const narration = {
  'title.instance': { en: 'The cities', fr: 'Les villes' },
  'title.cover': { en: 'A cover', fr: 'Une couverture' },
  'title.break_triangles': { en: 'No triangles', fr: 'Sans triangle' },
  'title.merge_impure': { en: 'Normalise', fr: 'Normaliser' },
  'title.absorb': { en: 'Absorb', fr: 'Absorber' },
  'title.bipartite_graph': { en: 'Bipartite graph', fr: 'Graphe biparti' },
  'title.matching': { en: 'Matching', fr: 'Couplage' },
  'title.functional_graph': { en: 'Arrows', fr: 'Flèches' },
  'title.decompose': { en: 'Stars and chains', fr: 'Étoiles et chaînes' },
  'title.merge_a': { en: 'Merge (a)', fr: 'Fusion (a)' },
  'title.merge_b': { en: 'Merge (b)', fr: 'Fusion (b)' },
  'title.merge_c': { en: 'Merge (c)', fr: 'Fusion (c)' },
  'title.join': { en: 'Join', fr: 'Raccord' },
  'title.first_tour': { en: 'A first tour', fr: 'Un premier tour' },
  'title.explore': { en: 'Explore', fr: 'Explorer' },
  'title.prune': { en: 'Prune', fr: 'Élaguer' },
  'title.improve': { en: 'A better tour', fr: 'Un meilleur tour' },
  'title.bound': { en: 'A better bound', fr: 'Un meilleur minorant' },
  'title.polish': { en: 'Polish', fr: 'Peaufiner' },
  'title.result': { en: 'The tour', fr: 'Le tour' },

  'say.instance': {
    en: 'Here are {n} cities. A line is a 1-edge, costing 1, and there {edges|is|are} {edges}. Every other pair is a 2-edge, costing 2. A tour takes {n} edges, so the aim is to use few 2-edges.',
    fr: 'Voici {n} villes. Un trait est une 1-arête, de coût 1 : il y en a {edges}. Toute autre paire est une 2-arête, de coût 2. Un tour prend {n} arêtes : il s’agit donc d’éviter les 2-arêtes.',
  },
  'say.cover': {
    en: 'Easier than one tour: {count} separate cycles through all the cities, costing {cost}. A cycle with a 2-edge is impure, and here there {impure|is|are} {impure}.',
    fr: 'Plus facile qu’un tour : {count} cycles séparés passant par toutes les villes, de coût {cost}. Un cycle qui a une 2-arête est impur : il y en a ici {impure}.',
  },
  'say.cover.one': {
    en: 'A cover is a set of cycles through all the cities. This one is a single cycle, so it is already a tour, costing {cost}.',
    fr: 'Une couverture est un ensemble de cycles passant par toutes les villes. Celle-ci n’en a qu’un : c’est déjà un tour, de coût {cost}.',
  },
  'say.cover.bound': {
    en: 'No cover is cheaper, and a tour is a cover too, so no tour costs under {cost}.',
    fr: 'Aucune couverture n’est moins chère, et un tour en est une : aucun tour ne coûte moins de {cost}.',
  },
  'say.cover.greedy': {
    en: 'It was built greedily, so its cost proves nothing. The cheapest cover costs {cheapest}.',
    fr: 'Construite en glouton, elle ne prouve rien. La couverture la moins chère coûte {cheapest}.',
  },
  'say.cover.dear': {
    en: 'The cheapest cover costs {cheapest}, so this one is no lower bound.',
    fr: 'La couverture la moins chère coûte {cheapest} : celle-ci ne donne donc pas de minorant.',
  },
  'say.cover.triangles': {
    en: 'It has {count} pure {count|triangle|triangles}, and Algorithm 3 allows none.',
    fr: 'Elle a {count} {count|triangle pur|triangles purs}, et l’algorithme 3 n’en veut aucun.',
  },
  'say.break_triangles': {
    en: 'Triangles are the dearest cycles to merge, having only three cities to share the cost: {count} {count|goes|go} here.',
    fr: 'Les triangles sont les cycles les plus chers à fusionner, n’ayant que trois villes pour payer : {count} {count|disparaît|disparaissent} ici.',
  },
  'say.regain': {
    en: 'Edges are exchanged without making a triangle.',
    fr: 'Des arêtes sont échangées sans créer de triangle.',
  },
  'say.exchange': {
    en: 'With {count} {count|edge|edges} exchanged, the cover costs {cost}.',
    fr: 'Avec {count} {count|arête échangée|arêtes échangées}, la couverture coûte {cost}.',
  },
  'say.merge_impure': {
    en: 'Two impure cycles become one: each gives up a 2-edge, and the four ends reconnect. No edge costs more than 2, so this is free.',
    fr: 'Deux cycles impurs n’en font plus qu’un : chacun cède une 2-arête, et les quatre bouts se raccordent. Aucune arête ne coûte plus de 2 : c’est gratuit.',
  },
  'say.absorb': {
    en: 'City {u} ends a 2-edge, and has a 1-edge to city {v} in a pure cycle. The impure cycle takes that detour, and gains {size} cities for free.',
    fr: 'La ville {u} termine une 2-arête, et une 1-arête la relie à la ville {v}, dans un cycle pur. Le cycle impur fait ce détour et gagne {size} villes sans frais.',
  },
  'say.bipartite_graph': {
    en: 'Where could a cycle be attached cheaply? Link each pure cycle to every outside city that it has a 1-edge to: {links} {links|link|links} for {pure} pure {pure|cycle|cycles}.',
    fr: 'Où attacher un cycle à peu de frais ? On lie chaque cycle pur à toute ville extérieure qu’une de ses 1-arêtes atteint : {links} {links|lien|liens} pour {pure} {pure|cycle pur|cycles purs}.',
  },
  'say.matching': {
    en: 'Give as many pure cycles as possible a linked city of their own: {matched} of {pure} {matched|gets|get} one.',
    fr: 'On donne au plus grand nombre de cycles purs une ville liée qui leur soit propre : {matched} sur {pure} en {matched|reçoit|reçoivent} une.',
  },
  'say.matching.left': {
    en: 'Each one left out forces a 2-edge on even the best tour: here at least {count}.',
    fr: 'Chaque cycle sans ville impose une 2-arête, même au meilleur tour : ici au moins {count}.',
  },
  'say.functional_graph': {
    en: 'Each matched cycle points at the cycle that holds its city. That makes the graph F: {count} {count|arrow|arrows}, with at most one out of each cycle.',
    fr: 'Chaque cycle couplé pointe vers le cycle qui contient sa ville. On obtient le graphe F : {count} {count|flèche|flèches}, dont une au plus part de chaque cycle.',
  },
  'say.decompose': {
    en: 'Keep just enough arrows to split the cycles into groups: {stars} {stars|star|stars} (leaves pointing at one centre), {chains} {chains|chain|chains} of three, and {isolated} isolated {isolated|cycle|cycles}.',
    fr: 'On ne garde que les flèches qui répartissent les cycles en groupes : {stars} {stars|étoile|étoiles} (des feuilles pointant vers un centre), {chains} {chains|chaîne|chaînes} de trois et {isolated} {isolated|cycle isolé|cycles isolés}.',
  },
  'say.merge_a': {
    en: 'Cities {v} and {w} are neighbours on the centre {centre}, and each has a leaf: {leaf} and {other} both slip in between them.',
    fr: 'Les villes {v} et {w} sont voisines sur le centre {centre} et ont chacune une feuille : {leaf} et {other} se glissent toutes deux entre elles.',
  },
  'say.merge_b': {
    en: 'The leaf {leaf} hangs from city {v} of the centre {centre}: it slips in between {v} and {w}.',
    fr: 'La feuille {leaf} tient à la ville {v} du centre {centre} : elle se glisse entre {v} et {w}.',
  },
  'say.merge_c': {
    en: 'The chain {a} → {b} → {c} becomes one cycle, entering {b} at city {x} and leaving it at city {y}.',
    fr: 'La chaîne {a} → {b} → {c} devient un seul cycle, qui entre dans {b} par la ville {x} et en sort par la ville {y}.',
  },
  'say.merge_c.same': {
    en: 'The chain {a} → {b} → {c} becomes one cycle, entering and leaving {b} at the same city, {x}.',
    fr: 'La chaîne {a} → {b} → {c} devient un seul cycle, qui entre dans {b} et en sort par la même ville, {x}.',
  },
  'say.join.cycle': {
    en: 'Cut the growing tour and the next cycle, of {size} cities, each at a 2-edge if it has one, and reconnect them.',
    fr: 'On coupe le tour en construction et le cycle suivant, de {size} villes, chacun à une 2-arête s’il en a, et on les raccorde.',
  },
  'say.join.piece': {
    en: 'Cut the growing tour and the next piece, of {size} cities, each at a 2-edge if it has one, and reconnect them.',
    fr: 'On coupe le tour en construction et le morceau suivant, de {size} villes, chacun à une 2-arête s’il en a, et on les raccorde.',
  },
  'say.pay.merge': {
    en: 'It costs {change}; the proof allows {allowance}, shared by the {charged} lit cities: {allowance}/{charged} each, at most {rate}.',
    fr: 'Coût : {change} ; la preuve accorde {allowance}, que se partagent les {charged} villes éclairées : {allowance}/{charged} chacune, au plus {rate}.',
  },
  'say.pay.cycle': {
    en: 'It costs {change}; the proof allows {allowance}, one for each lit cycle.',
    fr: 'Coût : {change} ; la preuve accorde {allowance}, un par cycle éclairé.',
  },
  'say.pay.isolated': {
    en: 'It costs {change}; the proof allows {allowance}, one for each isolated pure cycle.',
    fr: 'Coût : {change} ; la preuve accorde {allowance}, un par cycle pur isolé.',
  },
  'say.pay.free': {
    en: 'It costs {change}, and nobody is charged.',
    fr: 'Coût : {change}, et personne ne paie.',
  },
  'say.pay.saved': {
    en: 'Earlier steps saved the difference.',
    fr: 'Les étapes précédentes ont épargné la différence.',
  },
  'say.first_tour': {
    en: 'The search starts with a tour of cost {cost}, and the proof that none costs under {bound}. It is over when the two meet.',
    fr: 'La recherche part d’un tour de coût {cost} et de la preuve qu’aucun ne coûte moins de {bound}. Elle s’achève quand les deux se rejoignent.',
  },
  'say.explore': {
    en: 'Node {nodes}: a tour that starts with these {size} cities costs at least {bound}. That could beat {cost}, so go on.',
    fr: 'Nœud {nodes} : un tour qui commence par ces {size} villes coûte au moins {bound}. Il pourrait battre {cost} : on continue.',
  },
  'say.prune': {
    en: 'Node {nodes}: a tour that starts with these {size} cities costs at least {bound}. That cannot beat {cost}, so go back.',
    fr: 'Nœud {nodes} : un tour qui commence par ces {size} villes coûte au moins {bound}. Il ne peut battre {cost} : on recule.',
  },
  'say.improve': {
    en: 'The search finds a tour of cost {cost} ({change}), which differs in {count} edges.',
    fr: 'La recherche trouve un tour de coût {cost} ({change}), qui diffère par {count} arêtes.',
  },
  'say.bound': {
    en: 'No tour costs under {bound}, as proved by {proof}.',
    fr: 'Aucun tour ne coûte moins de {bound}, c’est prouvé par {proof}.',
  },
  'say.bound.met': {
    en: 'The best tour costs just that, so the search is over.',
    fr: 'C’est le coût du meilleur tour : la recherche est finie.',
  },
  'say.bound.open': {
    en: 'The best tour so far costs {cost}.',
    fr: 'Le meilleur tour connu coûte {cost}.',
  },
  'say.polish': {
    en: 'Local search, which is no part of the algorithm, exchanges {count} edges and brings the cost to {cost} ({change}).',
    fr: 'La recherche locale, qui ne fait pas partie de l’algorithme, échange {count} arêtes et ramène le coût à {cost} ({change}).',
  },
  'say.polished': {
    en: 'The algorithm’s tour cost {cost}, and was then polished.',
    fr: 'Le tour de l’algorithme coûtait {cost}, avant d’être peaufiné.',
  },
  'say.unpolished': {
    en: 'Polishing found nothing cheaper than {cost}.',
    fr: 'Le peaufinage n’a rien trouvé de moins cher que {cost}.',
  },
  'say.result': {
    en: 'This tour costs {cost}: it has {ones} {ones|edge|edges} of length 1 and {twos} of length 2.',
    fr: 'Ce tour coûte {cost} : il a {ones} {ones|arête|arêtes} de longueur 1 et {twos} de longueur 2.',
  },
  'say.result.pure': {
    en: 'This tour costs {cost}: it takes only 1-edges.',
    fr: 'Ce tour coûte {cost} : il ne prend que des 1-arêtes.',
  },
  'say.stopped.time-limit': {
    en: 'The time limit ended the search.',
    fr: 'Le temps limite a mis fin à la recherche.',
  },
  'say.stopped.cancelled': { en: 'The search was cancelled.', fr: 'La recherche a été annulée.' },
  'say.optimal': {
    en: 'None is cheaper, as proved by {proof}.',
    fr: 'Aucun n’est moins cher, c’est prouvé par {proof}.',
  },
  'say.gap': {
    en: 'No tour costs under {bound}, so it is at most {percent}% above the best.',
    fr: 'Aucun tour ne coûte moins de {bound} : il dépasse donc le meilleur d’au plus {percent} %.',
  },
  'say.saves': { en: 'It even saves {count}.', fr: 'On y gagne même {count}.' },
  'say.optimal.cover': {
    en: 'None is cheaper, since even the cheapest cover costs as much.',
    fr: 'Aucun n’est moins cher, puisque même la meilleure couverture coûte autant.',
  },
  'say.searching': { en: 'The search goes on.', fr: 'La recherche continue.' },
  'say.invite': {
    en: 'Press Play to see how it is built.',
    fr: 'Lancez la lecture pour le voir se construire.',
  },
} satisfies Part;
