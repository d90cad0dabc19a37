// A run as the sequence of frames that the page steps through: the instance, the cover, each step
// of the trace, and the result.
import type { Step, StepKind, Structure } from '../../../engine/model/trace.ts';
import type { Instance, Report } from '../../../engine/model/types.ts';
import { MESSAGES } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { type Cover, costOf, makeCover, Replay, splitCycles } from './cover.ts';
import { type Graph, graphOf } from './graph.ts';
import { POLISH } from './polish.ts';
import type { FrameKind, StepTelling, Telling } from './telling.ts';

export interface Frame {
  kind: FrameKind;
  phase: Entry;
  title: Entry;
  step: Step | null;
  /** Of the cover or tour once the step is taken. */
  cost: number;
}

/** The cycles that are drawn as rings, and named, from the frame `from` on. */
export interface Epoch extends Cover {
  from: number;
  names: string[];
}

export const COVER_FRAME = 1;

type Fixed = Exclude<FrameKind, StepKind>;

const FIXED_FRAMES: Record<Fixed, Pick<Frame, 'phase' | 'title'>> = {
  instance: { phase: MESSAGES['phase.cover'], title: MESSAGES['title.instance'] },
  cover: { phase: MESSAGES['phase.cover'], title: MESSAGES['title.cover'] },
  result: { phase: MESSAGES['phase.tour'], title: MESSAGES['title.result'] },
};

export class Story {
  readonly instance: Instance;
  readonly report: Report;
  readonly telling: Telling;
  readonly graph: Graph;
  readonly structure: Structure | null;
  readonly frames: Frame[];
  readonly last: number;
  readonly epochs: Epoch[];
  /** The polished tour, if there is one. */
  readonly tour: Int32Array;
  private readonly replay: Replay;

  constructor(instance: Instance, report: Report, telling: Telling) {
    this.instance = instance;
    this.report = report;
    this.telling = { ...telling, steps: { polish: POLISH, ...telling.steps } };
    this.graph = graphOf(instance);
    this.tour = (report.polished ?? report).tour;
    const trace = report.trace ?? {
      start: splitCycles(report.cover_cycles),
      steps: [],
      structure: null,
      order: [],
    };
    this.structure = trace.structure;
    this.replay = new Replay(instance.n, trace);

    const start = makeCover(this.graph, instance.n, trace.start);
    const { opening } = telling;
    const fixed = opening
      ? {
          ...FIXED_FRAMES,
          instance: { ...FIXED_FRAMES.instance, phase: opening.phase },
          cover: opening,
        }
      : FIXED_FRAMES;
    let cost = costOf(start);
    const frame = (kind: FrameKind, step: Step | null): Frame => {
      cost = kind === 'result' ? (report.polished ?? report).cost : cost + (step?.cost_change ?? 0);
      const { phase, title } = step ? this.tellingOf(step) : fixed[kind as Fixed];
      return { kind, phase, title, step, cost };
    };
    this.frames = [
      frame('instance', null),
      frame('cover', null),
      ...trace.steps.map((step) => frame(step.kind, step)),
      frame('result', null),
    ];
    this.last = this.frames.length - 1;

    this.epochs = [{ ...start, from: 0, names: start.cycles.map((_, c) => `C${c + 1}`) }];
    for (const { from, cover } of telling.epochs?.(this) ?? []) this.addEpoch(from, cover);
  }

  tellingOf({ kind }: Step): StepTelling {
    return this.telling.steps[kind] as StepTelling;
  }

  /** The first frame of that kind, or -1. */
  find(kind: FrameKind): number {
    return this.frames.findIndex((frame) => frame.kind === kind);
  }

  /** The first step of that kind, if the run has one. */
  stepOf(kind: StepKind): Step | undefined {
    return this.report.trace?.steps.find((step) => step.kind === kind);
  }

  /** The frame that a view's `step` means. */
  frameOf(step: number | null): number {
    return Math.max(0, Math.min(step ?? this.last, this.last));
  }

  coverAt(frame: number): Cover {
    const cycles =
      frame === this.last
        ? [Array.from(this.tour)]
        : this.replay.cyclesAfter(Math.max(0, frame - COVER_FRAME));
    return makeCover(this.graph, this.instance.n, cycles);
  }

  epochAt(frame: number): Epoch {
    return this.epochs.findLast(({ from }) => from <= frame) as Epoch;
  }

  /** A cycle takes the name of the one that gave it most cities, unless that name is taken. */
  private addEpoch(from: number, cover: Cover): void {
    const before = this.epochs[this.epochs.length - 1];
    const taken = new Set<string>();
    let fresh = this.epochs.reduce((sum, epoch) => sum + epoch.cycles.length, 0);
    const names = cover.cycles.map((cycle) => {
      const shares = new Map<number, number>();
      for (const city of cycle) {
        const weight = before.impure[before.cycleOf[city]] ? cycle.length : 1;
        shares.set(before.cycleOf[city], (shares.get(before.cycleOf[city]) ?? 0) + weight);
      }
      const name =
        [...shares]
          .sort((a, b) => b[1] - a[1])
          .map(([giver]) => before.names[giver])
          .find((candidate) => !taken.has(candidate)) ?? `C${++fresh}`;
      taken.add(name);
      return name;
    });
    this.epochs.push({ ...cover, from, names });
  }
}
