// Algorithm 2.
import type { Structure } from '../../../engine/model/trace.ts';
import { matchTexts as texts } from '../../i18n/algorithms/match.ts';
import { say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { makeCover, noEdges } from '../replay/cover.ts';
import { shortName } from '../replay/graph.ts';
import { paidBefore } from '../replay/ledger.ts';
import { itemise } from '../replay/narration.ts';
import type { Narrator, StepNarrator } from '../replay/narrator.ts';
import type { StepContext } from '../replay/replay.ts';
import { arcsInGroups, coverScene, exchangeScene, type Scene } from '../replay/scene.ts';
import { joinStep } from './joining.ts';
import { mergeLedger, mergeTermsOf } from './match-ledger.ts';

const cityAt = ({ replay }: StepContext, city: number): string => shortName(replay.instance, city);

function cycleAt({ replay, slide }: StepContext, city: number): string {
  const { cycleOf, names } = replay.namedCoverAt(slide);
  return names[cycleOf[city]];
}

const structureOf = ({ replay }: StepContext): Structure => replay.structure as Structure;

function pureCycles({ replay, slide }: StepContext): number {
  return replay.namedCoverAt(slide).impure.filter((impure) => !impure).length;
}

/** The cover rests, behind what `parts` picks of the structure. */
function behind(
  parts: (structure: Structure, at: StepContext) => Partial<Scene>,
): (at: StepContext) => Scene {
  return (at) => {
    const { ones, twos, ...scene } = coverScene(at.replay, at.slide);
    const dimmed = { ...noEdges(), resting: { ones, twos }, dimmed: true };
    return { ...scene, ...dimmed, ...parts(structureOf(at), at) };
  };
}

/** `sentence` gets the names of the cycles that pay. */
function mergeStep(
  title: Entry,
  sentence: (at: StepContext, payers: string[]) => string,
): StepNarrator {
  return {
    phase: texts.mergePhase,
    title,
    say(at) {
      const { allowance, charged } = at.step;
      const payment = { allowance, charged: charged.length, rate: mergeTermsOf(at.replay).rate };
      const payers = [...new Set(charged.map((city) => cycleAt(at, city)))];
      return [sentence(at, payers), itemise(at), say(texts.payMerge, payment)];
    },
    show(at) {
      const scene = exchangeScene(at);
      const named = [...at.step.cities, ...at.step.charged].map(
        (city) => scene.namedCover.cycleOf[city],
      );
      const [spent, spoken] = [paidBefore(mergeTermsOf(at.replay), at.slide), [...new Set(named)]];
      return { ...scene, spent, spoken, groups: structureOf(at).groups };
    },
  };
}

function starMerge(title: Entry, text: Entry): StepNarrator {
  return mergeStep(title, (at, payers) => {
    const [v, w] = at.step.cities;
    const centre = cycleAt(at, v);
    const [leaf, other = ''] = payers.filter((name) => name !== centre);
    return say(text, { v: cityAt(at, v), w: cityAt(at, w), centre, leaf, other });
  });
}

const steps: Narrator['steps'] = {
  merge_impure: {
    phase: texts.normalisePhase,
    title: texts.mergeImpureTitle,
    say: (at) => [say(texts.mergeImpure), itemise(at)],
  },
  absorb: {
    phase: texts.normalisePhase,
    title: texts.absorbTitle,
    say(at) {
      const [u, v] = at.step.added[0].map((city) => cityAt(at, city));
      return [say(texts.absorb, { u, v, size: at.step.cities.length }), itemise(at)];
    },
    show: (at) => ({ ...exchangeScene(at), marked: at.step.added[0] }),
  },
  bipartite_graph: {
    phase: texts.matchPhase,
    title: texts.bipartiteTitle,
    say: (at) => [
      say(texts.bipartite, { links: structureOf(at).links.length, pure: pureCycles(at) }),
    ],
    show: behind(({ links }) => ({ links })),
  },
  matching: {
    phase: texts.matchPhase,
    title: texts.matchingTitle,
    say(at) {
      const [matched, pure] = [structureOf(at).matching.length, pureCycles(at)];
      return [
        say(texts.matching, { matched, pure }),
        matched < pure && say(texts.unmatched, { count: pure - matched }),
      ];
    },
    show: behind(({ links, matching }) => ({ links, matched: matching })),
  },
  functional_graph: {
    phase: texts.groupPhase,
    title: texts.arrowsTitle,
    say: (at) => [say(texts.arrows, { count: structureOf(at).matching.length })],
    show: behind(({ matching }) => ({ arrows: matching })),
  },
  decompose: {
    phase: texts.groupPhase,
    title: texts.groupsTitle,
    say(at) {
      const [stars, chains, isolated] = ['star', 'chain', 'isolated'].map(
        (kind) => structureOf(at).groups.filter((group) => group.kind === kind).length,
      );
      return [say(texts.groups, { stars, chains, isolated })];
    },
    show: behind(({ groups }, { replay }) => ({ groups, arrows: arcsInGroups(replay) })),
  },
  merge_a: starMerge(texts.mergeATitle, texts.mergeA),
  merge_b: starMerge(texts.mergeBTitle, texts.mergeB),
  merge_c: mergeStep(texts.mergeCTitle, (at, [a, b, c]) => {
    const [x, y] = at.step.cities;
    const values = { a, b, c, x: cityAt(at, x), y: cityAt(at, y) };
    return say(x === y ? texts.mergeCSame : texts.mergeC, values);
  }),
  join: joinStep(texts.join, ({ allowance }) =>
    allowance > 0 ? texts.payIsolated : texts.payNothing,
  ),
};

export const match = {
  lines: [
    { text: texts.normaliseCode, kinds: ['merge_impure', 'absorb'] },
    { text: texts.linkCode, kinds: ['bipartite_graph'] },
    { text: texts.matchCode, kinds: ['matching'] },
    { text: texts.pointCode, kinds: ['functional_graph'] },
    { text: texts.splitCode, kinds: ['decompose'] },
    { text: texts.mergeCode, kinds: ['merge_a', 'merge_b', 'merge_c'] },
    { text: texts.joinCode, kinds: ['join'] },
  ],
  steps,
  laterCovers(replay) {
    if (!replay.structure) return [];
    const cover = makeCover(replay.graph, replay.instance.n, replay.structure.cycles);
    return [{ from: replay.find('bipartite_graph'), cover }];
  },
  ledger: mergeLedger,
  proof: async () => (await import('./match-proof.ts')).matchProof,
} satisfies Narrator;
