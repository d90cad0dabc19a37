/** Each is the fragment of a real link. A test checks that it shows what its note claims. */
export const GALLERY = {
  petersen: 'v=1&family=petersen&n=10&k=2&algorithm=exact&step=1',
  knight: 'v=1&family=knight&n=64&width=8&algorithm=exact',
  // These two are `disk` graphs without their coordinates, which would hide what they are to show.
  greedy:
    'v=1&cover=greedy&step=1&graph=1GDQATB2LiQ0AMAgCOTXt_hv3qgFMeEhaTBroSoTeiVeMOkrBfrjmDkoi8xvGO3o88a3b25e',
  blossom: 'v=1&chapter=cover&step=3&graph=1DhUAIw2IsQEAAAxDJOn_N5cJDFaWKUnJcYhJXfAc2e859a8',
  absorb: 'v=1&family=cycles&n=16&longest=5&impure=0.3&seed=7&step=2',
  mergeA: 'v=1&family=cycles&n=15&longest=5&impure=0&links=0.8&seed=6&step=6',
  mergeB: 'v=1&family=cycles&n=12&longest=5&impure=0&links=0.7&seed=12&step=6',
  mergeC: 'v=1&family=cycles&n=9&longest=3&impure=0&seed=77&step=6',
  triangles:
    'v=1&family=cycles&n=20&longest=4&impure=0&links=2&seed=293&algorithm=triangle-free&cover=optimal&step=2',
  enumerate: 'v=1&family=random&n=14&degree=3&seed=3&algorithm=enumerate&step=36',
  separator: 'v=1&family=random&n=16&degree=3&seed=10&algorithm=exact&chapter=proof&step=2',
  gap: 'v=1&algorithm=exact&lp_bound=1&chapter=proof&step=4&graph=1CQwEKWNmYGBgYmBkZIJAJgYGRiASYtBQUJdXDwhgUGcAkvLqCuoAb42c1e12',
  worst1: 'v=1&family=worst&n=18&target=patch&algorithm=patch',
  worst2: 'v=1&family=worst&n=18&target=match&algorithm=match&step=5',
  worst3: 'v=1&family=worst&n=24&target=triangle-free&algorithm=triangle-free',
};

export type Example = keyof typeof GALLERY;
