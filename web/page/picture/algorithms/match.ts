// Algorithm 2.
import type { Structure } from '../../../engine/model/trace.ts';
import type { Key } from '../../i18n/catalogue.ts';
import { t } from '../../i18n/index.ts';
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
  title: Key,
  sentence: (at: StepContext, payers: string[]) => string,
): StepNarrator {
  return {
    phase: 'match.mergePhase',
    title,
    say(at) {
      const { allowance, charged } = at.step;
      const payment = { allowance, charged: charged.length, rate: mergeTermsOf(at.replay).rate };
      const payers = [...new Set(charged.map((city) => cycleAt(at, city)))];
      return [sentence(at, payers), itemise(at), t('match.payMerge', payment)];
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

function starMerge(title: Key, text: Key): StepNarrator {
  return mergeStep(title, (at, payers) => {
    const [v, w] = at.step.cities;
    const centre = cycleAt(at, v);
    const [leaf, other = ''] = payers.filter((name) => name !== centre);
    return t(text, { v: cityAt(at, v), w: cityAt(at, w), centre, leaf, other });
  });
}

const steps: Narrator['steps'] = {
  merge_impure: {
    phase: 'match.normalisePhase',
    title: 'match.mergeImpureTitle',
    say: (at) => [t('match.mergeImpure'), itemise(at)],
  },
  absorb: {
    phase: 'match.normalisePhase',
    title: 'match.absorbTitle',
    say(at) {
      const [u, v] = at.step.added[0].map((city) => cityAt(at, city));
      return [t('match.absorb', { u, v, size: at.step.cities.length }), itemise(at)];
    },
    show: (at) => ({ ...exchangeScene(at), marked: at.step.added[0] }),
  },
  bipartite_graph: {
    phase: 'match.matchPhase',
    title: 'match.bipartiteTitle',
    say: (at) => [
      t('match.bipartite', { links: structureOf(at).links.length, pure: pureCycles(at) }),
    ],
    show: behind(({ links }) => ({ links })),
  },
  matching: {
    phase: 'match.matchPhase',
    title: 'match.matchingTitle',
    say(at) {
      const [matched, pure] = [structureOf(at).matching.length, pureCycles(at)];
      return [
        t('match.matching', { matched, pure }),
        matched < pure && t('match.unmatched', { count: pure - matched }),
      ];
    },
    show: behind(({ links, matching }) => ({ links, matched: matching })),
  },
  functional_graph: {
    phase: 'match.groupPhase',
    title: 'match.arrowsTitle',
    say: (at) => [t('match.arrows', { count: structureOf(at).matching.length })],
    show: behind(({ matching }) => ({ arrows: matching })),
  },
  decompose: {
    phase: 'match.groupPhase',
    title: 'match.groupsTitle',
    say(at) {
      const [stars, chains, isolated] = ['star', 'chain', 'isolated'].map(
        (kind) => structureOf(at).groups.filter((group) => group.kind === kind).length,
      );
      return [t('match.groups', { stars, chains, isolated })];
    },
    show: behind(({ groups }, { replay }) => ({ groups, arrows: arcsInGroups(replay) })),
  },
  merge_a: starMerge('match.mergeATitle', 'match.mergeA'),
  merge_b: starMerge('match.mergeBTitle', 'match.mergeB'),
  merge_c: mergeStep('match.mergeCTitle', (at, [a, b, c]) => {
    const [x, y] = at.step.cities;
    const values = { a, b, c, x: cityAt(at, x), y: cityAt(at, y) };
    return t(x === y ? 'match.mergeCSame' : 'match.mergeC', values);
  }),
  join: joinStep('match.join', ({ allowance }) =>
    allowance > 0 ? 'match.payIsolated' : 'match.payNothing',
  ),
};

export const match = {
  lines: [
    { text: 'match.normaliseCode', kinds: ['merge_impure', 'absorb'] },
    { text: 'match.linkCode', kinds: ['bipartite_graph'] },
    { text: 'match.matchCode', kinds: ['matching'] },
    { text: 'match.pointCode', kinds: ['functional_graph'] },
    { text: 'match.splitCode', kinds: ['decompose'] },
    { text: 'match.mergeCode', kinds: ['merge_a', 'merge_b', 'merge_c'] },
    { text: 'match.joinCode', kinds: ['join'] },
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
