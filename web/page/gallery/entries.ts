/** Each is the fragment of a real link. A test checks that it shows what its note claims. */
export const GALLERY = {
  petersen: 'v=1&family=petersen&n=10&k=2&algorithm=exact',
  knight: 'v=1&family=knight&n=64&algorithm=exact',
  greedy: 'v=1&family=cycles&n=18&cover=greedy',
  absorb: 'v=1&family=cycles&n=18&step=2',
  mergeA: 'v=1&family=cycles&n=18&step=6',
  mergeB: 'v=1&family=cycles&n=18&step=6',
  mergeC: 'v=1&family=cycles&n=18&step=6',
  triangles: 'v=1&family=cycles&n=18&step=2&algorithm=triangle-free',
  enumerate: 'v=1&family=random&n=14&algorithm=enumerate&step=20',
  worst1: 'v=1&family=worst&n=18&target=patch&algorithm=patch',
  worst2: 'v=1&family=worst&n=18&target=match&algorithm=match',
  worst3: 'v=1&family=worst&n=24&target=triangle-free&algorithm=triangle-free',
};

export type Example = keyof typeof GALLERY;
