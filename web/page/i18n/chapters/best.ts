import type { Part } from '../table.ts';

export const bestTexts = {
  bestPhase: { en: 'The best tour', fr: 'La meilleure tournée' },
  sumPhase: { en: 'Add up', fr: 'Additionner' },
  endPhase: { en: 'Conclude', fr: 'Conclure' },
  bestTitle: { en: 'The best tour', fr: 'La meilleure tournée' },
  best: {
    en: 'Our tour costs {cost}. Could another be much cheaper? Lay an optimal tour, in green, over our picture. It has `t` 2-edges, so it costs `n + t`.',
    fr: 'Notre tournée coûte {cost}. Une autre serait-elle bien moins chère ? Posons en vert une tournée optimale sur notre dessin. Elle a `t` 2-arêtes, et coûte donc `n + t`.',
  },
  known: {
    en: 'Our tour costs {cost}. No optimum is proved here, so lay the best tour known, in green, over our picture. It has `t` 2-edges; what follows holds for any tour, the optimal one too.',
    fr: 'Notre tournée coûte {cost}. L’optimum n’est pas prouvé ici ; posons donc en vert la meilleure tournée connue. Elle a `t` 2-arêtes ; ce qui suit vaut pour toute tournée, l’optimale comprise.',
  },
  bestKnown: { en: 'best', fr: 'meilleure' },
  coverTitle: { en: 'The cover is no dearer', fr: 'La couverture ne coûte pas plus' },
  cover: {
    en: 'The green tour is a cover too, with a single cycle. Ours is a cheapest cover, so its `k` 2-edges are no more than the green tour’s `t`.',
    fr: 'La tournée verte est aussi une couverture, d’un seul cycle. La nôtre est de coût minimum : ses `k` 2-arêtes ne dépassent donc pas les `t` de la tournée verte.',
  },
  coverFree: {
    en: 'The green tour is a cover with no triangle. Ours is a cheapest such cover, so its `k` 2-edges are no more than the green tour’s `t`.',
    fr: 'La tournée verte est une couverture sans triangle. La nôtre est la moins chère de celles-là : ses `k` 2-arêtes ne dépassent donc pas les `t` de la tournée verte.',
  },
  brokenTitle: { en: 'A missing link', fr: 'Un maillon manque' },
  broken: {
    en: 'The proof needs `k ≤ t`, which a cheapest cover ensures. This run’s cover is not known to be one, and indeed it has more 2-edges than the green tour.',
    fr: 'La preuve exige `k ≤ t`, ce qu’assure une couverture de coût minimum. Rien ne dit que celle-ci en soit une, et elle a de fait plus de 2-arêtes que la tournée verte.',
  },
  lucky: {
    en: 'The proof needs `k ≤ t`, which a cheapest cover ensures. This run’s cover does not promise it, so it holds here only by luck.',
    fr: 'La preuve exige `k ≤ t`, ce qu’assure une couverture de coût minimum. Celle de ce calcul ne le promet pas : c’est vrai ici par chance.',
  },
  stopTitle: { en: 'The proof stops', fr: 'La preuve s’arrête' },
  stop: {
    en: 'The next line would put `t` for `k`. Without a cheapest cover that is not justified, so the ratio {guarantee} does not follow. Choose the cheapest cover under Options to see the rest.',
    fr: 'La ligne suivante remplacerait `k` par `t`. Sans couverture de coût minimum, rien ne le justifie, et le rapport {guarantee} ne s’ensuit pas. Choisissez la couverture la moins chère dans les options pour voir la suite.',
  },
  anyway: {
    en: 'The next line would put `t` for `k`, which this cover does not justify. The ratio holds all the same, as the tour is within {guarantee} of a proved bound.',
    fr: 'La ligne suivante remplacerait `k` par `t`, ce que cette couverture ne justifie pas. Le rapport tient quand même, car la tournée est à {guarantee} au plus d’un minorant prouvé.',
  },
  ledgerTitle: { en: 'What our tour costs', fr: 'Ce que coûte notre tournée' },
  ratioTitle: { en: 'The ratio', fr: 'Le rapport' },
  ratio: {
    en: 'And `n + t` is the green tour’s cost. So on every instance, our tour costs at most `{guarantee}` of the optimum.',
    fr: 'Or `n + t` est le coût de la tournée verte. Sur toute instance, notre tournée coûte donc au plus `{guarantee}` de l’optimum.',
  },
  meaningTitle: { en: 'What the optimum means', fr: 'Ce que dit l’optimum' },
  cycle: {
    en: 'The optimum is {n}: a tour with no 2-edge. The graph has a Hamiltonian cycle, which passes once through every city.',
    fr: 'L’optimum vaut {n} : une tournée sans 2-arête. Le graphe a un cycle hamiltonien, qui passe une fois par chaque ville.',
  },
  path: {
    en: 'The optimum is {cost}, with one 2-edge. The graph has a Hamiltonian path through every city, but no Hamiltonian cycle.',
    fr: 'L’optimum vaut {cost}, avec une seule 2-arête. Le graphe a un chemin hamiltonien, passant par toutes les villes, mais pas de cycle hamiltonien.',
  },
  paths: {
    en: 'The optimum is {cost}. Take away its 2-edges and {count} paths are left: the graph cannot be covered by fewer.',
    fr: 'L’optimum vaut {cost}. Ôtez ses 2-arêtes, il reste {count} chemins : on ne peut couvrir le graphe avec moins.',
  },
  openCycle: {
    en: 'The optimum is between {bound} and {cost}. It is not known whether the graph has a Hamiltonian cycle; {count} {count|path covers|paths cover} it.',
    fr: 'L’optimum est entre {bound} et {cost}. On ignore si le graphe a un cycle hamiltonien ; {count} {count|chemin le couvre|chemins le couvrent}.',
  },
  openPaths: {
    en: 'The optimum is between {bound} and {cost}. The graph has no Hamiltonian cycle: covering it takes at least {least} {least|path|paths}, and {count} are enough.',
    fr: 'L’optimum est entre {bound} et {cost}. Le graphe n’a pas de cycle hamiltonien : pour le couvrir il faut au moins {least} {least|chemin|chemins}, et {count} suffisent.',
  },
  bestOne: { en: 'best tour', fr: 'meilleure tournée' },
  bestTwo: { en: 'its 2-edge', fr: 'sa 2-arête' },
  pathLabel: { en: 'path of 1-edges', fr: 'chemin de 1-arêtes' },
  pathEnd: { en: 'end of a path', fr: 'bout de chemin' },
  countT: { en: '2-edges in the green tour', fr: '2-arêtes de la tournée verte' },
  countN: { en: 'cities', fr: 'villes' },
} satisfies Part;
