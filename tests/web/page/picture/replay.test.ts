import { expect, test } from 'vitest';
import { STEP_KINDS } from '#tables';
import { takeLanguageFrom } from '../../../../web/page/i18n/catalogue.ts';
import { sceneOf, wordsOf } from '../../../../web/page/picture/replay/chapter.ts';
import { shortName } from '../../../../web/page/picture/replay/graph.ts';
import { overviewOf } from '../../../../web/page/picture/replay/overview.ts';
import { pair, pairs, replays, round, runs } from '../replays.ts';

const SHOWING_THE_COVER = /^(?!instance|explore|prune|colour_class|choose_class)/;

test('every slide draws the edges that the trace gives, in whatever order it is visited', () => {
  for (const chapter of runs) {
    const { replay } = chapter;
    const { start, steps } = replay.report.trace;
    const isOne = new Set(pairs(replay.instance.edges));
    const edges = new Set(start.flatMap(round));
    const expected = [null, [...edges].sort()];
    for (const { removed, added } of steps) {
      for (const [u, v] of removed) edges.delete(pair(u, v));
      for (const [u, v] of added) edges.add(pair(u, v));
      expected.push([...edges].sort());
    }
    expected.push(expected.at(-1));
    const slides = [...chapter.slides.keys()];
    for (const slide of [...slides.toReversed(), ...slides.map((at) => (7 * at) % slides.length)]) {
      const scene = sceneOf(chapter, slide);
      if (!SHOWING_THE_COVER.test(replay.kinds[slide])) continue;
      if (chapter.slides[slide].cost === undefined) continue;
      const parts = [scene, scene.resting, scene.added];
      const [ones, twos] = ['ones', 'twos'].map((kind) =>
        parts.flatMap((part) => pairs(part[kind])),
      );
      expect([...ones, ...twos].sort()).toEqual(expected[slide]);
      expect(ones.sort()).toEqual(expected[slide].filter((edge) => isOne.has(edge)));
      expect(chapter.slides[slide].cost).toBe(ones.length + 2 * twos.length);
    }
  }
});

test('every kind of slide has a whole sentence in both languages', () => {
  const kinds = new Set();
  for (const lang of ['fr', 'en']) {
    takeLanguageFrom(() => lang);
    for (const chapter of runs) {
      chapter.replay.kinds.forEach((kind, slide) => {
        kinds.add(kind);
        const { title, text } = wordsOf(chapter, slide);
        expect(text).toMatch(/^\p{Lu}.{20,}\.$/u);
        expect(title + text).not.toMatch(/undefined|NaN|[{}]/);
      });
    }
  }
  expect(kinds).toEqual(new Set(['instance', 'cover', ...STEP_KINDS, 'result']));
});

test('the ledger adds up to the tour, within its allowances and its inequality', () => {
  const ledgers = runs
    .map(({ replay, ledger }) => [replay.report, ledger])
    .filter(([, ledger]) => ledger);
  expect(ledgers.length).toBeGreaterThan(40);
  for (const [{ cost }, { opening, entries, ceiling }] of ledgers) {
    const { spent = 0, allowed = 0 } = entries.at(-1) ?? {};
    expect(opening + spent).toBe(cost);
    expect(opening + allowed).toBeLessThanOrEqual(ceiling + 1e-9);
    for (const entry of entries) expect(entry.spent).toBeLessThanOrEqual(entry.allowed);
  }
});

test('the overview counts the 2-edges and the cycles', () => {
  for (const { instance, report, tour } of replays) {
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

test('a long name is cut between letters, and shows that it is', () => {
  const instance = { labels: ['Lyon', 'Paris', '🏰'.repeat(4), '🏰'.repeat(5)] };
  const names = instance.labels.map((_, city) => shortName(instance, city, 4));
  expect(names).toEqual(['Lyon', 'Par…', '🏰🏰🏰🏰', '🏰🏰🏰…']);
});
