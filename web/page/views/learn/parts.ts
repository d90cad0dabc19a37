// The words, questions and figures of the lesson's parts.

import type { Step } from '../../../engine/model/trace.ts';
import { summarise } from '../../../engine/study/statistics.ts';
import { THESIS } from '../../../engine/study/thesis.ts';
import type { Engine } from '../../../engine/workers/client.ts';
import { TOPICS, type Topic } from '../../course/lesson.ts';
import { lessonTexts as texts } from '../../i18n/course/lesson.ts';
import { FORMULA_MARK, formatNumber, say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { solveLink } from '../../picture/algorithms/from-link.ts';

export interface Option {
  label(): string;
  why(): string;
  isRight: boolean;
  /** Its own picture. */
  link?: string;
}

export interface Question {
  ask: Entry;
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
  name: Entry;
  lead: Entry;
  /** In place of a task, it comes before the reader is told. */
  question?: Question;
  told: Entry[];
  figure?: Excerpt | 'duels';
}

const cycles = (keys: string): string => `v=1&family=cycles&${keys}`;
/** It has a 2-edge, a star and an isolated cycle, and its tour is not the best. */
const EXAMPLE = cycles('n=13&longest=4&impure=0.25&links=0.7&seed=476');
const TWO_LEAVES = cycles('n=9&longest=3&impure=0&links=0.7&seed=2');
const ONE_LEAF = cycles('n=6&longest=3&impure=0&links=0.7&seed=1');
const CHAIN = cycles('n=9&longest=3&impure=0&seed=77');
const FOUR_CYCLES = cycles('n=12&longest=3&impure=0&links=0.7&seed=12');
const TRAIL = 'v=1&family=disk&n=14&degree=4&seed=708&layout=force';
const SQUARES = 'v=1&family=worst&n=12&target=triangle-free&algorithm=triangle-free';
/** In each of those runs, the first merge. */
const MERGE_STEP = 6;
const GUESSES = [3, 10, 20];

async function dearestMerge(engine: Engine): Promise<Option[]> {
  const kinds = [
    [texts.twoLeaves, TWO_LEAVES],
    [texts.oneLeaf, ONE_LEAF],
    [texts.chain, CHAIN],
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
    label: () => say(texts.paysOption, { name: say(name), cost, count }),
    why: () => say(texts.paysShare, { cost, count, share: formatNumber(share, 2) }),
    isRight: share === most,
  }));
}

function fractions(all: string[], right: string, why: Entry): Question['options'] {
  return async () =>
    all.map((text) => ({
      label: () => FORMULA_MARK + text + FORMULA_MARK,
      why: () => say(why),
      isRight: text === right,
    }));
}

async function meanOf1995(): Promise<Option[]> {
  const percent = 100 * (summarise(THESIS, 'match').mean - 1);
  const nearest = Math.min(...GUESSES.map((guess) => Math.abs(guess - percent)));
  return GUESSES.map((guess) => ({
    label: () => say(texts.thesisOption, { percent: guess }),
    why: () => say(texts.thesisWhy, { percent: Math.ceil(10 * percent) / 10 }),
    isRight: Math.abs(guess - percent) === nearest,
  }));
}

async function exitCounts(): Promise<Option[]> {
  return [
    [texts.bestNone, texts.bestNoneWhy],
    [texts.bestT, texts.bestTWhy],
    [texts.bestAny, texts.bestAnyWhy],
  ].map(([label, why]) => ({
    label: () => say(label),
    why: () => say(why),
    isRight: label === texts.bestT,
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
  pays: { question: { ask: texts.paysAsk, options: dearestMerge }, figure: steps(EXAMPLE, 5, 8) },
  best: {
    question: { ask: texts.bestAsk, link: `${PROOF}&step=2`, options: exitCounts },
    figure: steps(PROOF, 3, 4),
  },
  sum: {
    question: {
      ask: texts.sumAsk,
      link: `${PROOF}&step=5`,
      options: fractions(['1/9', '1/3', '2/3', '7/9'], '1/3', texts.sumWhy),
    },
    figure: steps(PROOF, 6, 10),
  },
  free: {
    question: {
      ask: texts.freeAsk,
      link: `${SQUARES}&step=5`,
      options: fractions(['2/9', '1/4', '1/6', '1/12'], '1/6', texts.freeWhy),
    },
    figure: steps(SQUARES, MERGE_STEP, MERGE_STEP + 1),
  },
  thesis: { question: { ask: texts.thesisAsk, options: meanOf1995 }, figure: 'duels' },
};

export const PARTS: LessonPart[] = TOPICS.map((topic) => ({
  name: texts[topic],
  lead: texts[`${topic}Lead`],
  told: Object.keys(texts)
    .filter((key) => key.startsWith(`${topic}Told`))
    .sort()
    .map((key) => texts[key as keyof typeof texts]),
  ...EXTRAS[topic],
}));
