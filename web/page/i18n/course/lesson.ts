import type { Part } from '../table.ts';

export const lessonTexts = {
  parts: { en: 'Parts of the lesson', fr: 'Parties de la leçon' },
  place: { en: 'Part {part} of {count}', fr: 'Partie {part} sur {count}' },
  yourTurn: { en: 'Your turn', fr: 'À vous' },
  skip: { en: 'Skip the task', fr: 'Passer la question' },
  next: { en: 'Next: {name}', fr: 'Suite : {name}' },
  practise: { en: 'Practise with the exercises', fr: 'S’entraîner avec les exercices' },
  idea: { en: 'The idea', fr: 'L’idée' },
  open: { en: 'Open this run', fr: 'Ouvrir cette exécution' },
  slide: { en: '{at} of {count}', fr: '{at} sur {count}' },
  glossary: { en: 'Glossary', fr: 'Glossaire' },
  sources: { en: 'Sources', fr: 'Sources' },
  sourceAlgorithms: {
    en: 'The three algorithms and their proofs.',
    fr: 'Les trois algorithmes et leurs preuves.',
  },
  sourceThesis: {
    en: 'The thesis that programmed and tested the first two, and left the third open.',
    fr: 'Le mémoire qui a programmé et testé les deux premiers, et laissé le troisième en suspens.',
  },
  sourceTriangles: {
    en: 'Largest triangle-free 2-matchings in polynomial time.',
    fr: 'Les 2-couplages maximum sans triangle, en temps polynomial.',
  },
  problem: { en: 'The problem', fr: 'Le problème' },
  problemLead: {
    en: 'A travelling salesman must visit every city once and come home. That round trip is a tour.',
    fr: 'Un voyageur de commerce doit passer une fois par chaque ville, puis rentrer. Ce circuit s’appelle une tournée.',
  },
  problemTold: {
    en: 'A hop along a line is a 1-edge, and any other hop is a 2-edge. A tour of `n` cities has `n` hops. So it costs `n`, plus 1 for each 2-edge.',
    fr: 'Un trajet le long d’un trait est une 1-arête ; tout autre trajet est une 2-arête. Une tournée de `n` villes compte `n` trajets. Elle coûte donc `n`, plus 1 par 2-arête.',
  },
  problemTold2: {
    en: 'The whole game is to use as few 2-edges as possible. We will call that smallest number `t`: the best tour costs `n + t`.',
    fr: 'Tout le jeu est de prendre le moins de 2-arêtes possible. Notons `t` ce plus petit nombre : la meilleure tournée coûte `n + t`.',
  },
  hard: { en: 'Why it is hard', fr: 'Pourquoi c’est difficile' },
  hardLead: {
    en: 'Ten cities, and three lines at each. Can you get round on lines alone?',
    fr: 'Dix villes, et trois traits à chacune. Peut-on en faire le tour sans quitter les traits ?',
  },
  hardTold: {
    en: 'It cannot be done here, yet nothing in the picture tells you so: you have to rule the tours out. Ten cities have 181,440 tours, and 60 cities have about as many as there are atoms in the visible universe. The problem is NP-hard.',
    fr: 'C’est impossible ici, mais rien dans l’image ne le dit : il faut écarter les tournées une à une. Dix villes en ont 181 440, et 60 villes à peu près autant qu’il y a d’atomes dans l’univers visible. Le problème est NP-difficile.',
  },
  hardTold2: {
    en: 'So we settle for a fast method with a guarantee: a ratio to the best tour that it never exceeds. Any tour at all is within 2, as it costs at most `2 n`. This lesson brings that down to `4/3`, and then to `11/9`.',
    fr: 'On se contente donc d’une méthode rapide, avec une garantie : un rapport à la meilleure tournée qu’elle ne dépasse jamais. N’importe quelle tournée est à un facteur 2, puisqu’elle coûte au plus `2 n`. Cette leçon descend à `4/3`, puis à `11/9`.',
  },
  cover: { en: 'An easier problem', fr: 'Un problème plus facile' },
  coverLead: {
    en: 'What makes a tour hard is that it must be one single loop. So allow several: loops, or cycles, of three cities or more.',
    fr: 'Ce qui rend une tournée difficile, c’est qu’elle doit former une seule boucle. Permettons-en plusieurs : des cycles d’au moins trois villes.',
  },
  coverTold: {
    en: 'Such a set of cycles is a cover. The cheapest is found quickly: take as many lines as you can, two at most at each city, and mend bad choices by swapping lines along a trail, as the figure shows. Say that it has `k` 2-edges, so that it costs `n + k`.',
    fr: 'Un tel ensemble de cycles est une couverture. La moins chère se trouve vite : on prend le plus de traits possible, deux au plus par ville, et l’on répare les mauvais choix en échangeant des traits le long d’un parcours, comme le montre la figure. Disons qu’elle a `k` 2-arêtes : elle coûte `n + k`.',
  },
  coverTold2: {
    en: 'The best tour is a cover too, with one cycle. So it cannot be cheaper: `k ≤ t`. That gives the plan: start from the cheapest cover, sew its cycles into one, and keep count of what the sewing adds.',
    fr: 'La meilleure tournée est elle aussi une couverture, à un seul cycle. Elle ne peut donc pas coûter moins : `k ≤ t`. D’où le plan : partir de la couverture la moins chère, coudre ses cycles en un seul, et compter ce que la couture ajoute.',
  },
  join: { en: 'Joining cycles: 4/3', fr: 'Raccorder les cycles : 4/3' },
  joinLead: {
    en: 'The simplest sewing takes two edges out and puts two new ones in.',
    fr: 'La couture la plus simple ôte deux arêtes et en met deux nouvelles.',
  },
  joinTold: {
    en: 'Two cycles that each have a 2-edge join for free: cut those two, and the new edges cannot be dearer. Otherwise two 1-edges may give way to two 2-edges, which adds 2. But the next join can cut one of those, and adds at most 1. In all, joining adds at most 1 for each cycle.',
    fr: 'Deux cycles qui ont chacun une 2-arête se raccordent sans frais : on coupe ces deux-là, et les nouvelles ne sauraient coûter plus. Sinon, deux 1-arêtes peuvent céder la place à deux 2-arêtes, ce qui ajoute 2. Mais le raccord suivant peut couper l’une d’elles, et n’ajoute que 1. En tout, on ajoute au plus 1 par cycle.',
  },
  joinTold2: {
    en: 'A cycle has at least three cities. Let them share that 1: each pays at most `1/3`. So our tour is at most `1/3 n` dearer than the cover, and the best tour costs at least `n`. That is Algorithm 1, and its ratio is `1 + 1/3 = 4/3`.',
    fr: 'Un cycle a au moins trois villes. Partageons ce 1 entre elles : chacune paie au plus `1/3`. Notre tournée dépasse donc la couverture d’au plus `1/3 n`, et la meilleure coûte au moins `n`. C’est l’algorithme 1, de rapport `1 + 1/3 = 4/3`.',
  },
  link: { en: 'Joining by a 1-edge', fr: 'Raccorder par une 1-arête' },
  linkLead: {
    en: 'Algorithm 1 never looks at the lines that run between cycles. Can you do better by using one?',
    fr: 'L’algorithme 1 ne regarde jamais les traits qui relient les cycles. Ferez-vous mieux en vous servant de l’un d’eux ?',
  },
  linkTold: {
    en: 'With a 1-edge as one of the new edges, one cycle slips in between two neighbouring cities of the other. That adds at most 1 for the two cycles together, where Algorithm 1 allowed 1 for each.',
    fr: 'Si l’une des nouvelles arêtes est une 1-arête, un cycle se glisse entre deux villes voisines de l’autre. Cela ajoute au plus 1 pour les deux cycles ensemble, quand l’algorithme 1 comptait 1 pour chacun.',
  },
  linkTold2: {
    en: 'Algorithm 2 does this as often as it can. First it makes the free moves. It joins the cycles that have a 2-edge. And if a line leads from an end of a 2-edge to another cycle, that cycle slips in, in place of the 2-edge. The other cycles are pure: they have no 2-edge.',
    fr: 'L’algorithme 2 le fait aussi souvent qu’il peut. Il commence par ce qui est gratuit. Il raccorde les cycles qui ont une 2-arête. Et si un trait mène du bout d’une 2-arête à un autre cycle, celui-ci se glisse à la place de la 2-arête. Les autres cycles sont purs : ils n’ont pas de 2-arête.',
  },
  matching: { en: 'A city for each cycle', fr: 'Une ville pour chaque cycle' },
  matchingLead: {
    en: 'Each pure cycle would like to slip in just after a city of another cycle. There is one gap after each city, so a city can take only one.',
    fr: 'Chaque cycle pur voudrait se glisser juste après une ville d’un autre cycle. Il n’y a qu’un intervalle après chaque ville : elle ne peut donc en accueillir qu’un.',
  },
  matchingTold: {
    en: 'Such a choice of arrows is a matching, and a computer finds a largest one quickly.',
    fr: 'Un tel choix de flèches est un couplage, et un ordinateur en trouve vite un plus grand.',
  },
  matchingTold2: {
    en: 'A cycle with an arrow will be sewn on cheaply. A cycle without one may be left isolated, and will cost more. Remember that no matching leaves fewer cycles out than ours: the proof will need it.',
    fr: 'Un cycle qui a sa flèche sera cousu à bon compte. Celui qui n’en a pas risque de rester isolé, et coûtera plus cher. Retenez qu’aucun couplage n’oublie moins de cycles que le nôtre : la preuve s’en servira.',
  },
  split: { en: 'Stars and chains', fr: 'Étoiles et chaînes' },
  splitLead: {
    en: 'The arrows can form long trains and rings, too tangled to sew at once. So we keep only some of them, and get small groups.',
    fr: 'Les flèches peuvent former de longues files et des circuits, trop emmêlés pour être cousus d’un coup. On n’en garde donc que certaines, pour obtenir de petits groupes.',
  },
  splitTold: {
    en: 'A star has a centre, and leaves that point at it. To make stars, work inwards from the cycles that nothing points at: each is a leaf, and its target a centre. What is left over is rings of arrows. Pair those cycles off, and if one remains, let it join a pair as a chain of three.',
    fr: 'Une étoile a un centre, et des feuilles qui pointent vers lui. Pour en former, partez des cycles vers lesquels rien ne pointe : chacun est une feuille, et sa cible un centre. Il ne reste à la fin que des circuits de flèches. Appariez leurs cycles, et s’il en reste un, il fait avec une paire une chaîne de trois.',
  },
  splitTold2: {
    en: 'Every cycle with an arrow is now in a group. Each group is sewn into one cycle, along its arrows: that is a merge.',
    fr: 'Tout cycle qui a une flèche est maintenant dans un groupe. Chaque groupe est cousu en un seul cycle, le long de ses flèches : c’est une fusion.',
  },
  pays: { en: 'Who pays', fr: 'Qui paie' },
  paysLead: {
    en: 'A star takes in its leaves one at a time, or two at once when they hang from neighbouring cities. With the chain, that makes three kinds of merge. Each is shown at its worst, with the smallest cycles. Its extra cost is shared equally among its yellow cities.',
    fr: 'Une étoile intègre ses feuilles une à une, ou par deux quand elles tiennent à des villes voisines. Avec la chaîne, cela fait trois sortes de fusion. Chacune est montrée dans son pire cas, avec les plus petits cycles. Son surcoût est partagé à égalité entre ses villes jaunes.',
  },
  paysAsk: {
    en: 'In which does a yellow city pay most?',
    fr: 'Dans laquelle une ville jaune paie-t-elle le plus ?',
  },
  paysOption: {
    en: '{name}: adds {cost}, shared by {count} cities',
    fr: '{name} : ajoute {cost}, pour {count} villes',
  },
  paysShare: {
    en: 'Here each pays {cost}/{count}, about {share}.',
    fr: 'Ici, chacune paie {cost}/{count}, soit environ {share}.',
  },
  twoLeaves: { en: '(a) Two leaves', fr: '(a) Deux feuilles' },
  oneLeaf: { en: '(b) One leaf', fr: '(b) Une feuille' },
  chain: { en: '(c) A chain', fr: '(c) Une chaîne' },
  paysTold: {
    en: 'The chain is the dearest. It adds at most 2, and its three cycles have at least nine cities: `2/9` each. No city pays twice. Two leaves pay by themselves. One leaf shares with the city that it hangs from and the next one, which has no leaf of its own.',
    fr: 'La chaîne est la plus chère. Elle ajoute au plus 2, et ses trois cycles ont au moins neuf villes : `2/9` chacune. Aucune ville ne paie deux fois. Deux feuilles paient à elles seules. Une feuille unique partage avec la ville où elle tient et la suivante, qui n’a pas de feuille.',
  },
  paysTold2: {
    en: 'So each city costs 1 for its hop, and at most `2/9` for the merges: `1 + 2/9 = 11/9`. That is where the number comes from.',
    fr: 'Chaque ville coûte donc 1 pour son trajet, et au plus `2/9` pour les fusions : `1 + 2/9 = 11/9`. Voilà d’où vient le nombre.',
  },
  best: { en: 'The best tour pays too', fr: 'La meilleure tournée paie aussi' },
  bestLead: {
    en: 'An isolated cycle costs us 1 to join. But what is bad for us is bad for the best tour too. Here it is, in green, over our cycles. It has to leave each of them somewhere.',
    fr: 'Raccorder un cycle isolé nous coûte 1. Mais ce qui nous gêne gêne aussi la meilleure tournée. La voici, en vert, sur nos cycles. Il lui faut bien sortir de chacun.',
  },
  bestAsk: {
    en: 'We have marked one exit from each pure cycle: green if it is a 1-edge, red if there is no such exit. No two reach the same city, so the green arrows are a matching. In general, if the tour has `t` 2-edges, how many pure cycles can lack a green arrow?',
    fr: 'Nous avons marqué une sortie par cycle pur : en vert si c’est une 1-arête, en rouge s’il n’y en a pas de telle. Deux flèches n’atteignent jamais la même ville : les vertes forment un couplage. En général, si la tournée a `t` 2-arêtes, combien de cycles purs peuvent manquer de flèche verte ?',
  },
  bestNone: { en: 'None', fr: 'Aucun' },
  bestNoneWhy: {
    en: 'A cycle that the tour leaves only by 2-edges has no green arrow.',
    fr: 'Un cycle dont la tournée ne sort que par des 2-arêtes n’a pas de flèche verte.',
  },
  bestT: { en: 'At most `t`', fr: 'Au plus `t`' },
  bestTWhy: {
    en: 'Each of them is left by a 2-edge of its own.',
    fr: 'On sort de chacun par une 2-arête qui lui est propre.',
  },
  bestAny: { en: 'Any number', fr: 'Autant qu’on veut' },
  bestAnyWhy: {
    en: 'The tour must still leave such a cycle. By what kind of edge?',
    fr: 'La tournée doit tout de même sortir d’un tel cycle. Par quelle sorte d’arête ?',
  },
  bestTold: {
    en: 'So some matching leaves out at most `t` cycles. Ours is a largest one, and leaves out no more. Call `r` the number of our isolated pure cycles: then `r ≤ t`.',
    fr: 'Il existe donc un couplage qui oublie au plus `t` cycles. Le nôtre est le plus grand, et n’en oublie pas davantage. Notons `r` le nombre de nos cycles purs isolés : alors `r ≤ t`.',
  },
  bestTold2: {
    en: 'We had `k ≤ t` already. So both of our remaining costs arise only when the best tour has 2-edges as well. The algorithm never sees that tour: only the proof does.',
    fr: 'Nous avions déjà `k ≤ t`. Nos deux coûts restants n’apparaissent donc que si la meilleure tournée a elle aussi des 2-arêtes. L’algorithme ne voit jamais cette tournée : seule la preuve s’en sert.',
  },
  sum: { en: 'Adding up: 11/9', fr: 'Le total : 11/9' },
  sumLead: {
    en: 'We allow every city `2/9` for merges. The cities of an isolated cycle are in no merge, so their allowance is still unspent.',
    fr: 'Nous accordons à chaque ville `2/9` pour les fusions. Celles d’un cycle isolé ne sont dans aucune fusion : leur part reste disponible.',
  },
  sumAsk: {
    en: 'Joining an isolated cycle costs 1. At worst it is a triangle, whose three cities put their `2/9` towards that. How much is still missing?',
    fr: 'Raccorder un cycle isolé coûte 1. Au pire c’est un triangle, dont les trois villes y mettent leurs `2/9`. Combien manque-t-il encore ?',
  },
  sumWhy: { en: 'Three times `2/9` is `2/3`.', fr: 'Trois fois `2/9` font `2/3`.' },
  sumTold: {
    en: 'So each of the `r` isolated cycles overspends by at most `1/3`.',
    fr: 'Chacun des `r` cycles isolés dépasse donc son budget d’au plus `1/3`.',
  },
  sumTold2: {
    en: 'Each of the cover’s `k` 2-edges also costs 1 extra, and also has a city with nothing to pay. A leaf bills only the city that it hangs from, and the next one round the cycle. No leaf hangs from either end of a 2-edge: those slipped in for free, in part 5. So the end that comes later round the cycle is never billed. With its `2/9`, only `7/9` is missing.',
    fr: 'Chacune des `k` 2-arêtes de la couverture coûte elle aussi 1 de plus, et a elle aussi une ville qui ne paie rien. Une feuille ne fait payer que la ville où elle tient, et la suivante sur le cycle. Or aucune ne tient aux bouts d’une 2-arête : celles-là se sont glissées sans frais, à la partie 5. Le bout qui vient en second sur le cycle ne paie donc jamais. Avec ses `2/9`, il ne manque que `7/9`.',
  },
  free: { en: 'Without triangles: 7/6', fr: 'Sans triangles : 7/6' },
  freeLead: {
    en: 'The `2/9` came from a chain of three triangles. Suppose that no pure cycle had fewer than four cities.',
    fr: 'Les `2/9` venaient d’une chaîne de trois triangles. Supposons qu’aucun cycle pur n’ait moins de quatre villes.',
  },
  freeAsk: {
    en: 'A chain still adds at most 2. What is the most that each of its cities pays now?',
    fr: 'Une chaîne ajoute toujours 2 au plus. Combien chacune de ses villes paie-t-elle maintenant, au pire ?',
  },
  freeWhy: {
    en: 'Three cycles of four make twelve cities, to share a cost of 2.',
    fr: 'Trois cycles de quatre font douze villes, pour un coût de 2.',
  },
  freeTold: {
    en: 'The same proof then gives `1 + 1/6 = 7/6`. And we may well forbid triangles: a tour of four cities or more is no triangle, so the cheapest cover without them is still no dearer than the best tour. That is Algorithm 3.',
    fr: 'La même preuve donne alors `1 + 1/6 = 7/6`. Et l’on a le droit d’interdire les triangles : une tournée de quatre villes ou plus n’en est pas un, donc la couverture sans triangle la moins chère ne dépasse toujours pas la meilleure tournée. C’est l’algorithme 3.',
  },
  freeTold2: {
    en: 'The price is that this cover is far harder to find. Fast methods exist, but they are very long; this page uses an exact search instead, which can be slow.',
    fr: 'En contrepartie, cette couverture est bien plus dure à trouver. Il existe des méthodes rapides, mais très longues à écrire ; cette page emploie une recherche exacte, qui peut être lente.',
  },
  thesis: { en: 'What 1995 found', fr: 'Ce qu’on a trouvé en 1995' },
  thesisLead: {
    en: 'A guarantee speaks of the worst case: `11/9` is 22% above the best. In 1995 a thesis ran Algorithms 1 and 2 on 80 random instances, of 30 to 100 cities.',
    fr: 'Une garantie parle du pire cas : `11/9`, c’est 22 % au-dessus du mieux. En 1995, un mémoire a lancé les algorithmes 1 et 2 sur 80 instances aléatoires, de 30 à 100 villes.',
  },
  thesisAsk: {
    en: 'Guess: how far above the best tour was Algorithm 2, on average?',
    fr: 'À votre avis, de combien l’algorithme 2 dépassait-il la meilleure tournée, en moyenne ?',
  },
  thesisOption: { en: 'About {percent}%', fr: 'Environ {percent} %' },
  thesisWhy: {
    en: 'The thesis’s tables give at most {percent}%.',
    fr: 'Les tableaux du mémoire donnent au plus {percent} %.',
  },
  thesisTold: {
    en: 'Worst cases are rare: they take small cycles, and bad luck at every turn. The thesis also found that Algorithm 2 usually beat Algorithm 1. Your browser has just run that comparison again, on new instances.',
    fr: 'Les pires cas sont rares : il y faut de petits cycles, et de la malchance à chaque pas. Le mémoire a aussi constaté que l’algorithme 2 battait d’ordinaire l’algorithme 1. Votre navigateur vient de refaire cette comparaison, sur de nouvelles instances.',
  },
  thesisTold2: {
    en: 'In one row Algorithm 2 loses more often than it wins. That breaks no promise. Both algorithms close their joins blindly, with edges that may be 1-edges by luck, and on random instances that luck can count for more than the proof’s care. The Experiment tab has the whole study.',
    fr: 'À l’une des lignes, l’algorithme 2 perd plus souvent qu’il ne gagne. Aucune promesse n’est trahie. Les deux algorithmes referment leurs raccords à l’aveugle, par des arêtes qui ont parfois la chance d’être des 1-arêtes, et sur des instances aléatoires cette chance peut peser plus que les précautions de la preuve. L’onglet Expérience présente toute l’étude.',
  },
  paysTold3: {
    en: 'Joining the merged groups needs no more. A merge that adds cost leaves a 2-edge, and such cycles join for free; one that added nothing can spend its cities’ shares on the join instead. Two costs remain: the cover’s own 2-edges, and the isolated cycles.',
    fr: 'Raccorder ensuite les groupes ne demande rien de plus. Une fusion qui coûte laisse une 2-arête, et de tels cycles se raccordent sans frais ; celle qui n’a rien coûté peut consacrer au raccord les parts de ses villes. Restent deux coûts : les 2-arêtes de la couverture, et les cycles isolés.',
  },
  sumTold3: {
    en: 'Our tour costs at most `11/9 n + 7/9 k + 1/3 r`. Neither `k` nor `r` is more than `t`, and `7/9 + 1/3 = 10/9`, which is under `11/9`. So it costs at most `11/9 (n + t)`. And `n + t` is the best tour.',
    fr: 'Notre tournée coûte au plus `11/9 n + 7/9 k + 1/3 r`. Ni `k` ni `r` ne dépasse `t`, et `7/9 + 1/3 = 10/9`, moins que `11/9`. Elle coûte donc au plus `11/9 (n + t)`. Or `n + t`, c’est la meilleure tournée.',
  },
} satisfies Part;
