// The colourings: the cover and a matching are dealt into classes of paths, and the best one is kept.

import type { Step } from '../../../engine/model/trace.ts';
import { colourTexts as texts } from '../../i18n/algorithms/colour.ts';
import { MESSAGES, say } from '../../i18n/index.ts';
import { edgesScene, markedScene } from '../chapters/scenes.ts';
import { forEachPair, Graph } from '../story/graph.ts';
import { lines, type Mark, tinted } from '../story/marks.ts';
import { exchangeOf } from '../story/narration.ts';
import { emptyScene, exchangeScene, type Scene } from '../story/scene.ts';
import type { Story } from '../story/story.ts';
import type { At, Telling } from '../story/telling.ts';
import { triangleFree } from './triangle-free.ts';

export function classesOf({ frames }: Story): Step[] {
  return frames.flatMap(({ step }) => (step?.kind === 'colour_class' ? [step] : []));
}

/** The classes side by side. */
export function classesScene(story: Story, frame: number): Scene {
  const chosen = story.stepOf('choose_class')?.nodes;
  const panels = classesOf(story).map(({ shown, bound }, index) => ({
    label: say(texts.panel, { number: index + 1, paths: bound }),
    pairs: shown.flat(),
    isChosen: index === chosen,
  }));
  return { ...emptyScene(story, frame), panels };
}

export function matchingMarks({ shown, cities, charged }: Step): Mark[] {
  return [
    lines('link', 'solid', shown.flat(), say(texts.matched)),
    tinted('link', charged, say(texts.covered)),
    tinted('charged', cities, say(texts.exposed)),
  ];
}

function overCover({ story, frame }: At, marks: Mark[]): Scene {
  return {
    ...markedScene(story, marks, frame),
    resting: story.coverAt(frame),
    named: true,
    dimmed: true,
  };
}

function classScene({ story, frame, step }: At): Scene {
  const { n } = story.instance;
  const { ones } = story.coverAt(frame);
  const ends = step.shown.flat();
  const fixed = story.stepOf('dissolve')?.shown.flat() ?? [];
  const missingFrom = (others: number[], pairs: number[]): number[] => {
    const graph = new Graph({ n, edges: Int32Array.from(others) });
    const missing: number[] = [];
    forEachPair(pairs, (u, v) => graph.distance(u, v) === 2 && missing.push(u, v));
    return missing;
  };
  const marks = [
    lines('chainLine', 'glow', fixed, say(texts.fixed)),
    lines('link', 'glow', missingFrom([...ones, ...fixed], ends), say(texts.brought)),
    tinted('link', step.cities, say(texts.coloured)),
    lines('removed', 'thin', missingFrom(ends, ones), say(texts.dropped)),
  ];
  return { ...edgesScene(story, { ones: ends, twos: [] }, frame), marks };
}

const tourPhase = MESSAGES['phase.tour'];

export const colour: Telling = {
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
      pull: 'strong',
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
      say({ story, step }) {
        const classes = classesOf(story);
        const index = classes.indexOf(step);
        return [
          classes[index - 1]?.nodes !== step.nodes && say(texts.rule, { colours: step.nodes }),
          index === 1 && story.find('dissolve') > 0 && say(texts.hanging),
          say(texts.paths, { number: index + 1, paths: step.bound }),
        ];
      },
      show: classScene,
    },
    choose_class: {
      phase: tourPhase,
      title: texts.chooseTitle,
      say: ({ story, frame, step }) => [
        say(texts.choose, { number: step.nodes + 1, cost: story.frames[frame].cost }),
      ],
      show: ({ story, frame }) => classesScene(story, frame),
    },
    join_ends: {
      phase: tourPhase,
      title: texts.endsTitle,
      pull: 'weak',
      say: (at) => [say(texts.ends, exchangeOf(at))],
    },
  },
  epochs(story) {
    const last = story.frames.findLastIndex(
      ({ kind }) => kind === 'break_triangles' || kind === 'merge_ring',
    );
    return last < 0 ? [] : [{ from: last + 1, cover: story.coverAt(last) }];
  },
  proof: async () => (await import('./colour-proof.ts')).colourProof,
  whyNoGuarantee: () => say(texts.unproved),
};

export const colourTriangleFree: Telling = {
  ...colour,
  lines: [triangleFree.lines[0], ...colour.lines],
  steps: { ...colour.steps, break_triangles: triangleFree.steps.break_triangles },
  remarkOnCover: triangleFree.remarkOnCover,
  nameProof: triangleFree.nameProof,
};
