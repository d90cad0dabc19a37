// Algorithm 3: Algorithm 2, once the triangles are gone.
import { t } from '../../i18n/index.ts';
import { exchangeOf } from '../replay/narration.ts';
import type { Narrator } from '../replay/narrator.ts';
import { match } from './match.ts';

export const triangleFree: Narrator = {
  ...match,
  lines: [{ text: 'triangleFree.code', kinds: ['break_triangles'] }, ...match.lines],
  steps: {
    ...match.steps,
    break_triangles: {
      phase: 'triangleFree.phase',
      title: 'triangleFree.title',
      say(at) {
        const count = at.step.cities.length / 3;
        return [
          t(count > 0 ? 'triangleFree.broken' : 'triangleFree.regain', { count }),
          t('triangleFree.exchange', exchangeOf(at)),
        ];
      },
    },
  },
  laterCovers(replay) {
    const last = replay.kinds.lastIndexOf('break_triangles');
    const normalises = ['merge_impure', 'absorb'].includes(replay.kinds[last + 1]);
    const own = normalises ? [{ from: last + 1, cover: replay.coverAt(last) }] : [];
    return [...own, ...match.laterCovers(replay)];
  },
  remarkOnCover(replay) {
    const { cycles, impure } = replay.namedCovers[0];
    const count = cycles.filter((cycle, c) => cycle.length === 3 && !impure[c]).length;
    return replay.find('break_triangles') > 0 && t('triangleFree.cover', { count });
  },
  // Only without triangles can a 2-matching prove more than a cover.
  nameProof: ({ proof, lower_bound, optimal_cover_cost }) =>
    proof === 'two-matching' && lower_bound > optimal_cover_cost && t('triangleFree.proof'),
  whyNoGuarantee: () => t('triangleFree.unproved'),
};
