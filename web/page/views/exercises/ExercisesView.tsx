// A set of exercises, and the form that composes one.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import {
  defaultSet,
  laterDraw,
  type SetItem,
  tasksOf,
  writeSet,
  writeWork,
} from '../../../engine/link/work.ts';
import { EXERCISE_KINDS, type ExerciseKind, LEVELS } from '../../../engine/model/exercise.ts';
import { newAttempt, scoreOf } from '../../course/attempt.ts';
import { t } from '../../i18n/index.ts';
import { GradingStatus } from '../../parts/tasks/GradingStatus.tsx';
import { Pager } from '../../parts/tasks/Pager.tsx';
import { TaskCard } from '../../parts/tasks/TaskCard.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { Segmented } from '../../parts/ui/fields.tsx';
import { Table } from '../../parts/ui/Table.tsx';
import { KINDS } from '../../picture/exercises/kinds.ts';
import { advance, indexOf, isConfined, keyOf, shownAttempt } from '../../state/course.ts';
import { ask } from '../../state/messages.ts';
import { updateView, view } from '../../state/view.ts';

function openSet(set: SetItem[], draw: number): void {
  updateView({ set, draw, task: 1 });
}

function Composer(): JSX.Element {
  const { set, draw } = view.value;
  const isIn = (kind: ExerciseKind, level: number): boolean =>
    set.some((item) => item.kind === kind && item.level === level);
  const toggle = (kind: ExerciseKind, level: number): void => {
    const all = LEVELS.flatMap((each) =>
      EXERCISE_KINDS.map((name) => ({ kind: name, level: each })),
    );
    const next = all.filter(
      (item) => isIn(item.kind, item.level) !== (item.kind === kind && item.level === level),
    );
    if (next.length > 0) openSet(next, draw);
  };
  return (
    <details class="composer">
      <summary>{t('set.compose')}</summary>
      <p>
        {t('set.composeHow')} {t('set.practice')}
      </p>
      <Table
        label={t('set.compose')}
        head={[t('set.kind'), ...LEVELS.map((level) => t('set.level', { level }))]}
      >
        {EXERCISE_KINDS.map((kind) => (
          <tr key={kind}>
            <th scope="row">{t(KINDS[kind].name)}</th>
            {LEVELS.map((level) => (
              <td key={level}>
                <input
                  type="checkbox"
                  aria-label={`${t(KINDS[kind].name)}, ${t('set.level', { level })}`}
                  checked={isIn(kind, level)}
                  disabled={set.length === 1 && isIn(kind, level)}
                  onChange={() => toggle(kind, level)}
                />
              </td>
            ))}
          </tr>
        ))}
      </Table>
    </details>
  );
}

export function ExercisesView(): JSX.Element {
  const cleared = useSignal(0);
  const attempt = shownAttempt.value;
  if (attempt?.activity.kind !== 'set') return <p class="hint loading">{t('loading')}</p>;
  const { activity, seed, mode, work } = attempt;
  const { set } = activity;
  const { task, title, caption } = view.value;
  const tasks = tasksOf(set, seed);
  const index = indexOf(task, set.length);
  const total = scoreOf(attempt);
  const forget = async (): Promise<void> => {
    if (!(await ask(() => t('set.forgetAsk')))) return;
    advance(attempt, () => newAttempt(activity, seed, mode));
    cleared.value++;
  };
  const isFree = mode === 'practice' && !isConfined.value;
  const level = LEVELS.find((each) => writeSet(defaultSet(each)) === writeSet(set));
  return (
    <div class="sheet course">
      {(title || caption) && (
        <div data-testid="heading">
          {title && <h2>{title}</h2>}
          <p>{caption}</p>
        </div>
      )}
      <div class="course-head">
        <Pager
          label={t('set.exercises')}
          pages={work.map(({ state }, at) => ({
            name: t(KINDS[set[at].kind].name),
            state,
            stateName: state === 'open' ? '' : t(`set.${state}`),
          }))}
          current={index}
          onChange={(at) => updateView({ task: at + 1 })}
        />
        <p class="hint" data-testid="score">
          {t('set.score', { score: total.score, count: total.outOf })}
        </p>
        <GradingStatus attempt={attempt} />
        {isFree && level && (
          <Segmented
            label={t('set.levels')}
            value={`${level}`}
            options={LEVELS.map((each) => ({
              value: `${each}`,
              label: t('set.level', { level: each }),
            }))}
            onChange={(value) => openSet(defaultSet(Number(value)), seed)}
          />
        )}
      </div>
      <TaskCard
        key={[keyOf(attempt), index, cleared.value].join()}
        attempt={attempt}
        index={index}
        task={tasks[index]}
        heading={<h2>{t(KINDS[tasks[index].kind].name)}</h2>}
      >
        {work[index].state !== 'open' && index + 1 < set.length && (
          <div>
            <Button
              kind="primary"
              icon="forward"
              testId="next-task"
              onClick={() => updateView({ task: index + 2 })}
            >
              {t('set.next')}
            </Button>
          </div>
        )}
        {work[index].state === 'open' && <p class="hint">{t('set.forfeit')}</p>}
      </TaskCard>
      {isFree && (
        <>
          <div class="row">
            <Button icon="dice" onClick={() => openSet(set, laterDraw(seed))}>
              {t('set.another')}
            </Button>
            <Button disabled={!writeWork(work)} onClick={forget}>
              {t('set.forget')}
            </Button>
            <Button testId="try" onClick={() => updateView({ tab: 'try' })}>
              {t('set.free')}
            </Button>
          </div>
          <Composer />
        </>
      )}
    </div>
  );
}
