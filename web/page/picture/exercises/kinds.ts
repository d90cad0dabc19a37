// What each kind of exercise asks, how it is answered, and how it is drawn.
import type {
  Answer,
  Exercise,
  ExerciseKind,
  Task,
  Verdict,
} from '../../../engine/model/exercise.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import type { Algorithm } from '../../../engine/model/types.ts';
import type { Engine } from '../../../engine/workers/client.ts';
import type { Key } from '../../i18n/catalogue.ts';
import { t } from '../../i18n/index.ts';
import { replayOf } from '../algorithms/index.ts';
import { withRoom } from '../chapters/matching.ts';
import { byDistance, edgesScene } from '../chapters/scenes.ts';
import { edgesRound } from '../replay/cover.ts';
import { forEachPair } from '../replay/graph.ts';
import {
  lines,
  type Mark,
  outlined,
  type Tone,
  tagged,
  tinted,
  tourLines,
} from '../replay/marks.ts';
import type { NamedCover, Replay } from '../replay/replay.ts';
import { pathScene, type Scene } from '../replay/scene.ts';
import { EMPTY_ANSWER, type Input, isSamePair } from './input.ts';

/** An exercise, with a run on its instance that lays it out. */
export interface Posed extends Exercise {
  task: Task;
  replay: Replay;
}

export interface KindView {
  name: Key;
  ask: Key;
  hints: Key[];
  /** The first is the usual one. */
  inputs: Input[];
  asksNumber?: boolean;
  /** The algorithm whose run places its rings. */
  layOutBy?: Algorithm;
  start?(posed: Posed): Answer;
  show(posed: Posed, answer: Answer): Scene;
}

export function coverOf({ replay }: Posed): NamedCover {
  return replay.namedCoverAt(replay.last);
}

export function coverEdges(posed: Posed): Edge[] {
  return coverOf(posed).cycles.flatMap(edgesRound);
}

function linksOf(posed: Posed): number[] {
  const { cycleOf } = coverOf(posed);
  const links: number[] = [];
  forEachPair(posed.instance.edges, (u, v) => cycleOf[u] !== cycleOf[v] && links.push(u, v));
  return links;
}

/** The graph's lines stand out, as on a map. */
function onMap({ replay }: Posed, edges: Edge[], ...marks: Mark[]): Scene {
  const scene = edgesScene(replay, byDistance(replay, edges), replay.last);
  return { ...scene, basis: 'instance', subject: 'path', marks };
}

function onRings(posed: Posed, edges: Edge[], ...marks: Mark[]): Scene {
  return { ...onMap(posed, edges, ...marks), basis: 'cover', named: true };
}

function arrows(tone: Tone, links: Edge[], label: Key, dashed = false): Mark {
  return { kind: 'arrows', tone, pairs: links.flat(), dashed, label: t(label) };
}

const hops = (cities: number[]): number[] =>
  cities.slice(1).flatMap((city, i) => [cities[i], city]);

const wording = (kind: ExerciseKind): Pick<KindView, 'name' | 'ask' | 'hints'> => ({
  name: `exercise.${kind}Name`,
  ask: `exercise.${kind}`,
  hints: [`exercise.${kind}Hint`, `exercise.${kind}Hint2`],
});

export const KINDS: Record<ExerciseKind, KindView> = {
  cost: {
    ...wording('cost'),
    inputs: ['pairs'],
    asksNumber: true,
    show: (posed, { edges }) =>
      onMap(
        posed,
        [],
        lines('one', 'glow', posed.given.flat(), t('exercise.theTour')),
        lines('two', 'dashed', edges.flat(), t('exercise.costsTwo')),
        tagged('two', edges.flat(), () => '2'),
      ),
  },
  cover: {
    ...wording('cover'),
    inputs: ['pairs'],
    show: (posed, { edges }) => onMap(posed, edges),
  },
  augment: {
    ...wording('augment'),
    inputs: ['walk'],
    show: (posed, { cities }) => ({
      ...onMap(
        posed,
        posed.given,
        lines('link', 'glow', hops(cities), t('exercise.yourTrail')),
        tagged('link', hops(cities), (i) => `${i + 1}`),
        tinted('charged', withRoom(posed.replay, posed.given), t('exercise.room')),
      ),
      marked: cities.slice(-1),
    }),
  },
  join: {
    ...wording('join'),
    inputs: ['pairs'],
    show: (posed, { edges }) =>
      onRings(
        posed,
        coverEdges(posed).filter((edge) => !edges.some((cut) => isSamePair(cut, edge))),
        lines('removed', 'thin', edges.flat(), t('exercise.cut')),
        tagged('removed', edges.flat(), (i) => `−${posed.replay.graph.distance(...edges[i])}`),
      ),
  },
  matching: {
    ...wording('matching'),
    inputs: ['links'],
    layOutBy: 'match',
    show: (posed, { edges }) =>
      onRings(
        posed,
        coverEdges(posed),
        lines('link', 'thin', linksOf(posed), t('exercise.link')),
        arrows('link', edges, 'exercise.yourArrow'),
      ),
  },
  split: {
    ...wording('split'),
    inputs: ['cycles'],
    layOutBy: 'match',
    show(posed, { cities }) {
      const { cycleOf, ones, twos } = coverOf(posed);
      const keeps = ([from]: Edge): boolean =>
        cities.some((city) => cycleOf[city] === cycleOf[from]);
      const dropped = posed.given.filter((link) => !keeps(link));
      const marks = [
        arrows('muted', dropped, 'exercise.dropped', true),
        arrows('link', posed.given.filter(keeps), 'exercise.kept'),
      ];
      return {
        ...onRings(posed, [], ...marks),
        subject: 'cover',
        dimmed: true,
        resting: { ones, twos },
      };
    },
  },
  merge: {
    ...wording('merge'),
    inputs: ['pairs', 'cities'],
    layOutBy: 'match',
    start: (posed) => ({ ...EMPTY_ANSWER, edges: coverEdges(posed) }),
    show: (posed, { edges, cities }) =>
      onRings(
        posed,
        edges,
        lines('link', 'glow', posed.given.flat(), t('exercise.link')),
        tinted('charged', cities, t('exercise.pays')),
      ),
  },
  tour: {
    ...wording('tour'),
    inputs: ['path'],
    show: ({ replay }, { cities }) => ({
      ...pathScene(replay, cities),
      basis: 'instance',
      subject: 'path',
    }),
  },
  spoil: {
    ...wording('spoil'),
    inputs: ['pairs'],
    show: (posed, { edges }) =>
      onRings(
        posed,
        coverEdges(posed),
        lines('link', 'solid', edges.flat(), t('exercise.yourEdge')),
      ),
  },
};

export function questionOf({ task, target }: Posed): string {
  return t(KINDS[task.kind].ask, { target, algorithm: task.level === 3 ? 2 : 1 });
}

export function startOf(posed: Posed): Answer {
  return KINDS[posed.task.kind].start?.(posed) ?? EMPTY_ANSWER;
}

export function verdictMarks({ replay, task }: Posed, { cities, faulty, better }: Verdict): Mark[] {
  // Two glows on one edge would make a third colour.
  const apart = better.filter((edge) => !faulty.some((other) => isSamePair(edge, other)));
  return [
    lines('removed', 'glow', faulty.flat()),
    lines('best', 'glow', apart.flat()),
    ...(KINDS[task.kind].inputs[0] === 'links'
      ? [{ kind: 'arrows', tone: 'best', pairs: better.flat() } as const]
      : tourLines('best', byDistance(replay, better))),
    tagged(
      'best',
      task.kind === 'join' ? better.flat() : [],
      (index) => `+${replay.graph.distance(...better[index])}`,
    ),
    outlined(
      'removed',
      cities.map((city) => [city]),
    ),
  ];
}

/** The first few changes that the model answer makes. */
export function hintMarks(posed: Posed): Mark[] {
  const start = startOf(posed);
  const { edges, cities } = posed.model;
  const added = edges.filter((edge) => !start.edges.some((other) => isSamePair(other, edge)));
  const some = <Item>(items: Item[]): Item[] => items.slice(0, Math.ceil(items.length / 3));
  const label = t('exercise.hintLabel');
  if (added.length > 0) return [lines('charged', 'glow', some(added).flat(), label)];
  const first = some(cities);
  const isRoute = KINDS[posed.task.kind].inputs[0] !== 'cycles';
  return [
    isRoute
      ? lines('charged', 'glow', hops(first), label)
      : outlined(
          'charged',
          first.map((city) => coverOf(posed).cycles[coverOf(posed).cycleOf[city]]),
          label,
        ),
  ];
}

export async function pose(engine: Engine, task: Task): Promise<Posed> {
  const exercise = await engine.call('exercise', [task]);
  const algorithm = KINDS[task.kind].layOutBy ?? 'patch';
  const replay = await replayOf(
    exercise.instance,
    await engine.solve(exercise.instance, { algorithm, trace: true }),
  );
  return { ...exercise, task, replay };
}
