import { describe, expect, test } from 'vitest';
import { spawnEngine } from '../../dist/node.js';
import { loadApi } from './support.ts';

const ENDLESS = 'v=1&family=petersen&n=202&k=2&algorithm=enumerate&time_limit=100';

describe('the worker', () => {
  test('keeps the best tour of a cancelled search, then takes the next call', async () => {
    const engine = spawnEngine();
    const stop = new AbortController();
    const search = engine.solve(
      ENDLESS,
      {},
      { signal: stop.signal, onProgress: () => stop.abort() },
    );
    const next = engine.solve('v=1&family=worst&n=9');
    expect(await search).toMatchObject({ stopped: 'cancelled', optimal: false, lower_bound: 202 });
    expect((await next).cost).toBe(11);
    engine.close();
  });

  test('never starts a call that was cancelled while it waited', async () => {
    const engine = spawnEngine();
    const stop = new AbortController();
    const first = engine.solve('v=1&family=worst&n=9');
    const second = engine.solve(ENDLESS, {}, { signal: stop.signal });
    stop.abort();
    await expect(second).rejects.toMatchObject({ name: 'AbortError' });
    expect((await first).cost).toBe(11);
    await expect(engine.solve('v=1&family=none')).rejects.toMatchObject({ name: 'InputError' });
    engine.close();
  });
});

const api = await loadApi();

test.each([
  [{ n: 3.5, edges: [] }, 'whole number'],
  [{ n: 4 }, 'list of edges'],
  [{ n: 2, edges: [] }, 'at least 3'],
  [{ n: 4, edges: [0, 1, 2] }, 'odd length'],
  [{ n: 4, edges: [0, 4] }, 'outside 0 to 3'],
  [{ n: 4, edges: [0, -1] }, 'outside 0 to 3'],
  [{ n: 4, edges: [], planted_cover: { cities: [0, 1, 2, 9], starts: [0, 4] } }, 'planted cover'],
  [{ n: 4, edges: [], planted_matching: [0, 7] }, 'not a 1-edge'],
])('the instance %j is refused', async (instance, cause) => {
  await expect(api.solve(instance, {})).rejects.toThrow(cause);
});

test('a recipe and its instance give the same run', async () => {
  for (const { name } of api.families()) {
    const recipe = `v=1&family=${name}`;
    const { seconds, ...direct } = await api.solve(recipe, { trace: true });
    expect(await api.solve(api.generate(recipe), { trace: true }), name).toMatchObject(direct);
  }
});
