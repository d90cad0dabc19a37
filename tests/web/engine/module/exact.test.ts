// The WebAssembly build with HiGHS, held to the answers that the native tests hold Clp to.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import type { Instance, Report } from '../../../../web/engine/model/types.ts';
import { createApi } from '../../../../web/engine/module/api.ts';
import { lpFactory, startHighs } from '../../../../web/engine/module/highs.ts';
import { createRuntime } from '../../../../web/engine/module/runtime.ts';
import { binaries, loadApi } from '../../support.ts';

const PUBLIC = '../shared/data/public';
const api = await loadApi();

const real = () => binaries('highs');
const withHighs = (highs) => (name) => (name === 'highs' ? highs() : binaries(name));

function rowsOf(path: string): string[][] {
  const lines = readFileSync(path, 'utf8').split('\n').slice(1);
  return lines.filter((line) => line !== '').map((line) => line.split('\t'));
}

function expectOptimum({ n, edges }: Instance, report: Report, optimum: number): void {
  const ones = new Set<number>();
  for (let i = 0; i < edges.length; i += 2) {
    ones.add(edges[i] * n + edges[i + 1]).add(edges[i + 1] * n + edges[i]);
  }
  const { tour } = report;
  const cost = tour.reduce(
    (sum, city, i) => sum + (ones.has(city * n + tour[(i + 1) % n]) ? 1 : 2),
    0,
  );
  expect([new Set(tour).size, cost, report.lower_bound]).toEqual([n, optimum, optimum]);
}

test.each(['small', 'medium'])('proves the known answers of %s.tsv', async (table) => {
  for (const [name, , , edges, optimum, , sparse6] of rowsOf(`tests/data/${table}.tsv`)) {
    const [instance] = (await api.read(sparse6, {})).instances;
    const exact = await api.solve(instance, { algorithm: 'exact', time_limit: 60 });
    expectOptimum(instance, exact, Number(optimum));
    const third = await api.solve(instance, { algorithm: 'triangle-free', time_limit: 60 });
    expect([third.matching_edges, third.lower_bound], name).toEqual([
      Number(edges),
      third.cover_cost,
    ]);
    expect(6 * third.cost, name).toBeLessThanOrEqual(7 * exact.cost);
  }
});

test.skipIf(!existsSync(PUBLIC))(
  'proves the optimum of each public file outside fhcp/',
  async () => {
    for (const [file, , , optimum] of rowsOf(`${PUBLIC}/expected.tsv`)) {
      if (file.startsWith('fhcp/') || !optimum) continue;
      const [instance] = (await api.read(readFileSync(`${PUBLIC}/${file}`), {})).instances;
      const report = await api.solve(instance, { algorithm: 'exact', time_limit: 60 });
      expectOptimum(instance, report, Number(optimum));
    }
  },
);

test('HiGHS loads once, and only when a gap remains', async () => {
  const highs = vi.fn(real);
  const fresh = createApi(await createRuntime(withHighs(highs)));
  const options = { algorithm: 'exact', time_limit: 60 } as const;
  expect((await fresh.solve('family=random&n=2000&degree=4', options)).optimal).toBe(true);
  expect(highs).not.toHaveBeenCalled();
  const first = await fresh.solve('family=disk&n=500&degree=5&seed=5', options);
  const second = await fresh.solve('family=disk&n=500&degree=5&seed=5', options);
  expect(first.optimal).toBe(true);
  expect(second.tour).toEqual(first.tour);
  expect(highs).toHaveBeenCalledOnce();
});

describe('a failure of HiGHS keeps the tour and the bound', () => {
  const recipe = 'family=disk&n=500&degree=5&seed=5';
  test.each([
    ['no download', () => Promise.reject(new Error('offline'))],
    ['a damaged download', async () => (await real()).slice(0, 1000)],
    ['a download that never ends', () => new Promise(() => {})],
  ])('%s', async (_, highs) => {
    const heard: Report[] = [];
    const source = vi.fn(real).mockImplementationOnce(highs);
    const runtime = await createRuntime(withHighs(source), (best) => heard.push(best));
    const report = await createApi(runtime).solve(recipe, { algorithm: 'exact', time_limit: 2 });
    expect(source).toHaveBeenCalledOnce();
    expect(report.cost).toBeLessThanOrEqual(Math.min(...heard.map(({ cost }) => cost)));
    expect(report.lower_bound).toBeGreaterThanOrEqual(heard.at(-1).lower_bound);
    const told = report.notices.some(({ text }) => text.includes('LP solver'));
    expect(told).toBe(!report.optimal);
  });

  test('and a failed download is tried again', async () => {
    const highs = vi.fn(real).mockRejectedValueOnce(new Error('offline'));
    const fresh = createApi(await createRuntime(withHighs(highs)));
    await fresh.solve(recipe, { algorithm: 'exact', time_limit: 2 });
    expect((await fresh.solve(recipe, { algorithm: 'exact', time_limit: 60 })).optimal).toBe(true);
    expect(highs).toHaveBeenCalledTimes(2);
  });
});

test('the HiGHS model gives duals, resumes after a limit, and fails without throwing', async () => {
  const model = lpFactory(await startHighs(await real()))(3);
  model.setGains(Float64Array.of(1, 1, 1));
  // Each pair of the three columns sums to at most 1.
  model.addRows(
    Int32Array.of(0, 2, 4, 6),
    Int32Array.of(0, 1, 1, 2, 0, 2),
    new Float64Array(6).fill(1),
    Float64Array.of(1, 1, 1),
  );
  expect(model.solve(1, 60)?.optimal).toBe(false);
  const halves = Float64Array.of(0.5, 0.5, 0.5);
  expect(model.solve(100, 60)).toMatchObject({ optimal: true, values: halves, duals: halves });
  model.setRange(7, 0, 0);
  expect(model.solve(100, 60)).toBeNull();
});
