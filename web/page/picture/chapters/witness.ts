// Why no 2-matching is larger: the count of src/graph/witness.hpp, one term a slide.

import type { WitnessCount } from '../../../engine/model/explanation.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import { coverTexts as texts } from '../../i18n/chapters/cover.ts';
import { say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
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
  const hubMark = (): Mark => tinted('link', hubs, say(texts.hub));
  const spareMark = (): Mark => tinted('charged', spare, say(texts.spare));
  const groupMark = (): Mark =>
    outlined(
      'chainLine',
      groups,
      say(texts.group),
      shares.map((share) => `≤ ${share}`),
    );
  const slide = (
    title: Entry,
    words: Slide['say'],
    formula: Slide['formula'],
    marks: () => Mark[],
  ): Slide => ({
    phase: texts.whyPhase,
    title,
    say: words,
    formula,
    show: () => ({ ...edgesScene(replay, byDistance(replay, largest)), marks: marks() }),
  });
  const atMost = (where: Entry, sum: string): Formula => ({ symbols: `${say(where)} ≤ ${sum}` });
  const sharesText =
    shares.length > 1 && shares.length <= MAX_SUMMED ? `${shares.join(' + ')} = ` : '';
  const counted = terms.filter((_, term) => [hubs, spare, groups][term].length > 0);
  const bound = 2 * n - size;
  const slides = [
    hubs.length > 0 &&
      slide(
        texts.hubsTitle,
        () => [say(texts.hubs)],
        () => atMost(texts.atHubs, `2 · ${hubs.length} = ${terms[0]}`),
        () => [hubMark()],
      ),
    spare.length > 0 &&
      slide(
        texts.insideTitle,
        () => [say(texts.inside, { count: inside.length })],
        () => atMost(texts.atSpare, `${terms[1]}`),
        () => [lines('charged', 'glow', inside.flat()), hubMark(), spareMark()],
      ),
    groups.length > 0 &&
      slide(
        texts.groupsTitle,
        () => [say(texts.groups)],
        () => atMost(texts.atGroups, `${sharesText}${terms[2]}`),
        () => [groupMark(), hubMark(), spareMark()],
      ),
    slide(
      texts.sumTitle,
      () => [
        say(texts.sum, { size, n, k: n - size, bound }),
        costOf(cheapest) > bound && say(texts.cutOff),
      ],
      () =>
        atMost(texts.edges, counted.length > 1 ? `${counted.join(' + ')} = ${size}` : `${size}`),
      () => [groupMark(), hubMark(), spareMark()],
    ),
  ].filter((each) => each !== false);
  const [first, ...rest] = slides;
  return [{ ...first, say: () => [say(texts.question, { size }), ...first.say()] }, ...rest];
}
