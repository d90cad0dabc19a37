// Each frame in plain words, with the run's own numbers.
import type { Step } from '../../../engine/model/trace.ts';
import type { Report } from '../../../engine/model/types.ts';
import { formatNumber, t } from '../../i18n/index.ts';
import { shortName } from './graph.ts';
import { ledgerOf } from './ledger.ts';
import type { Story } from './story.ts';

export interface Narration {
  title: string;
  text: string;
}

/** As +1, 0 or −1. */
export function signed(change: number): string {
  return `${change > 0 ? '+' : change < 0 ? '−' : ''}${formatNumber(Math.abs(change))}`;
}

/** What proved the report's bound. Only without triangles can a 2-matching prove more than a cover. */
export function describeProof({
  proof,
  lower_bound,
  optimal_cover_cost,
  algorithm,
}: Report): string {
  const stronger = algorithm === 'triangle-free' && lower_bound > optimal_cover_cost;
  return t(proof === 'two-matching' && stronger ? 'proof.triangle-free' : `proof.${proof}`);
}

export function describeResult(report: Report): string {
  const { n, cost, lower_bound: bound, polished, stopped } = report;
  const best = polished?.cost ?? cost;
  const twos = best - n;
  const byCover = report.proof === 'two-matching' && report.algorithm !== 'triangle-free';
  // Rounded up, since the sentence says "at most".
  const percent = Math.ceil((1000 * (best - bound)) / bound) / 10;
  return [
    polished && t(best < cost ? 'say.polished' : 'say.unpolished', { cost }),
    t(twos === 0 ? 'say.result.pure' : 'say.result', { cost: best, ones: n - twos, twos }),
    stopped && best > bound && t(`say.stopped.${stopped}`),
    best === bound
      ? t(byCover ? 'say.optimal.cover' : 'say.optimal', { proof: describeProof(report) })
      : t('say.gap', { bound, percent }),
  ]
    .filter(Boolean)
    .join(' ');
}

function describeCover(story: Story, cost: number): string[] {
  const { cycles, impure } = story.epochs[0];
  const { algorithm, cover, optimal_cover_cost: cheapest } = story.report;
  const impureCount = impure.filter(Boolean).length;
  const sentences = [
    cycles.length === 1
      ? t('say.cover.one', { cost })
      : t('say.cover', { count: cycles.length, cost, impure: impureCount }),
  ];
  const triangles = cycles.filter((cycle, c) => cycle.length === 3 && !impure[c]).length;
  if (algorithm === 'triangle-free' && story.find('break_triangles') > 0) {
    sentences.push(t('say.cover.triangles', { count: triangles }));
  } else if (cost > cheapest || cover === 'greedy') {
    sentences.push(t(cover === 'greedy' ? 'say.cover.greedy' : 'say.cover.dear', { cheapest }));
  } else if (cost <= story.report.lower_bound) {
    sentences.push(t('say.cover.bound', { cost }));
  }
  return sentences;
}

function describeStructure(story: Story, frame: number): string[] {
  const { links = [], matching = [], groups = [] } = story.structure ?? {};
  const pure = story.epochAt(frame).impure.filter((impure) => !impure).length;
  const count = (kind: string): number => groups.filter((group) => group.kind === kind).length;
  const { kind } = story.frames[frame];
  if (kind === 'bipartite_graph') return [t('say.bipartite_graph', { links: links.length, pure })];
  if (kind === 'functional_graph') return [t('say.functional_graph', { count: matching.length })];
  if (kind === 'decompose') {
    const [stars, chains, isolated] = [count('star'), count('chain'), count('isolated')];
    return [t('say.decompose', { stars, chains, isolated })];
  }
  const left = pure - matching.length;
  return [
    t('say.matching', { matched: matching.length, pure }),
    left > 0 ? t('say.matching.left', { count: left }) : '',
  ];
}

function describePayment(story: Story, { cost_change, allowance, charged }: Step): string {
  const terms = ledgerOf(story)?.terms;
  const rate = terms?.kind === 'merges' ? terms.rate : '2/9';
  return t('say.pay.merge', {
    change: signed(cost_change),
    allowance,
    charged: charged.length,
    rate,
  });
}

function describeJoin(story: Story, step: Step): string[] {
  const { cost_change: change, allowance, charged, cities } = step;
  const values = {
    change: signed(change),
    allowance,
    charged: charged.length,
    size: cities.length,
  };
  const byAlgorithm1 = story.report.algorithm === 'patch';
  return [
    t(byAlgorithm1 ? 'say.join.cycle' : 'say.join.piece', values),
    t(byAlgorithm1 ? 'say.pay.cycle' : allowance > 0 ? 'say.pay.isolated' : 'say.pay.free', values),
    change > allowance ? t('say.pay.saved') : '',
  ];
}

function describeStep(story: Story, frame: number, step: Step): string[] {
  const { cycleOf, names } = story.epochAt(frame);
  const { cost } = story.frames[frame];
  const { kind, cities, charged, bound, nodes } = step;
  const city = (index: number): string => shortName(story.instance, index);
  const cycle = (index: number): string => names[cycleOf[index]];
  const change = signed(step.cost_change);
  const saving = step.cost_change < 0 ? t('say.saves', { count: -step.cost_change }) : '';
  const payers = [...new Set(charged.map(cycle))];
  const exchange = { count: step.added.length, cost, change };
  switch (kind) {
    case 'break_triangles':
      return [
        cities.length > 0
          ? t('say.break_triangles', { count: cities.length / 3 })
          : t('say.regain'),
        t('say.exchange', exchange),
      ];
    case 'merge_impure':
      return [t('say.merge_impure'), saving];
    case 'absorb': {
      const [u, v] = step.added[0];
      return [t('say.absorb', { u: city(u), v: city(v), size: cities.length }), saving];
    }
    case 'merge_a':
    case 'merge_b': {
      const centre = cycle(cities[0]);
      const [leaf, other = ''] = payers.filter((name) => name !== centre);
      const values = { v: city(cities[0]), w: city(cities[1]), centre, leaf, other };
      return [t(`say.${kind}`, values), describePayment(story, step)];
    }
    case 'merge_c': {
      const [a, b, c] = payers;
      const values = { a, b, c, x: city(cities[0]), y: city(cities[1]) };
      return [
        t(cities[0] === cities[1] ? 'say.merge_c.same' : 'say.merge_c', values),
        describePayment(story, step),
      ];
    }
    case 'join':
      return describeJoin(story, step);
    case 'first_tour':
      return [t('say.first_tour', { cost, bound })];
    case 'explore':
    case 'prune':
      return [t(`say.${kind}`, { nodes, size: cities.length, bound, cost })];
    case 'improve':
    case 'polish':
      return [step.added.length > 0 ? t(`say.${kind}`, exchange) : t('say.unpolished', { cost })];
    case 'bound':
      return [
        t('say.bound', { bound, proof: t(`proof.${step.proof}`) }),
        t(bound === cost ? 'say.bound.met' : 'say.bound.open', { cost }),
      ];
    default:
      return describeStructure(story, frame);
  }
}

export function narrate(story: Story, frame: number): Narration {
  const { kind, step, cost } = story.frames[frame];
  const { n, edges } = story.report;
  const sentences = step
    ? describeStep(story, frame, step)
    : kind === 'cover'
      ? describeCover(story, cost)
      : [kind === 'instance' ? t('say.instance', { n, edges }) : describeResult(story.report)];
  return { title: t(`title.${kind}`), text: sentences.filter(Boolean).join(' ') };
}
