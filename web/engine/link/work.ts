// A set of exercises, and a student's work on it, as a link holds them. See docs/teaching.md.
import { InputError, message } from '../model/errors.ts';
import {
  type Answer,
  EXERCISE_KINDS,
  type ExerciseKind,
  LEVELS,
  type Task,
} from '../model/exercise.ts';
import type { Edge } from '../model/trace.ts';
import { excerpt } from './keys.ts';

/** So that any work fits SCORM's 4,096 characters. */
export const MAX_TASKS = 27;
export const MAX_ANSWER_ITEMS = 40;
export const MAX_DRAW = 2 ** 32 - 1;

export type SetItem = Pick<Task, 'kind' | 'level'>;

/** `seen`: the model answer was shown before a right one was given. */
const STATES = ['open', 'solved', 'seen'] as const;

export interface Work {
  state: (typeof STATES)[number];
  /** Null until the student has touched it. */
  answer: Answer | null;
}

const NO_WORK: Work = { state: 'open', answer: null };

/** What a link without `set` means, so a new kind must never be added here. */
const DEFAULT_KINDS: ExerciseKind[] = [
  'cost',
  'cover',
  'augment',
  'join',
  'matching',
  'split',
  'merge',
  'tour',
  'spoil',
];

export function defaultSet(level = 1): SetItem[] {
  return DEFAULT_KINDS.map((kind) => ({ kind, level }));
}

export function writeSet(set: SetItem[]): string {
  return set.map(({ kind, level }) => kind + level).join();
}

export function readSet(text: string): SetItem[] {
  const items = text.split(',');
  return items.map((item) => {
    const kind = EXERCISE_KINDS.find((name) => name === item.slice(0, -1));
    const level = LEVELS.find((each) => item.endsWith(`${each}`));
    if (kind && level && items.length <= MAX_TASKS) return { kind, level };
    throw new InputError(
      message(
        'a set has 1 to {0} exercises, such as cost1,cover2, and not “{1}”',
        MAX_TASKS,
        excerpt(text),
      ),
    );
  });
}

/** An exercise that a set repeats gets the next seed. */
export function tasksOf(set: SetItem[], seed: number): Task[] {
  return set.map((item, index) => {
    const twins = set
      .slice(0, index)
      .filter(({ kind, level }) => kind === item.kind && level === item.level);
    return { ...item, seed: seed + twins.length };
  });
}

/** The first seed after `draw` that shares no exercise with it, and so on `times` over. */
export function laterDraw(draw: number, times = 1): number {
  return (draw + times * MAX_TASKS) % (MAX_DRAW + 1);
}

const letters = (cities: number[]): string => cities.map((city) => city.toString(36)).join('');
const citiesOf = (text: string): number[] =>
  Array.from(text, (letter) => Number.parseInt(letter, 36));

export function writeWork(works: Work[]): string {
  const one = ({ state, answer }: Work): string => {
    const parts = answer
      ? [letters(answer.edges.flat()), letters(answer.cities), answer.number]
      : [];
    return answer || state !== 'open' ? [STATES.indexOf(state), ...parts].join('-') : '';
  };
  return works.map(one).join('.').replace(/\.+$/, '');
}

/** What cannot be read counts as untouched. */
export function readWork(text: string, count: number): Work[] {
  const parts = text.split('.');
  return Array.from({ length: count }, (_, index) => {
    const found = /^([012])(?:-((?:[0-9a-z]{2}){0,40})-([0-9a-z]{0,40})-(\d{1,3}))?$/.exec(
      parts[index] ?? '',
    );
    if (!found) return NO_WORK;
    const [, state, ends, cities, number] = found;
    if (number === undefined) return { state: STATES[Number(state)], answer: null };
    const edges = (ends.match(/../g) ?? []).map((pair) => citiesOf(pair) as Edge);
    return {
      state: STATES[Number(state)],
      answer: { edges, cities: citiesOf(cities), number: Number(number) },
    };
  });
}
