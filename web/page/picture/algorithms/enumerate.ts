// The thesis's branch and bound.
import { enumerateTexts as texts } from '../../i18n/algorithms/enumerate.ts';
import { say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import type { Narrator, StepNarrator } from '../replay/narrator.ts';
import type { Replay } from '../replay/replay.ts';
import { pathScene } from '../replay/scene.ts';
import { loadSearchProof, SEARCH_PHASE, SEARCH_STEPS } from './searching.ts';

const MAX_FORCE_CITIES = 50;

/** At each depth, the free cities that were tried before the path's own, and then that one. */
function treeOf({ report }: Replay, path: number[]): number[][] {
  const free = new Set(report.trace?.order);
  return path.map((city) => {
    const level: number[] = [];
    for (const tried of free) {
      level.push(tried);
      if (tried === city) break;
    }
    free.delete(city);
    return level;
  });
}

function nodeStep(title: Entry, text: Entry): StepNarrator {
  return {
    phase: SEARCH_PHASE,
    title,
    say({ replay, slide, step: { search_node: nodes, cities, bound } }) {
      return [say(text, { nodes, size: cities.length, bound, cost: replay.costs[slide] })];
    },
    show({ replay, slide, step: { kind, cities } }) {
      const pruned = kind === 'prune' ? cities[cities.length - 1] : -1;
      return { ...pathScene(replay, cities), slide, pruned, tree: treeOf(replay, cities) };
    },
  };
}

export const enumerate: Narrator = {
  lines: [
    { text: texts.seedCode, kinds: ['first_tour'] },
    { text: texts.exploreCode, kinds: ['explore'] },
    { text: texts.pruneCode, kinds: ['prune'] },
    { text: texts.keepCode, kinds: ['improve'] },
    { text: texts.exhaustCode, kinds: ['bound'] },
  ],
  steps: {
    ...SEARCH_STEPS,
    explore: nodeStep(texts.exploreTitle, texts.explore),
    prune: nodeStep(texts.pruneTitle, texts.prune),
  },
  proof: loadSearchProof,
  layouts: ({ n }) => [n <= MAX_FORCE_CITIES ? 'force' : 'circle'],
};
