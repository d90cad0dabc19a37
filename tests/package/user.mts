// Compiled in a project that has installed the package.
import { generate, InputError, parse, type Result, solve, study } from 'tsp12';

const edges = [
  [0, 1],
  [1, 2],
];
const result: Result = await solve({ n: 3, edges }, { onProgress: (best) => best.lower_bound });
await solve(await generate('family=coin'), { signal: AbortSignal.timeout(result.cost) });
await solve(await parse(new Uint8Array())).catch((error) => error instanceof InputError);
export const optimum: number | null = (await study({ sizes: [30] }))[0].optimum;
// @ts-expect-error: no such algorithm
await solve('family=coin', { algorithm: 'magic' });
