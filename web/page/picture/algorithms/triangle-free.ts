// Algorithm 3: Algorithm 2, once the triangles are gone.
import { triangleFreeTexts as texts } from '../../i18n/algorithms/triangle-free.ts';
import { say } from '../../i18n/index.ts';
import { exchangeOf } from '../story/narration.ts';
import type { Telling } from '../story/telling.ts';
import { match } from './match.ts';

export const triangleFree: Telling = {
  ...match,
  lines: [{ text: texts.code, kinds: ['break_triangles'] }, ...match.lines],
  steps: {
    ...match.steps,
    break_triangles: {
      phase: texts.phase,
      title: texts.title,
      pull: 'strong',
      say(at) {
        const count = at.step.cities.length / 3;
        return [
          say(count > 0 ? texts.broken : texts.regain, { count }),
          say(texts.exchange, exchangeOf(at)),
        ];
      },
    },
  },
  epochs(story) {
    const last = story.frames.findLastIndex(({ kind }) => kind === 'break_triangles');
    const normalises = ['merge_impure', 'absorb'].includes(story.frames[last + 1].kind);
    const own = normalises ? [{ from: last + 1, cover: story.coverAt(last) }] : [];
    return [...own, ...match.epochs(story)];
  },
  remarkOnCover(story) {
    const { cycles, impure } = story.epochs[0];
    const count = cycles.filter((cycle, c) => cycle.length === 3 && !impure[c]).length;
    return story.find('break_triangles') > 0 && say(texts.cover, { count });
  },
  // Only without triangles can a 2-matching prove more than a cover.
  nameProof: ({ proof, lower_bound, optimal_cover_cost }) =>
    proof === 'two-matching' && lower_bound > optimal_cover_cost && say(texts.proof),
  whyNoGuarantee: () => say(texts.unproved),
};
