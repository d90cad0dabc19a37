// What the proofs share: the best tour laid over a cover, and what its cost says of the graph.
import { termsOf, traitsOf } from '../../../engine/model/algorithms.ts';
import { bestTexts as texts } from '../../i18n/chapters/best.ts';
import { say, t } from '../../i18n/index.ts';
import type { Best, Slide } from '../replay/chapter.ts';
import { type Cover, type Edges, pathEdges } from '../replay/cover.ts';
import type { Count } from '../replay/formula.ts';
import { figure, type Ledger } from '../replay/ledger.ts';
import { lines, type Mark, tinted, tourLines } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import type { Scene } from '../replay/scene.ts';
import { markedScene } from './scenes.ts';

export const SUM_PHASE = texts.sumPhase;
export const END_PHASE = texts.endPhase;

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
    return this.isProved ? t('formula.optimum') : say(texts.bestKnown);
  }

  get counts(): Count[] {
    const { twos } = this.edges;
    const { n } = this.replay.instance;
    const marks = [lines('best', 'glow', twos), lines('best', 'dashed', twos)];
    return [
      { symbol: 'n', value: n, meaning: texts.countN, marks: [tinted('one', [...this.best.tour])] },
      { symbol: 't', value: this.t, meaning: texts.countT, marks },
    ];
  }

  tourMarks(): Mark[] {
    return tourLines('best', this.edges, [say(texts.bestOne), say(texts.bestTwo)]);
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
      phase: texts.bestPhase,
      title: texts.bestTitle,
      say: () => [say(this.isProved ? texts.best : texts.known, { cost })],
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
    const reason = isPlain ? texts.cover : texts.coverFree;
    const relation = holds ? '≤' : '>';
    return {
      phase: texts.bestPhase,
      title: this.coverIsCheapest ? texts.coverTitle : texts.brokenTitle,
      say: () => [say(this.coverIsCheapest ? reason : holds ? texts.lucky : texts.broken)],
      formula: () => ({ symbols: `k ${relation} t`, numbers: `${k} ${relation} ${this.t}` }),
      show: () =>
        this.scene(
          lines('best', 'thin', this.edges.ones),
          lines('best', 'dashed', this.edges.twos, say(texts.countT)),
          lines('two', 'glow', twos, t('count.k')),
          lines('two', 'dashed', twos),
        ),
    };
  }

  /** The ledger's inequality, as the first line of the sum. */
  ledgerSlide({ formula }: Ledger, words: Slide['say'], show: Slide['show']): Slide {
    return { phase: SUM_PHASE, title: texts.ledgerTitle, say: words, formula, show };
  }

  /** `steps` bring in t, and lead to the ratio. They need the cheapest cover. */
  ratioSlides(...steps: Slide[]): Slide[] {
    const { algorithm, guarantee: held } = this.replay.report;
    const guarantee = traitsOf(algorithm).guarantee as string;
    if (this.coverIsCheapest) return [...steps, this.ratioSlide()];
    return [this.stopSlide(() => [say(held ? texts.anyway : texts.stop, { guarantee })])];
  }

  stopSlide(words: Slide['say']): Slide {
    return {
      phase: SUM_PHASE,
      title: texts.stopTitle,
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
      title: texts.ratioTitle,
      say: () => [say(texts.ratio, { guarantee })],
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
    const open = bound === n ? texts.openCycle : texts.openPaths;
    const text = this.isProved ? ([texts.cycle, texts.path][this.t] ?? texts.paths) : open;
    return {
      phase: END_PHASE,
      title: texts.meaningTitle,
      say: () => [say(text, { n, cost, bound, count: this.t, least: bound - n })],
      show: () =>
        markedScene(
          this.replay,
          [
            lines(
              'best',
              'solid',
              this.edges.ones,
              say(this.t > 0 ? texts.pathLabel : texts.bestOne),
            ),
            tinted('best', this.edges.twos, say(texts.pathEnd)),
          ],
          this.replay.last,
        ),
    };
  }
}
