// What the page derives from a run: its frames, words, ledger, layouts and pictures.
import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { legendOf, paintLegend } from '../../web/page/picture/draw/legend.ts';
import { PALETTES } from '../../web/page/picture/draw/palette.ts';
import { place } from '../../web/page/picture/draw/placement.ts';
import { fitScene, paintFitted } from '../../web/page/picture/draw/scene.ts';
import { arrange, isAvailable } from '../../web/page/picture/layout/arrange.ts';
import { direction } from '../../web/page/picture/layout/layout.ts';
import { cityName, shortName } from '../../web/page/picture/story/graph.ts';
import { ledgerOf } from '../../web/page/picture/story/ledger.ts';
import { narrate } from '../../web/page/picture/story/narration.ts';
import { overviewOf } from '../../web/page/picture/story/overview.ts';
import { sceneAt } from '../../web/page/picture/story/scene.ts';
import { Story } from '../../web/page/picture/story/story.ts';
import { GALLERY } from '../../web/page/state/examples.ts';
import { LAYOUTS, OPENING_VIEW, recipeText, updateView } from '../../web/page/state/view.ts';
import { addCity, placed, removeCity, togglePair } from '../../web/page/views/edit/changes.ts';
import { loadApi } from './support.ts';

const RUNS = [
  'family=cycles&n=40&impure=0.2',
  'family=cycles&n=60&impure=0&links=3&ties=5',
  'family=cycles&n=45&impure=0.5&algorithm=patch',
  'family=cycles&n=40&links=2&algorithm=triangle-free',
  'family=disk&n=50&cover=greedy&polish=1',
  'family=random&n=12&degree=3&algorithm=enumerate',
  'family=disk&n=40&algorithm=exact',
  'family=random&n=3&degree=0',
  'family=coin&n=8&p=1',
];

const api = await loadApi();
const stories = [];

async function storyOf(recipe, options = {}) {
  const instance = await api.generate(recipe);
  const { options: own } = await api.recipe(recipe);
  return new Story(instance, await api.solve(instance, { ...own, ...options, trace: true }));
}

beforeAll(async () => {
  for (const run of RUNS) {
    for (let seed = 1; seed <= 6; seed++) stories.push(await storyOf(`v=1&${run}&seed=${seed}`));
  }
  for (const link of Object.values(GALLERY)) stories.push(await storyOf(link));
});

const pair = (u, v) => `${Math.min(u, v)}-${Math.max(u, v)}`;
const pairs = (ends) =>
  Array.from({ length: ends.length / 2 }, (_, i) => pair(ends[2 * i], ends[2 * i + 1]));
const round = (cycle) => Array.from(cycle, (city, i) => pair(city, cycle[(i + 1) % cycle.length]));

test('every frame draws the edges that the trace gives, in whatever order it is visited', () => {
  for (const story of stories) {
    const { start, steps } = story.report.trace;
    const isOne = new Set(pairs(story.instance.edges));
    const edges = new Set(start.flatMap(round));
    const expected = [null, [...edges].sort()];
    for (const { removed, added } of steps) {
      for (const [u, v] of removed) edges.delete(pair(u, v));
      for (const [u, v] of added) edges.add(pair(u, v));
      expected.push([...edges].sort());
    }
    expected.push(expected.at(-1));
    const frames = [...story.frames.keys()];
    for (const frame of [...frames.toReversed(), ...frames.map((at) => (7 * at) % frames.length)]) {
      const scene = sceneAt(story, frame);
      if (['instance', 'explore', 'prune'].includes(story.frames[frame].kind)) continue;
      const parts = [scene, scene.resting, scene.added];
      const [ones, twos] = ['ones', 'twos'].map((kind) =>
        parts.flatMap((part) => pairs(part[kind])),
      );
      expect([...ones, ...twos].sort()).toEqual(expected[frame]);
      expect(ones.sort()).toEqual(expected[frame].filter((edge) => isOne.has(edge)));
      expect(story.frames[frame].cost).toBe(ones.length + 2 * twos.length);
    }
  }
});

test('every kind of frame has a whole sentence in both languages', () => {
  const kinds = new Set();
  for (const lang of ['fr', 'en']) {
    updateView({ lang });
    for (const story of stories) {
      story.frames.forEach(({ kind }, frame) => {
        kinds.add(kind);
        const { title, text } = narrate(story, frame);
        expect(text).toMatch(/^\p{Lu}.{20,}\.$/u);
        expect(title + text).not.toMatch(/undefined|NaN|[{}]/);
      });
    }
  }
  expect(kinds.size).toBe(20);
});

test('the ledger adds up to the tour, within its allowances and its inequality', () => {
  const ledgers = stories
    .map((story) => [story.report, ledgerOf(story)])
    .filter(([, ledger]) => ledger);
  expect(ledgers.length).toBeGreaterThan(40);
  for (const [{ cost }, { opening, entries, ceiling }] of ledgers) {
    const { spent = 0, allowed = 0 } = entries.at(-1) ?? {};
    expect(opening + spent).toBe(cost);
    expect(opening + allowed).toBeLessThanOrEqual(ceiling + 1e-9);
    for (const entry of entries) expect(entry.spent).toBeLessThanOrEqual(entry.allowed);
  }
});

test('every frame paints finite shapes in every layout, with every city in view', () => {
  const size = { width: 800, height: 500 };
  let numbers = 0;
  const check = (...args) => {
    const values = args.flat(2).filter((value) => typeof value === 'number');
    numbers += values.length;
    if (!values.every(Number.isFinite)) throw new Error(`not finite: ${values}`);
  };
  const painter = { lines: check, curves: check, circles: check, polygons: check, text: check };
  for (const story of stories.filter((_, index) => index % 5 === 0)) {
    for (const name of LAYOUTS.filter((layout) => isAvailable(layout, story.instance))) {
      for (const frame of story.frames.keys()) {
        const scene = sceneAt(story, frame);
        const layout = arrange(story, scene.epoch, name, Infinity);
        const placement = paintFitted(painter, PALETTES.dark, scene, layout, size, {
          top: 0,
          bottom: 30,
        });
        paintLegend(painter, PALETTES.dark, legendOf(scene, placement), size.width, 485);
        expect(placement.xy.every((at, i) => at > 0 && at < (i % 2 ? 470 : 800))).toBe(true);
      }
    }
  }
  expect(numbers).toBeGreaterThan(100_000);
});

describe('layouts', () => {
  test('rings never overlap, and each city is on its own', async () => {
    const large = [
      await storyOf('v=1&family=cycles&n=2000'),
      await storyOf('v=1&family=random&n=900'),
    ];
    for (const story of [...stories, ...large]) {
      for (const epoch of story.epochs) {
        const { rings, xy } = arrange(story, epoch, 'rings', Infinity);
        const clashes = rings.filter((a, i) =>
          rings.slice(0, i).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius + 1),
        );
        expect(clashes).toEqual([]);
        const strays = [...epoch.cycleOf.entries()].filter(([city, cycle]) => {
          const { x, y, radius } = rings[cycle];
          return !(Math.abs(Math.hypot(xy[2 * city] - x, xy[2 * city + 1] - y) - radius) < 1e-6);
        });
        expect(strays).toEqual([]);
      }
    }
  });

  test('linked rings are much nearer than others', async () => {
    const story = await storyOf('v=1&family=cycles&n=600&impure=0&links=2');
    const epoch = story.epochs.at(-1);
    const { rings } = arrange(story, epoch, 'rings', Infinity);
    const mean = (couples) =>
      couples.reduce(
        (sum, [a, b]) => sum + Math.hypot(rings[a].x - rings[b].x, rings[a].y - rings[b].y),
        0,
      ) / couples.length;
    const linked = story.structure.groups.flatMap(({ cycles }) =>
      cycles.slice(1).map((leaf) => [cycles[0], leaf]),
    );
    const any = rings.map((_, ring) => [ring, (31 * ring + 7) % rings.length]);
    expect(mean(linked)).toBeLessThan(mean(any) / 4);
  });

  test('they do not depend on how their work is sliced', async () => {
    const digest = async (name, milliseconds) => {
      const story = await storyOf('v=1&family=cycles&n=80&impure=0.3');
      let layout = null;
      while (!layout) layout = arrange(story, story.epochs[0], name, milliseconds);
      return createHash('sha256').update(layout.xy).digest('hex');
    };
    for (const name of ['rings', 'force'])
      expect(await digest(name, 0)).toBe(await digest(name, Infinity));
  });

  test('their own sine and cosine are right', () => {
    for (let turns = -2; turns < 2; turns += 0.013) {
      expect(direction(turns)[0]).toBeCloseTo(Math.cos(2 * Math.PI * turns), 9);
      expect(direction(turns)[1]).toBeCloseTo(Math.sin(2 * Math.PI * turns), 9);
    }
  });
});

test('the overview counts the 2-edges and the cycles', () => {
  for (const { instance, report, tour } of stories) {
    const isOne = new Set(pairs(instance.edges));
    const { twoEdges, lengths } = overviewOf(instance, report);
    expect(twoEdges).toEqual(
      round(tour).flatMap((edge, place) => (isOne.has(edge) ? [] : [place])),
    );
    const { cities, starts } = report.cover_cycles;
    const cycles = Array.from(starts.slice(1), (end, c) => round(cities.slice(starts[c], end)));
    for (const { shortest, longest, pure, impure } of lengths) {
      const own = cycles.filter(({ length }) => length >= shortest && length <= longest);
      expect(pure).toBe(own.filter((cycle) => cycle.every((edge) => isOne.has(edge))).length);
      expect(pure + impure).toBe(own.length);
    }
    expect(lengths.reduce((sum, { pure, impure }) => sum + pure + impure, 0)).toBe(cycles.length);
  }
});

test('edits change just what they name, and cities keep their names', () => {
  const path = placed(
    { n: 4, edges: Int32Array.of(0, 1, 1, 2, 2, 3) },
    Float64Array.of(0, 0, 1, 1, 2, 2, 3, 3),
  );
  expect(pairs(togglePair(path, 3, 0).edges)).toEqual(['0-1', '1-2', '2-3', '0-3']);
  expect(pairs(togglePair(path, 2, 1).edges)).toEqual(['0-1', '2-3']);
  const changed = addCity(removeCity(path, 1), 9, 8);
  expect([0, 1, 2, 3].map((city) => cityName(changed, city))).toEqual(['0', '2', '3', '4']);
  expect(pairs(changed.edges)).toEqual(['1-2']);
  expect([...changed.coordinates]).toEqual([0, 0, 2, 2, 3, 3, 9, 8]);
});

test('the first screen has a star, a chain, an isolated and an impure cycle, and a guarantee', async () => {
  const { family, values } = OPENING_VIEW.source;
  const story = await storyOf(recipeText(family, values));
  expect(new Set(story.structure.groups.map(({ kind }) => kind)).size).toBe(3);
  expect(story.epochs.at(-1).impure).toContain(true);
  expect(ledgerOf(story).terms.r).toBeGreaterThan(0);
  for (const kind of ['absorb', 'merge_a', 'merge_b', 'merge_c'])
    expect(story.find(kind)).toBeGreaterThan(0);
  expect(story.report.guarantee).toBe('11/9');
});

describe('the gallery shows what it says', () => {
  const ratio =
    (top, bottom) =>
    ({ report, optimum }) => {
      expect(report.cost * bottom).toBe(optimum * top);
      expect(report.guarantee).toBe(`${top}/${bottom}`);
    };
  const merge =
    (kind, cost, payers) =>
    ({ step }) =>
      expect([step.kind, step.cost_change, step.charged.length]).toEqual([kind, cost, payers]);
  const CLAIMS = {
    petersen: ({ report, optimum }) => {
      expect([report.cover_cost, optimum]).toEqual([10, 11]);
      expect(report.trace.start.map(({ length }) => length)).toEqual([5, 5]);
    },
    knight: ({ report }) => expect([report.n, report.cost]).toEqual([64, 64]),
    greedy: ({ report, optimum }) => {
      expect(report.cover_cost).toBeGreaterThan(optimum);
      expect(report.guarantee).toBeNull();
    },
    absorb: merge('absorb', 0, 0),
    mergeA: merge('merge_a', 1, 6),
    mergeB: merge('merge_b', 1, 5),
    mergeC: merge('merge_c', 2, 9),
    triangles: async ({ report, step, costWith }) => {
      expect([step.kind, step.cities.length > 0]).toEqual(['break_triangles', true]);
      expect(await costWith({ algorithm: 'match' })).toBeGreaterThan(report.cost);
    },
    enumerate: ({ report, step }) =>
      expect([report.n, report.nodes > 2000, step.kind]).toEqual([14, true, 'prune']),
    worst1: ratio(4, 3),
    worst2: (run) => {
      ratio(11, 9)(run);
      expect(run.report.trace.structure.groups.every(({ kind }) => kind === 'chain')).toBe(true);
    },
    worst3: ratio(7, 6),
  };

  test.each(Object.entries(GALLERY))('%s', async (name, link) => {
    const { report, frames } = await storyOf(link);
    const best = (await storyOf(link, { algorithm: 'exact' })).report;
    expect(best.optimal).toBe(true);
    const step = frames[Number(new URLSearchParams(link).get('step'))].step;
    const costWith = async (options) => (await storyOf(link, options)).report.cost;
    await CLAIMS[name]({ report, step, optimum: best.cost, costWith });
  });
});

test('a long name is cut between letters, and shows that it is', () => {
  const instance = { labels: ['Lyon', 'Paris', '🏰'.repeat(4), '🏰'.repeat(5)] };
  const names = instance.labels.map((_, city) => shortName(instance, city, 4));
  expect(names).toEqual(['Lyon', 'Par…', '🏰🏰🏰🏰', '🏰🏰🏰…']);
});

test('the legend of a matrix says when its cells are a sample', async () => {
  for (const [n, item] of [
    [40, 'cell'],
    [300, 'someCells'],
  ]) {
    const story = await storyOf(`v=1&family=coin&n=${n}`);
    const scene = sceneAt(story, 0);
    const layout = arrange(story, scene.epoch, 'matrix', Infinity);
    const size = { width: 800, height: 600 };
    const camera = fitScene(scene, layout, size, { top: 0, bottom: 0 });
    expect(legendOf(scene, place(layout, story.report.edges, camera, size))).toEqual([item]);
  }
});
