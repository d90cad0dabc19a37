// What the proofs share: the best tour laid over a cover, and what its cost says of the graph.
import { termsOf, traitsOf } from '../../../engine/model/algorithms.ts';
import { t } from '../../i18n/index.ts';
import type { Best, Slide } from '../replay/chapter.ts';
import { type Cover, type Edges, pathEdges } from '../replay/cover.ts';
import type { Count } from '../replay/formula.ts';
import { figure, type Ledger } from '../replay/ledger.ts';
import { lines, type Mark, tinted, tourLines } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import type { Scene } from '../replay/scene.ts';
import { markedScene } from './scenes.ts';

export const SUM_PHASE = 'best.sumPhase';
export const END_PHASE = 'best.endPhase';

export class Overlay {
  readonly replay: Replay;
  readonly best: Best;
  readonly edges: Edges;
  /** The 2-edges of the best tour. */
  readonly t: number;
  readonly cover: Cover;

  constructor(replay: Replay, best: Best, cover: Cover = replay.namedCoverAt(replay.last)) {
    this.replay = replay;
    this.best = best;
    this.edges = pathEdges(replay.graph, [...best.tour], true);
    this.t = best.cost - replay.instance.n;
    this.cover = cover;
  }

  get isProved(): boolean {
    return this.best.cost === this.best.bound;
  }

  /** Whether the run's cover is known to cost no more than any tour. */
  get coverIsCheapest(): boolean {
    const { cover, cover_cost, lower_bound } = this.replay.report;
    return cover !== 'greedy' && cover_cost <= lower_bound;
  }

  /** The name of the best tour's cost. */
  get word(): string {
    return this.isProved ? t('formula.optimum') : t('best.bestKnown');
  }

  get counts(): Count[] {
    const { twos } = this.edges;
    const { n } = this.replay.instance;
    const marks = [lines('best', 'glow', twos), lines('best', 'dashed', twos)];
    return [
      {
        symbol: 'n',
        value: n,
        meaning: 'best.countN',
        marks: [tinted('one', [...this.best.tour])],
      },
      { symbol: 't', value: this.t, meaning: 'best.countT', marks },
    ];
  }

  tourMarks(): Mark[] {
    return tourLines('best', this.edges, [t('best.bestOne'), t('best.bestTwo')]);
  }

  /** The cover's cycles, at rest behind these marks. */
  scene(...marks: Mark[]): Scene {
    const { replay, cover } = this;
    const named = cover === replay.namedCoverAt(replay.last);
    return { ...markedScene(replay, marks, replay.last), resting: cover, named, dimmed: true };
  }

  bestSlide(): Slide {
    const { n, cost } = this.replay.report;
    return {
      phase: 'best.bestPhase',
      title: 'best.bestTitle',
      say: () => [t(this.isProved ? 'best.best' : 'best.known', { cost })],
      formula: () => ({
        symbols: `${this.word} = n + t`,
        numbers: `${this.best.cost} = ${n} + ${this.t}`,
      }),
      show: () => this.scene(...this.tourMarks()),
    };
  }

  /** k ≤ t, where the cover gives it. */
  coverSlide(): Slide {
    const { twos } = this.cover;
    const k = twos.length / 2;
    const isPlain = traitsOf(this.replay.report.algorithm).shortest_cycle === 3;
    const holds = k <= this.t;
    const reason = isPlain ? 'best.cover' : 'best.coverFree';
    const relation = holds ? '≤' : '>';
    return {
      phase: 'best.bestPhase',
      title: this.coverIsCheapest ? 'best.coverTitle' : 'best.brokenTitle',
      say: () => [t(this.coverIsCheapest ? reason : holds ? 'best.lucky' : 'best.broken')],
      formula: () => ({ symbols: `k ${relation} t`, numbers: `${k} ${relation} ${this.t}` }),
      show: () =>
        this.scene(
          lines('best', 'thin', this.edges.ones),
          lines('best', 'dashed', this.edges.twos, t('best.countT')),
          lines('two', 'glow', twos, t('count.k')),
          lines('two', 'dashed', twos),
        ),
    };
  }

  /** The ledger's inequality, as the first line of the sum. */
  ledgerSlide({ formula }: Ledger, words: Slide['say'], show: Slide['show']): Slide {
    return { phase: SUM_PHASE, title: 'best.ledgerTitle', say: words, formula, show };
  }

  /** `steps` bring in t, and lead to the ratio. They need the cheapest cover. */
  ratioSlides(...steps: Slide[]): Slide[] {
    const { algorithm, guarantee: held } = this.replay.report;
    const guarantee = traitsOf(algorithm).guarantee as string;
    if (this.coverIsCheapest) return [...steps, this.ratioSlide()];
    return [this.stopSlide(() => [t(held ? 'best.anyway' : 'best.stop', { guarantee })])];
  }

  stopSlide(words: Slide['say']): Slide {
    return {
      phase: SUM_PHASE,
      title: 'best.stopTitle',
      say: words,
      show: () => this.scene(...this.tourMarks()),
    };
  }

  ratioSlide(): Slide {
    const { n, cost, algorithm } = this.replay.report;
    const guarantee = traitsOf(algorithm).guarantee as string;
    const [above, below] = termsOf(guarantee);
    const ceiling = figure((above * this.best.cost) / below);
    return {
      phase: SUM_PHASE,
      title: 'best.ratioTitle',
      say: () => [t('best.ratio', { guarantee })],
      formula: () => ({
        symbols: `${t('formula.tour')} ≤ ${guarantee} · (n + t)`,
        numbers: `${cost} ≤ ${guarantee} · (${n} + ${this.t}) = ${ceiling}`,
      }),
      show: () => this.scene(...this.tourMarks()),
    };
  }

  meaningSlide(): Slide {
    const { n } = this.replay.instance;
    const { cost, bound } = this.best;
    const open = bound === n ? 'best.openCycle' : 'best.openPaths';
    const text = this.isProved
      ? ((['best.cycle', 'best.path'] as const)[this.t] ?? 'best.paths')
      : open;
    return {
      phase: END_PHASE,
      title: 'best.meaningTitle',
      say: () => [t(text, { n, cost, bound, count: this.t, least: bound - n })],
      show: () =>
        markedScene(
          this.replay,
          [
            lines(
              'best',
              'solid',
              this.edges.ones,
              t(this.t > 0 ? 'best.pathLabel' : 'best.bestOne'),
            ),
            tinted('best', this.edges.twos, t('best.pathEnd')),
          ],
          this.replay.last,
        ),
    };
  }
}
