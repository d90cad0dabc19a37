// Each frame in plain words, with the run's own numbers.

import type { Edge } from '../../../engine/model/trace.ts';
import type { Report } from '../../../engine/model/types.ts';
import { formatNumber, say, t, type Values } from '../../i18n/index.ts';
import { isItemised } from './scene.ts';
import type { Story } from './story.ts';
import type { At, Sentence, Telling } from './telling.ts';

export interface Narration {
  title: string;
  text: string;
}

/** As +1, 0 or −1. */
export function signed(change: number): string {
  return `${change > 0 ? '+' : change < 0 ? '−' : ''}${formatNumber(Math.abs(change))}`;
}

/** The values of a sentence on a step's exchange of edges. */
export function exchangeOf({ story, frame, step }: At): Values {
  const { cost } = story.frames[frame];
  return { count: step.added.length, cost, change: signed(step.cost_change) };
}

/** The step's change of cost, edge by edge. */
export function itemise({ story, step }: At): Sentence {
  const sum = (edges: Edge[]): string =>
    edges.map(([u, v]) => story.graph.distance(u, v)).join(' + ');
  const values = { added: sum(step.added), removed: sum(step.removed) };
  return isItemised(step) && t('say.items', { ...values, change: signed(step.cost_change) });
}

export function joinSentences(sentences: Sentence[]): string {
  return sentences.filter(Boolean).join(' ');
}

export function describeProof(telling: Telling, report: Report): string {
  return telling.nameProof?.(report) || t(`proof.${report.proof}`);
}

export function describeResult(telling: Telling, report: Report): string {
  const { n, cost, certified_bound: bound, polished, stopped } = report;
  const best = polished?.cost ?? cost;
  const twos = best - n;
  const byCover = report.proof === 'two-matching' && !telling.nameProof;
  // Rounded up, since the sentence says "at most".
  const percent = Math.ceil((1000 * (best - bound)) / bound) / 10;
  return joinSentences([
    polished && t(best < cost ? 'say.polished' : 'say.unpolished', { cost }),
    t(twos === 0 ? 'say.result.pure' : 'say.result', { cost: best, ones: n - twos, twos }),
    stopped && best > bound && t(`say.stopped.${stopped}`),
    best > bound && t('say.gap', { bound, percent }),
    best === bound && bound > report.lower_bound && t('say.optimal.certified'),
    best === report.lower_bound &&
      t(byCover ? 'say.optimal.cover' : 'say.optimal', { proof: describeProof(telling, report) }),
  ]);
}

function judgeCover({ report }: Story, cost: number): Sentence {
  const { cover, optimal_cover_cost: cheapest } = report;
  if (cover === 'greedy') return t('say.cover.greedy', { cheapest });
  if (cost > cheapest) return t('say.cover.dear', { cheapest });
  return cost <= report.lower_bound && t('say.cover.bound', { cost });
}

function describeCover(story: Story, cost: number): Sentence[] {
  const { cycles, impure } = story.epochs[0];
  return [
    cycles.length === 1
      ? t('say.cover.one', { cost })
      : t('say.cover', { count: cycles.length, cost, impure: impure.filter(Boolean).length }),
    story.telling.remarkOnCover?.(story) || judgeCover(story, cost),
  ];
}

export function narrate(story: Story, frame: number): Narration {
  const { kind, title, step, cost } = story.frames[frame];
  const { telling, report } = story;
  const { n, edges } = report;
  const sentences = step
    ? story.tellingOf(step).say({ story, frame, step })
    : kind === 'cover'
      ? (telling.opening?.say(story) ?? describeCover(story, cost))
      : [kind === 'instance' ? t('say.instance', { n, edges }) : describeResult(telling, report)];
  return { title: say(title), text: joinSentences(sentences) };
}
