// The thesis's branch and bound.

import type { Key } from '../../i18n/catalogue.ts';
import { t } from '../../i18n/index.ts';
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

function nodeStep(title: Key, text: Key): StepNarrator {
  return {
    phase: SEARCH_PHASE,
    title,
    say({ replay, slide, step: { search_node: nodes, cities, bound } }) {
      return [t(text, { nodes, size: cities.length, bound, cost: replay.costs[slide] })];
    },
    show({ replay, slide, step: { kind, cities } }) {
      const pruned = kind === 'prune' ? cities[cities.length - 1] : -1;
      return { ...pathScene(replay, cities), slide, pruned, tree: treeOf(replay, cities) };
    },
  };
}

export const enumerate: Narrator = {
  lines: [
    { text: 'enumerate.seedCode', kinds: ['first_tour'] },
    { text: 'enumerate.exploreCode', kinds: ['explore'] },
    { text: 'enumerate.pruneCode', kinds: ['prune'] },
    { text: 'enumerate.keepCode', kinds: ['improve'] },
    { text: 'enumerate.exhaustCode', kinds: ['bound'] },
  ],
  steps: {
    ...SEARCH_STEPS,
    explore: nodeStep('enumerate.exploreTitle', 'enumerate.explore'),
    prune: nodeStep('enumerate.pruneTitle', 'enumerate.prune'),
  },
  proof: loadSearchProof,
  layouts: ({ n }) => [n <= MAX_FORCE_CITIES ? 'force' : 'circle'],
};
