import { expect, test } from 'vitest';
import { takeLanguageFrom } from '../../../../web/page/i18n/language.ts';
import { shortName } from '../../../../web/page/picture/story/graph.ts';
import { ledgerOf } from '../../../../web/page/picture/story/ledger.ts';
import { narrate } from '../../../../web/page/picture/story/narration.ts';
import { overviewOf } from '../../../../web/page/picture/story/overview.ts';
import { sceneAt } from '../../../../web/page/picture/story/scene.ts';
import { pair, pairs, round, stories } from '../stories.ts';

const SHOWING_THE_COVER = /^(?!instance|explore|prune|colour_class|choose_class)/;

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
      if (!SHOWING_THE_COVER.test(story.frames[frame].kind)) continue;
      if (story.telling.opening?.builds && frame < story.last) continue;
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
    takeLanguageFrom(() => lang);
    for (const story of stories) {
      story.frames.forEach(({ kind }, frame) => {
        kinds.add(kind);
        const { title, text } = narrate(story, frame);
        expect(text).toMatch(/^\p{Lu}.{20,}\.$/u);
        expect(title + text).not.toMatch(/undefined|NaN|[{}]/);
      });
    }
  }
  expect(kinds.size).toBe(36);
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

test('a long name is cut between letters, and shows that it is', () => {
  const instance = { labels: ['Lyon', 'Paris', '🏰'.repeat(4), '🏰'.repeat(5)] };
  const names = instance.labels.map((_, city) => shortName(instance, city, 4));
  expect(names).toEqual(['Lyon', 'Par…', '🏰🏰🏰🏰', '🏰🏰🏰…']);
});
