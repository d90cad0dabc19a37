// Why no 2-matching is larger: the count of src/graph/witness.hpp, one term a slide.

import type { WitnessCount } from '../../../engine/model/explanation.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import type { Key } from '../../i18n/catalogue.ts';
import { t } from '../../i18n/index.ts';
import type { Slide } from '../replay/chapter.ts';
import { type Cover, costOf } from '../replay/cover.ts';
import type { Formula } from '../replay/formula.ts';
import { lines, type Mark, outlined, tinted } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import { byDistance, edgesScene } from './scenes.ts';

const MAX_SUMMED = 6;

export function witnessSlides(
  replay: Replay,
  witness: WitnessCount,
  largest: Edge[],
  cheapest: Cover,
): Slide[] {
  const { hubs, spare, inside, groups, shares } = witness;
  const { n } = replay.instance;
  const size = largest.length;
  const terms = [2 * hubs.length, inside.length, shares.reduce((sum, share) => sum + share, 0)];
  const hubMark = (): Mark => tinted('link', hubs, t('coverChapter.hub'));
  const spareMark = (): Mark => tinted('charged', spare, t('coverChapter.spare'));
  const groupMark = (): Mark =>
    outlined(
      'chainLine',
      groups,
      t('coverChapter.group'),
      shares.map((share) => `≤ ${share}`),
    );
  const slide = (
    title: Key,
    words: Slide['say'],
    formula: Slide['formula'],
    marks: () => Mark[],
  ): Slide => ({
    phase: 'coverChapter.whyPhase',
    title,
    say: words,
    formula,
    show: () => ({ ...edgesScene(replay, byDistance(replay, largest)), marks: marks() }),
  });
  const atMost = (where: Key, sum: string): Formula => ({ symbols: `${t(where)} ≤ ${sum}` });
  const sharesText =
    shares.length > 1 && shares.length <= MAX_SUMMED ? `${shares.join(' + ')} = ` : '';
  const counted = terms.filter((_, term) => [hubs, spare, groups][term].length > 0);
  const bound = 2 * n - size;
  const slides = [
    hubs.length > 0 &&
      slide(
        'coverChapter.hubsTitle',
        () => [t('coverChapter.hubs')],
        () => atMost('coverChapter.atHubs', `2 · ${hubs.length} = ${terms[0]}`),
        () => [hubMark()],
      ),
    spare.length > 0 &&
      slide(
        'coverChapter.insideTitle',
        () => [t('coverChapter.inside', { count: inside.length })],
        () => atMost('coverChapter.atSpare', `${terms[1]}`),
        () => [lines('charged', 'glow', inside.flat()), hubMark(), spareMark()],
      ),
    groups.length > 0 &&
      slide(
        'coverChapter.groupsTitle',
        () => [t('coverChapter.groups')],
        () => atMost('coverChapter.atGroups', `${sharesText}${terms[2]}`),
        () => [groupMark(), hubMark(), spareMark()],
      ),
    slide(
      'coverChapter.sumTitle',
      () => [
        t('coverChapter.sum', { size, n, k: n - size, bound }),
        costOf(cheapest) > bound && t('coverChapter.cutOff'),
      ],
      () =>
        atMost(
          'coverChapter.edges',
          counted.length > 1 ? `${counted.join(' + ')} = ${size}` : `${size}`,
        ),
      () => [groupMark(), hubMark(), spareMark()],
    ),
  ].filter((each) => each !== false);
  const [first, ...rest] = slides;
  return [{ ...first, say: () => [t('coverChapter.question', { size }), ...first.say()] }, ...rest];
}
