import type { Patterns } from '../table.ts';

export const teach = {
  'This answer is for another exercise: start again.':
    'Cette réponse est celle d’un autre exercice : recommencez.',
  'Every city needs exactly two edges, and city {0} has {1}.':
    'Il faut exactement deux arêtes par ville, et la ville {0} en a {1}.',
  'The tour does not hop from {0} to {1}.': 'La tournée ne va pas de {0} à {1}.',
  'A line joins {0} and {1}, so that hop costs only 1.':
    'Un trait relie {0} et {1} : ce trajet ne coûte que 1.',
  'No line joins {0} and {1}, so that hop costs 2.':
    'Aucun trait ne relie {0} et {1} : ce trajet coûte 2.',
  'Those are the right hops. Now count 1 for each of the {0} hops, and 1 more for each of those.':
    'Ce sont les bons trajets. Comptez maintenant 1 pour chacun des {0} trajets, et 1 de plus pour ceux-là.',
  '{0} hops, and 1 more for each of {1}: the tour costs {2}.':
    '{0} trajets, et 1 de plus pour {1} d’entre eux : la tournée coûte {2}.',
  'This cover costs {0}, and none is cheaper.':
    'Cette couverture coûte {0}, et aucune n’est moins chère.',
  'This cover costs {0}, and there is a cheaper one. Taking the green edges, and dropping any red ones, gains a 1-edge.':
    'Cette couverture coûte {0}, et il y a moins cher. En prenant les arêtes vertes et en rendant les rouges, s’il y en a, on gagne une 1-arête.',
  'A trail needs at least two cities.': 'Une chaîne passe par deux villes au moins.',
  'No 1-edge joins {0} and {1}.': 'Aucune 1-arête ne relie {0} et {1}.',
  'The trail takes {0}–{1} twice.': 'La chaîne prend deux fois {0}–{1}.',
  'The trail must take an unchosen edge, then a chosen one, and so on: {0}–{1} is out of turn.':
    'La chaîne doit prendre une arête libre, puis une choisie, et ainsi de suite : {0}–{1} rompt l’alternance.',
  'The trail ends on a chosen edge, so flipping it gains nothing.':
    'La chaîne finit sur une arête choisie : l’inverser ne rapporte rien.',
  'Flipping the trail would give city {0} a third edge.':
    'Inverser la chaîne donnerait une troisième arête à la ville {0}.',
  'Flipping this trail takes the 2-matching from {0} edges to {1}.':
    'Inverser cette chaîne fait passer le 2-couplage de {0} à {1} arêtes.',
  'Cut exactly one edge of each cycle.': 'Coupez exactement une arête de chaque cycle.',
  'The cuts save {0} and the green edges cost {1}. No join is cheaper.':
    'Les coupures épargnent {0} et les arêtes vertes coûtent {1}. Aucun raccord n’est moins cher.',
  'The cuts save {0} and the green edges cost {1}. Other cuts do better.':
    'Les coupures épargnent {0} et les arêtes vertes coûtent {1}. D’autres coupures font mieux.',
  '{0} and {1} are in the same cycle, and a link must leave it.':
    '{0} et {1} sont dans le même cycle, or un lien doit en sortir.',
  'The cycle of city {0} has two links, and may have one.':
    'Le cycle de la ville {0} a deux liens, et n’a droit qu’à un.',
  'Two cycles are matched to city {0}.': 'Deux cycles sont couplés à la ville {0}.',
  'Cycles matched: {0}. No matching has more.': 'Cycles couplés : {0}. Aucun couplage n’en a plus.',
  'Cycles matched: {0}. There can be more: look at the green arrows.':
    'Cycles couplés : {0}. On peut faire mieux : voyez les flèches vertes.',
  'This cycle has an arrow, so it may not be left alone.':
    'Ce cycle a une flèche : il ne peut pas rester seul.',
  'This cycle has an arrow in and an arrow out, so its group must be a chain of exactly three cycles. The kept arrows make it something else.':
    'Une flèche arrive à ce cycle et une autre en part : son groupe doit donc être une chaîne d’exactement trois cycles. Les flèches gardées en font autre chose.',
  'Every group is a star or a chain of three, and no cycle with an arrow is alone.':
    'Chaque groupe est une étoile ou une chaîne de trois, et aucun cycle muni d’une flèche n’est seul.',
  'The merged cycle must take the link {0}–{1}.': 'Le cycle fusionné doit prendre le lien {0}–{1}.',
  'These cities still make a cycle of their own.': 'Ces villes forment encore un cycle à part.',
  'This merge costs {0}, and may cost {1}: it has too many 2-edges.':
    'Cette fusion coûte {0}, pour {1} permis : elle a trop de 2-arêtes.',
  'The merge is right, but city {0} pays too.':
    'La fusion est juste, mais la ville {0} paie aussi.',
  'The merge is right, but city {0} does not pay: another merge may need it.':
    'La fusion est juste, mais la ville {0} ne paie pas : une autre fusion peut en avoir besoin.',
  '{0} cities share {1}: each pays {1}/{0}, which is no more than 2/9.':
    '{0} villes se partagent {1} : chacune paie {1}/{0}, ce qui ne dépasse pas 2/9.',
  'This tour costs {0}. Trading the red edges for the green ones makes it cheaper.':
    'Cette tournée coûte {0}. Échanger les arêtes rouges contre les vertes la rend moins chère.',
  'A tour visits every city once, and so city {0} too.':
    'Une tournée passe une fois par chaque ville, donc aussi par la ville {0}.',
  'This tour costs {0}, and none is cheaper.':
    'Cette tournée coûte {0}, et aucune n’est moins chère.',
  'This tour costs {0}. Another takes fewer hops like the red ones.':
    'Cette tournée coûte {0}. Une autre prend moins de trajets comme ceux en rouge.',
  'an exercise has at most {0} cities': 'un exercice a {0} villes au plus',
  'The algorithm’s tour, in red, costs {0}. The best, in green, costs only {1}.':
    'La tournée de l’algorithme, en rouge, coûte {0}. La meilleure, en vert, ne coûte que {1}.',
  'The algorithm’s tour, in red, costs {0}, and the best, in green, {1}. The gap must reach {2}.':
    'La tournée de l’algorithme, en rouge, coûte {0}, et la meilleure, en vert, {1}. L’écart doit atteindre {2}.',
} satisfies Patterns;
