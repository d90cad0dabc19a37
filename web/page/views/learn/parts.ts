// The words, questions and figures of the lesson's parts.

import type { Step } from '../../../engine/model/trace.ts';
import { summarise } from '../../../engine/study/statistics.ts';
import { THESIS } from '../../../engine/study/thesis.ts';
import type { Engine } from '../../../engine/workers/client.ts';
import { TOPICS, type Topic } from '../../course/lesson.ts';
import { type Key, keysLike } from '../../i18n/catalogue.ts';
import { FORMULA_MARK, formatNumber, t } from '../../i18n/index.ts';
import { solveLink } from '../../picture/algorithms/from-link.ts';

export interface Option {
  label(): string;
  why(): string;
  isRight: boolean;
  /** Its own picture. */
  link?: string;
}

export interface Question {
  ask: Key;
  /** The picture that it is about. */
  link?: string;
  options(engine: Engine): Promise<Option[]>;
}

/** The steps of a real run from the link's own to `last`. */
export interface Excerpt {
  link: string;
  last: number;
}

export interface LessonPart {
  name: Key;
  lead: Key;
  /** In place of a task, it comes before the reader is told. */
  question?: Question;
  told: Key[];
  figure?: Excerpt | 'duels';
}

const cycles = (keys: string): string => `v=1&family=cycles&${keys}`;
/** It has a 2-edge, a star and an isolated cycle, and its tour is not the best. */
const EXAMPLE = cycles('n=13&longest=4&impure=0.25&links=0.7&seed=476');
const TWO_LEAVES = cycles('n=9&longest=3&impure=0&links=0.7&seed=2');
const ONE_LEAF = cycles('n=6&longest=3&impure=0&links=0.7&seed=1');
const CHAIN = cycles('n=9&longest=3&impure=0&seed=77');
const FOUR_CYCLES = cycles('n=12&longest=3&impure=0&links=0.7&seed=12');
/** A `disk` graph without its coordinates, in which the blossom would lie flat. */
const TRAIL = 'v=1&graph=1DhUAIw2IsQEAAAxDJOn_N5cJDFaWKUnJcYhJXfAc2e859a8';
const SQUARES = 'v=1&family=worst&n=12&target=triangle-free&algorithm=triangle-free';
/** In each of those runs, the first merge. */
const MERGE_STEP = 6;
const GUESSES = [3, 10, 20];

async function dearestMerge(engine: Engine): Promise<Option[]> {
  const kinds = [
    ['lesson.twoLeaves', TWO_LEAVES],
    ['lesson.oneLeaf', ONE_LEAF],
    ['lesson.chain', CHAIN],
  ] as const;
  const merges = await Promise.all(
    kinds.map(async ([name, link]) => {
      const { allowance, charged } = (await solveLink(engine, link)).stepAt(MERGE_STEP) as Step;
      return {
        name,
        link,
        cost: allowance,
        count: charged.length,
        share: allowance / charged.length,
      };
    }),
  );
  const most = Math.max(...merges.map(({ share }) => share));
  return merges.map(({ name, link, cost, count, share }) => ({
    link: `${link}&step=${MERGE_STEP}`,
    label: () => t('lesson.paysOption', { name: t(name), cost, count }),
    why: () => t('lesson.paysShare', { cost, count, share: formatNumber(share, 2) }),
    isRight: share === most,
  }));
}

function fractions(all: string[], right: string, why: Key): Question['options'] {
  return async () =>
    all.map((text) => ({
      label: () => FORMULA_MARK + text + FORMULA_MARK,
      why: () => t(why),
      isRight: text === right,
    }));
}

async function meanOf1995(): Promise<Option[]> {
  const percent = 100 * (summarise(THESIS, 'match').mean - 1);
  const nearest = Math.min(...GUESSES.map((guess) => Math.abs(guess - percent)));
  return GUESSES.map((guess) => ({
    label: () => t('lesson.thesisOption', { percent: guess }),
    why: () => t('lesson.thesisWhy', { percent: Math.ceil(10 * percent) / 10 }),
    isRight: Math.abs(guess - percent) === nearest,
  }));
}

async function exitCounts(): Promise<Option[]> {
  const answers: [Key, Key][] = [
    ['lesson.bestNone', 'lesson.bestNoneWhy'],
    ['lesson.bestT', 'lesson.bestTWhy'],
    ['lesson.bestAny', 'lesson.bestAnyWhy'],
  ];
  return answers.map(([label, why]) => ({
    label: () => t(label),
    why: () => t(why),
    isRight: label === 'lesson.bestT',
  }));
}

function steps(link: string, first: number, last: number): Excerpt {
  return { link: `${link}&step=${first}`, last };
}

const PROOF = `${EXAMPLE}&chapter=proof`;

/** Of each part: its question, unless course/lesson.ts gives it a task, and its figure. */
const EXTRAS: Partial<Record<Topic, Pick<LessonPart, 'question' | 'figure'>>> = {
  cover: { figure: steps(`${TRAIL}&chapter=cover`, 0, 5) },
  join: { figure: steps(`${CHAIN}&algorithm=patch`, 1, 4) },
  matching: { figure: steps(FOUR_CYCLES, 3, 3) },
  split: { figure: steps(CHAIN, 4, MERGE_STEP) },
  pays: {
    question: { ask: 'lesson.paysAsk', options: dearestMerge },
    figure: steps(EXAMPLE, 5, 8),
  },
  best: {
    question: { ask: 'lesson.bestAsk', link: `${PROOF}&step=2`, options: exitCounts },
    figure: steps(PROOF, 3, 4),
  },
  sum: {
    question: {
      ask: 'lesson.sumAsk',
      link: `${PROOF}&step=5`,
      options: fractions(['1/9', '1/3', '2/3', '7/9'], '1/3', 'lesson.sumWhy'),
    },
    figure: steps(PROOF, 6, 10),
  },
  free: {
    question: {
      ask: 'lesson.freeAsk',
      link: `${SQUARES}&step=5`,
      options: fractions(['2/9', '1/4', '1/6', '1/12'], '1/6', 'lesson.freeWhy'),
    },
    figure: steps(SQUARES, MERGE_STEP, MERGE_STEP + 1),
  },
  thesis: { question: { ask: 'lesson.thesisAsk', options: meanOf1995 }, figure: 'duels' },
};

export const PARTS: LessonPart[] = TOPICS.map((topic) => ({
  name: `lesson.${topic}`,
  lead: `lesson.${topic}Lead`,
  told: keysLike(new RegExp(`^lesson\\.${topic}Told`)).sort(),
  ...EXTRAS[topic],
}));
