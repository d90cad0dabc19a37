// An attempt as a learning system records it: its score, its status, and an interaction a task.
import { joinKeys } from '../../../engine/link/keys.ts';
import { writeSet, writeWork } from '../../../engine/link/work.ts';
import type { Task } from '../../../engine/model/exercise.ts';
import {
  type Attempt,
  type Progress,
  scoredTasks,
  scoreOf,
  tasksIn,
} from '../../course/attempt.ts';
import { TOPICS } from '../../course/lesson.ts';
import { shortened, writeAttempt } from '../../course/stored.ts';
import { t } from '../../i18n/index.ts';
import { SCORE, STATUS, type Values, WORK } from './connection.ts';

/** SCORM 1.2 allows 255 characters, and connection.ts may add one. */
const MAX_TEXT_LENGTH = 254;

/** Opens this student's very exercise, with their answer. `page` is left out if there is no room. */
function linkTo(page: string, task: Task | null, index: number, progress: Progress): string {
  const keys =
    task && !task.recipe
      ? {
          set: writeSet([task]),
          draw: `${task.seed}`,
          work: writeWork([progress]),
          tab: 'exercises',
        }
      : { part: `${index + 1}`, tab: 'learn' };
  const fragment = `#${joinKeys(Object.entries({ v: '1', ...keys }).filter(([, value]) => value))}`;
  return page.length + fragment.length <= MAX_TEXT_LENGTH ? page + fragment : fragment;
}

function responseOf({ state, tries, mistake }: Progress): string {
  const sentences = [
    t(`record.${state}`),
    // Work in the first format has no count of its tries.
    (tries > 0 || state === 'open') && t('record.tries', { tries }),
    mistake && t('record.mistake', { mistake }),
  ];
  return shortened(sentences.filter(Boolean).join(' '), MAX_TEXT_LENGTH);
}

function resultOf({ state, tries }: Progress): string {
  if (state === 'solved') return 'correct';
  return state === 'seen' || tries > 0 ? 'wrong' : 'neutral';
}

/** Moodle's report shows interaction i in column i, so every task has one, touched or not. */
function interactionsOf(attempt: Attempt, page: string): Values {
  const tasks = tasksIn(attempt);
  const entries = scoredTasks(attempt).flatMap((index, column) => {
    const [task, progress] = [tasks[index], attempt.work[index]];
    const name = task && attempt.activity.kind === 'set' ? writeSet([task]) : TOPICS[index];
    return Object.entries({
      id: `${index + 1}-${name}`,
      type: 'fill-in',
      result: resultOf(progress),
      student_response: responseOf(progress),
      'correct_responses.0.pattern': linkTo(page, task, index, progress),
    }).map(([field, value]) => [`interactions.${column}.${field}`, value]);
  });
  return Object.fromEntries(entries);
}

/** `page` is the package's address. The score is at least `floor`, which the gradebook has already. */
export function recordOf(attempt: Attempt, page: string, floor: number): Values {
  if (attempt.activity.kind === 'view') return { [STATUS]: 'completed' };
  const { score, outOf, isBegun, isComplete } = scoreOf(attempt);
  return {
    [WORK]: writeAttempt(attempt),
    [STATUS]: isComplete ? 'completed' : 'incomplete',
    // A look at the activity is not a grade of 0.
    ...(isBegun && {
      'core.score.min': '0',
      'core.score.max': '100',
      [SCORE]: `${Math.max(floor, Math.round((100 * score) / outOf))}`,
    }),
    ...interactionsOf(attempt, page),
  };
}
