// The colourings: the cover and a matching are dealt into classes of paths, and the best one is kept.

import { colourTexts as texts } from '../../i18n/algorithms/colour.ts';
import { MESSAGES, say } from '../../i18n/index.ts';
import { lines, tinted } from '../replay/marks.ts';
import { exchangeOf } from '../replay/narration.ts';
import type { Narrator } from '../replay/narrator.ts';
import { exchangeScene } from '../replay/scene.ts';
import { classesOf, classesScene, classScene, matchingMarks, overCover } from './colour-scenes.ts';
import { triangleFree } from './triangle-free.ts';

const tourPhase = MESSAGES['phase.tour'];

export const colour: Narrator = {
  note: texts.note,
  lines: [
    { text: texts.matchCode, kinds: ['half_matching'] },
    { text: texts.dissolveCode, kinds: ['dissolve'] },
    { text: texts.classCode, kinds: ['colour_class'] },
    { text: texts.ringCode, kinds: ['merge_ring'] },
    { text: texts.chooseCode, kinds: ['choose_class'] },
    { text: texts.endsCode, kinds: ['join_ends'] },
  ],
  steps: {
    merge_ring: {
      phase: texts.matchPhase,
      title: texts.ringTitle,
      say: ({ step }) => [say(texts.ring, { size: step.cities.length })],
      show: (at) => ({ ...exchangeScene(at), marked: [] }),
    },
    half_matching: {
      phase: texts.matchPhase,
      title: texts.matchTitle,
      say: ({ step }) => [
        say(texts.match, { exposed: step.cities.length }),
        step.charged.length > 0 && say(texts.gadgets),
      ],
      show: (at) => overCover(at, matchingMarks(at.step)),
    },
    dissolve: {
      phase: texts.matchPhase,
      title: texts.dissolveTitle,
      say: ({ step }) => [say(texts.dissolve, { count: step.cities.length })],
      show: (at) =>
        overCover(at, [
          lines('chainLine', 'solid', at.step.shown.flat(), say(texts.fixed)),
          tinted('chainLine', at.step.cities),
        ]),
    },
    colour_class: {
      phase: texts.colourPhase,
      title: texts.classTitle,
      say({ replay, step }) {
        const classes = classesOf(replay);
        const index = classes.indexOf(step);
        return [
          classes[index - 1]?.colours !== step.colours &&
            say(texts.rule, { colours: step.colours }),
          index === 1 && replay.find('dissolve') > 0 && say(texts.hanging),
          say(texts.paths, { number: index + 1, paths: step.bound }),
        ];
      },
      show: classScene,
    },
    choose_class: {
      phase: tourPhase,
      title: texts.chooseTitle,
      say: ({ replay, slide, step }) => [
        say(texts.choose, { number: step.chosen_class + 1, cost: replay.costs[slide] }),
      ],
      show: ({ replay, slide }) => classesScene(replay, slide),
    },
    join_ends: {
      phase: tourPhase,
      title: texts.endsTitle,
      say: (at) => [say(texts.ends, exchangeOf(at))],
    },
  },
  laterCovers(replay) {
    const last = replay.kinds.findLastIndex(
      (kind) => kind === 'break_triangles' || kind === 'merge_ring',
    );
    return last < 0 ? [] : [{ from: last + 1, cover: replay.coverAt(last) }];
  },
  proof: async () => (await import('./colour-proof.ts')).colourProof,
  whyNoGuarantee: () => say(texts.unproved),
};

export const colourTriangleFree: Narrator = {
  ...colour,
  lines: [triangleFree.lines[0], ...colour.lines],
  steps: { ...colour.steps, break_triangles: triangleFree.steps.break_triangles },
  remarkOnCover: triangleFree.remarkOnCover,
  nameProof: triangleFree.nameProof,
};
