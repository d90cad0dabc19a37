// A run that can be read at any of its slides, which are the instance, the cover, each step of the
// trace, and the result. It holds facts only; words and scenes are the narrator's.
import type { Step, StepKind, Structure } from '../../../engine/model/trace.ts';
import type { Instance, Report } from '../../../engine/model/types.ts';
import { type Cover, costOf, makeCover, splitCycles, TraceCursor } from './cover.ts';
import { type Graph, graphOf } from './graph.ts';

export const COVER_SLIDE = 1;

export type SlideKind = StepKind | 'instance' | 'cover' | 'result';

/** The cycles that are drawn as rings, and named, from the slide `from` on. */
export interface NamedCover extends Cover {
  from: number;
  names: string[];
}

/** A step of the trace, and the slide that shows it. */
export interface StepContext {
  replay: Replay;
  slide: number;
  step: Step;
}

export interface ReplayOptions {
  /** False for an algorithm that takes only its bound from the cover. */
  usesCover: boolean;
  /** The covers that take the first one's place as rings, each from its slide on, in order. */
  laterCovers?(replay: Replay): { from: number; cover: Cover }[];
}

export class Replay {
  readonly instance: Instance;
  readonly report: Report;
  readonly usesCover: boolean;
  readonly graph: Graph;
  readonly structure: Structure | null;
  /** Empty if the run was not recorded. */
  readonly steps: Step[];
  /** By slide. */
  readonly kinds: SlideKind[];
  /** By slide: the cost of the cover or tour once its step is taken. */
  readonly costs: number[];
  /** The result's slide. */
  readonly last: number;
  readonly namedCovers: NamedCover[];
  /** The polished tour, if there is one. */
  readonly tour: Int32Array;
  private readonly cursor: TraceCursor;

  constructor(instance: Instance, report: Report, { usesCover, laterCovers }: ReplayOptions) {
    this.instance = instance;
    this.report = report;
    this.usesCover = usesCover;
    this.graph = graphOf(instance);
    const result = report.polished ?? report;
    this.tour = result.tour;
    const trace = report.trace ?? {
      start: splitCycles(report.cover_cycles),
      steps: [],
      structure: null,
      order: [],
    };
    this.structure = trace.structure;
    this.steps = trace.steps;
    this.cursor = new TraceCursor(instance.n, trace);

    this.kinds = ['instance', 'cover', ...trace.steps.map(({ kind }) => kind), 'result'];
    this.last = this.kinds.length - 1;

    const start = makeCover(this.graph, instance.n, trace.start);
    let cost = costOf(start);
    this.costs = [cost, cost];
    for (const { cost_change } of trace.steps) {
      cost += cost_change;
      this.costs.push(cost);
    }
    this.costs.push(result.cost);

    this.namedCovers = [{ ...start, from: 0, names: start.cycles.map((_, c) => `C${c + 1}`) }];
    for (const { from, cover } of laterCovers?.(this) ?? []) this.addNamedCover(from, cover);
  }

  /** The first slide of that kind, or -1. */
  find(kind: SlideKind): number {
    return this.kinds.indexOf(kind);
  }

  /** The instance, the cover and the result have none. */
  stepAt(slide: number): Step | undefined {
    return this.steps[slide - COVER_SLIDE - 1];
  }

  /** The first step of that kind, if the run has one. */
  stepOf(kind: StepKind): Step | undefined {
    return this.steps.find((step) => step.kind === kind);
  }

  /** The steps that the slides from `first` up to, but without, `end` show. */
  stepsBetween(first: number, end = this.last): Step[] {
    const indexOf = (slide: number): number => Math.max(0, slide - COVER_SLIDE - 1);
    return this.steps.slice(indexOf(first), indexOf(end));
  }

  coverAt(slide: number): Cover {
    const cycles =
      slide === this.last
        ? [Array.from(this.tour)]
        : this.cursor.cyclesAfter(Math.max(0, slide - COVER_SLIDE));
    return makeCover(this.graph, this.instance.n, cycles);
  }

  namedCoverAt(slide: number): NamedCover {
    return this.namedCovers.findLast(({ from }) => from <= slide) as NamedCover;
  }

  /** A cycle takes the name of the one that gave it most cities, unless that name is taken. */
  private addNamedCover(from: number, cover: Cover): void {
    const before = this.namedCovers[this.namedCovers.length - 1];
    const taken = new Set<string>();
    let fresh = this.namedCovers.reduce((sum, { cycles }) => sum + cycles.length, 0);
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
    this.namedCovers.push({ ...cover, from, names });
  }
}
