// The certifying pass and the checker share no code, and both are held to brute force.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { checkCertificate, Fault } from '../../../web/checker/check-certificate.mjs';
import { createApi } from '../../../web/engine/module/api.ts';
import * as highs from '../../../web/engine/module/highs.ts';
import { createRuntime } from '../../../web/engine/module/runtime.ts';
import { randomBelow } from '../../support/random.js';
import { flowerSnark } from '../../support/snarks.js';
import { binaries, loadApi } from '../support.ts';

const NO_HURRY = 100;
const api = await loadApi();
const graph = (n, ...edges) => ({ n, edges: Int32Array.from(edges.flat()) });
const PETERSEN = await api.generate('family=petersen');
/** Two triangles joined by three paths: the proof is one rounding for each triangle. */
const PRISM = graph(
  9,
  [0, 1, 1, 2, 0, 2],
  [6, 7, 7, 8, 6, 8],
  [0, 3, 3, 6, 1, 4, 4, 7, 2, 5, 5, 8],
);
const TRIANGLES = graph(7, [0, 1, 1, 2, 0, 2], [3, 4, 4, 5, 3, 5]);
const SQUARE = graph(4, [0, 1, 0, 3, 1, 2, 2, 3]);

/** One tour of each cost that some tour has, by trying them all. */
function toursByCost({ n, edges }) {
  const distance = new Uint8Array(n * n).fill(2);
  for (let i = 0; i < edges.length; i += 2) {
    distance[edges[i] * n + edges[i + 1]] = distance[edges[i + 1] * n + edges[i]] = 1;
  }
  const tours = new Map();
  const path = new Int32Array(n);
  const extend = (length, visited, cost) => {
    const last = path[length - 1];
    if (length === n && !tours.has(cost + distance[last])) {
      tours.set(cost + distance[last], path.slice());
    }
    for (let city = 1; city < n; city++) {
      if (visited & (1 << city)) continue;
      path[length] = city;
      extend(length + 1, visited | (1 << city), cost + distance[last * n + city]);
    }
  };
  extend(1, 1, 0);
  return { tours, optimum: Math.min(...tours.keys()) };
}

async function certificateOf(instance, tour?) {
  tour ??= (await api.solve(instance, { algorithm: 'exact', time_limit: NO_HURRY })).tour;
  const { file, failure } = await api.certify(instance, tour, NO_HURRY);
  expect(failure).toBeUndefined();
  return new TextDecoder().decode(file);
}

/** The optimum that is proved, or else the fault. */
function verdict(instance, chunks) {
  try {
    return checkCertificate(instance, typeof chunks === 'string' ? [chunks] : chunks);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return error.message;
  }
}

describe('the pass', () => {
  test.each([
    [3, 4],
    [4, 11],
    [5, 34],
    [6, 156],
    [7, 1044],
  ])('certifies the optimum of every graph of %i vertices, and nothing else', async (n, count) => {
    const file = execSync(`$(command -v nauty-geng || command -v geng) -q ${n}`);
    const { instances } = await api.read(file, { first: 0, count });
    expect(instances.length).toBe(count);
    for (const instance of instances) {
      const { tours, optimum } = toursByCost(instance);
      expect(verdict(instance, await certificateOf(instance, tours.get(optimum)))).toBe(optimum);
      if (!tours.has(optimum + 1)) continue;
      const { failure } = await api.certify(instance, tours.get(optimum + 1), NO_HURRY);
      expect(failure?.text).toContain('a cheaper tour exists');
    }
  });

  test.each(['bbv_3_9', 'unbalanced_300'])(
    'certifies the optimum that exact proves for %s',
    async (name) => {
      const lines = readFileSync('tests/data/hard.tsv', 'utf8').split('\n');
      const [, optimum, sparse6] = lines.find((line) => line.startsWith(name)).split('\t');
      const [instance] = (await api.read(sparse6, {})).instances;
      expect(verdict(instance, await certificateOf(instance))).toBe(Number(optimum));
    },
  );

  test.each(['small', 'medium'])('certifies the known optima of %s.tsv', async (table) => {
    for (const line of readFileSync(`tests/data/${table}.tsv`, 'utf8')
      .trim()
      .split('\n')
      .slice(1)) {
      const [name, , , , optimum, , sparse6] = line.split('\t');
      const [instance] = (await api.read(sparse6, {})).instances;
      expect(verdict(instance, await certificateOf(instance)), name).toBe(Number(optimum));
    }
  });

  test('branches on a snark, and writes what VIPR’s own checker needs', async () => {
    const text = await certificateOf(flowerSnark(5));
    expect(verdict(flowerSnark(5), text)).toBe(21);
    expect(text).toMatch(/\{ uns /);
    expect(text).toMatch(/\nd\d+ L 19 OBJ \{ rnd 1 \d+ 1 \} -1\n$/);
    const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
    for (const [, above, below] of text.matchAll(/(\d+)\/(\d+)/g))
      expect(gcd(+above, +below)).toBe(1);
    for (const [, pairs] of text.matchAll(/rnd \d+ (.*) \}/g)) {
      const rows = pairs.split(' ').filter((_, place) => place % 2 === 0);
      expect(new Set(rows).size).toBe(rows.length);
    }
    expect(await certificateOf(graph(3))).toMatch(/^CON 1 0$/m);
  });

  test('says when time runs out', async () => {
    const snark = flowerSnark(31);
    const { tour } = await api.solve(snark, { algorithm: 'exact' });
    expect(await api.certify(snark, tour, 0.05)).toEqual({
      failure: expect.objectContaining({ text: expect.stringContaining('within the time limit') }),
    });
  });

  test('loads on demand, and needs no LP library where a 2-matching is proof enough', async () => {
    const asked = vi.fn((name) => (name === 'highs' ? Promise.reject() : binaries(name)));
    const offline = createApi(await createRuntime(asked));
    const { tour } = await offline.solve(PRISM, { algorithm: 'enumerate' });
    expect(asked.mock.calls.flat()).toEqual(['solver']);
    expect(await offline.certify(PRISM, tour, NO_HURRY)).toHaveProperty('file');
    expect(asked.mock.calls.flat()).toEqual(['solver', 'certify']);
    const best = await offline.solve(PETERSEN, { algorithm: 'enumerate' });
    const { failure } = await offline.certify(PETERSEN, best.tour, NO_HURRY);
    expect(failure.text).toContain('could not be loaded');
  });

  test('writes nothing false, however wrong the LP library is', async () => {
    const below = randomBelow(1);
    const spoil = (value) => (below(30) > 0 ? value : [NaN, 1e300, -1, 0.3][below(4)]);
    const { lpFactory } = highs;
    const factory = vi.spyOn(highs, 'lpFactory').mockImplementation((library) => (columns) => {
      const model = lpFactory(library)(columns);
      const solve = model.solve.bind(model);
      model.solve = (...limits) => {
        const { values, duals, ...rest } = solve(...limits);
        return { ...rest, values: values.map(spoil), duals: duals.map(spoil) };
      };
      return model;
    });
    const misled = await loadApi();
    const { tour } = await api.solve(PETERSEN, { algorithm: 'exact' });
    const verdicts = new Set();
    for (let round = 0; round < 20; round++) {
      const { file } = await misled.certify(PETERSEN, tour, NO_HURRY);
      if (file) verdicts.add(verdict(PETERSEN, new TextDecoder().decode(file)));
    }
    expect([factory.mock.calls.length, ...verdicts]).toEqual([1, 11]);
    factory.mockRestore();
  });
});

/** Every text that differs from this one in a single number. */
function* withOneNumberChanged(text) {
  for (const { 0: digits, index } of text.matchAll(/-?\d+/g)) {
    const number = Number(digits);
    for (const other of new Set([number - 1, number + 1, -number])) {
      if (other !== number) yield text.slice(0, index) + other + text.slice(index + digits.length);
    }
  }
}

/** The certificate, made to claim that `tour` is optimal. All but its derivation is in order. */
function claiming(text, { n, edges }, tour) {
  const variables = text.split('\n')[3].split(' ');
  const pairs = Array.from(tour, (u, i) => [u, tour[(i + 1) % n]].sort((a, b) => a - b));
  const used = pairs.map(([u, v]) => variables.indexOf(`x_${u}_${v}`)).filter((edge) => edge >= 0);
  expect(variables.length).toBe(edges.length / 2);
  const [t, vector] = [used.length, used.map((edge) => `${edge} 1`).join(' ')];
  return text
    .replace(/^% tour.*/, `% tour ${tour.join(' ')}`)
    .replace(/RTP.*\nSOL 1\n.*/, `RTP range ${t} ${t}\nSOL 1\ntour ${t} ${vector}`);
}

/** A claim that the square, which is a cycle, has no tour under 6. */
function forgery(model, derived, bounds = 0) {
  return `% tour 0 2 1 3\nVER 1.0\nVAR 4\nx_0_1 x_0_3 x_1_2 x_2_3\nINT 4\n0 1 2 3
OBJ max\n4 0 1 1 1 2 1 3 1\nCON ${model.length} ${bounds}\n${model.join('\n')}
RTP range 2 2\nSOL 1\ntour 2 1 1 2 1\nDER ${derived.length}
${derived.map((row) => `d ${row} -1`).join('\n')}\n`;
}

describe('the checker', () => {
  test.each([PETERSEN, PRISM, TRIANGLES])(
    'accepts no false optimum of $n cities, whichever number is changed',
    async (instance) => {
      const { tours, optimum } = toursByCost(instance);
      const honest = await certificateOf(instance, tours.get(optimum));
      // One number cannot change the tour, its count of edges and the bound together. So lies are
      // tried too, with the last row's bound lowered to match, and with every such row's.
      const lie = claiming(honest, instance, tours.get(optimum + 1));
      const lowered = (rows) => lie.replace(rows, (t) => `${t - 1}`);
      const lies = [lowered(/\d+(?= OBJ.*\n$)/), lowered(/\d+(?= OBJ \{)/g)];
      expect(verdict(instance, lie)).toContain('the last row is not');
      const verdicts = (text) =>
        Array.from(withOneNumberChanged(text), (changed) => verdict(instance, changed));
      const isAccepted = (one) => !/^line \d+: /.test(one);
      expect(new Set(verdicts(honest).filter(isAccepted))).toEqual(new Set([optimum]));
      expect(lies.flatMap(verdicts).filter(isAccepted)).toEqual([]);
    },
  );

  test('refuses the certificate of another graph', async () => {
    const text = await certificateOf(PETERSEN);
    const edges = [...PETERSEN.edges];
    expect(verdict(graph(10, edges, [0, 2]), text)).toMatch(/^line 3: expected “16”/);
    expect(verdict(graph(10, edges.slice(2), [0, 2]), text)).toMatch(/^line 4: expected “x_0_2”/);
    expect(verdict(graph(11, edges), text)).toMatch(/^line 2: expected a city/);
    expect(verdict(graph(10, edges.toReversed(), [3, 3], edges), text)).toBe(11);
  });

  test('reads a file in any pieces, and with any line ends', async () => {
    const text = await certificateOf(PRISM);
    expect(verdict(PRISM, [...text.replaceAll('\n', '\r\n')])).toBe(10);
    expect(verdict(PRISM, text.slice(0, -4))).toContain('the end of the file');
    expect(verdict(PRISM, text + text)).toContain('something follows');
  });

  const DEGREES = ['deg_0 L 2 2 0 1 1 1', 'deg_2 L 2 2 2 1 3 1'];
  const UPS = [0, 1, 2, 3].map((edge) => `up_${edge} L 1 1 ${edge} 1`);
  /** Rows 4 to 6: without the first two edges, the claim is true. */
  const WITHOUT = ['L 0 1 0 1 { asm }', 'L 0 1 1 1 { asm }', 'L 2 OBJ { rnd 4 2 1 3 1 4 1 5 1 }'];
  const branching = (...rows) => forgery(UPS, [...WITHOUT, ...rows], 4);
  test.each([
    ['line 10: a subtour’s set is empty, or holds every', forgery(['sub_0_1_2_3 L 3 OBJ'], [])],
    ['is empty', forgery(['sub L -1 0'], [])],
    ['repeats a city', forgery(['sub_0_0 L 1 0'], [])],
    ['has this name', forgery(['deg_4 L 2 0'], [])],
    ['has this name', forgery(['cut_0 L 2 OBJ'], [])],
    ['not the row of that name', forgery(['deg_0 L 2 OBJ'], [])],
    ['not the row of that name', forgery(['deg_0 G 2 2 0 1 1 1'], [])],
    ['visits city 0 twice', forgery([], []).replace('0 2 1 3', '0 2 0 3')],
    ['expected “4”', forgery([], []).replace('INT 4\n0', 'INT 3\n')],
    ['objective', forgery([], []).replace('3 1\nCON', '3 2\nCON')],
    ['the last row is not', forgery([], [])],
    ['round down', forgery(DEGREES, ['L 2 OBJ { rnd 2 0 1 1 1 }'])],
    ['coefficients', forgery(DEGREES, ['L 2 OBJ { rnd 2 0 1/2 1 1/2 }'])],
    ['coefficients', forgery(DEGREES, ['G 2 2 0 1 1 1 { rnd 1 0 1 }'])],
    ['wrong sign', forgery(DEGREES, ['L -2 2 0 -1 1 -1 { rnd 1 0 -1 }'])],
    ['a fraction', forgery(DEGREES, ['L 2 OBJ { rnd 1 0 1/0 }'])],
    ['an earlier row', forgery(DEGREES, ['L 2 OBJ { rnd 1 2 1 }'])],
    ['an assumption is', forgery([], ['L 2 OBJ { asm }'])],
    ['“asm”, “rnd” or “uns”', forgery([], ['L 2 OBJ { sol }'])],
    ['rests on an assumption', branching()],
    ['not opposite', branching('L 2 OBJ { uns 6 4 6 5 }')],
    ['not opposite', branching('G 1 1 1 1 { asm }', 'L 2 OBJ { uns 6 4 6 7 }')],
    ['not opposite', branching('G 1 1 0 1 { asm }', 'L 2 OBJ { uns 6 0 6 7 }')],
    ['a branch does not give', branching('G 1 1 0 1 { asm }', 'L 2 OBJ { uns 6 4 7 7 }')],
    [
      'rests on an assumption',
      branching(
        'G 1 1 0 1 { asm }',
        'G 1 1 1 1 { asm }',
        'L 2 OBJ { uns 6 4 6 7 }',
        'L 2 OBJ { uns 9 5 9 8 }',
      ),
    ],
  ])('refuses a forgery: %s', (cause, text) => {
    expect(verdict(SQUARE, text)).toContain(cause);
  });

  const until = (word) => forgery(DEGREES, []).split(word)[0];
  const primes = [10007, 10009, 10037, 10039, 10061, 10067, 10069, 10079, 10091, 10093];
  const sums = Array(primes.length).fill('d L 0 0 { rnd 0 } -1').join('\n');
  const fractions = primes.map((prime) => `0 1/${prime}`).join(' ');
  test.each([
    ['far too long', '', '\0'],
    ['far too long', '% tour', '\n'],
    ['far too long', `${until('DER')}DER 1 d L `, '9'],
    ['expected “VER”', '% tour 0 1 2 3', ' 0'],
    ['expected “4”', `${until('VAR')}VAR 4000000000`, ' x_0_1'],
    ['a count of rows', `${until('CON')}CON 4000000000 0`, ' sub_0 L 0 0'],
    ['a count of rows', `${until('DER')}DER 4000000000`, ' d L 0 0 { rnd 0 } -1'],
    ['a count of rows', `${until('DER')}DER 1 d L 2 OBJ { rnd 4000000000`, ' 0 1'],
    ['more coefficients', `${until('DER')}DER 1 d L 2 4000000000`, ' 0 1'],
    ['40 digits', `${until('DER')}DER 1 d L ${'9'.repeat(500)}`, ' '],
    ['denominator', `${until('DER')}DER 99 ${sums} d L 2 OBJ { rnd 10 ${fractions}`, ' '],
  ])('stops early in an endless file: %s', (cause, start, repeated) => {
    let chunks = 0;
    function* endless() {
      for (yield start + repeated; ; chunks++) yield repeated.repeat(1000);
    }
    expect(verdict(SQUARE, endless())).toContain(cause);
    expect(chunks).toBeLessThan(3);
  });
});
