// A set of exercises. The view holds the student's work, so its link does too.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import {
  MAX_TASKS,
  readWork,
  type SetItem,
  setAtLevel,
  tasksOf,
  writeSet,
  writeWork,
} from '../../../engine/link/work.ts';
import { EXERCISE_KINDS, type ExerciseKind, LEVELS } from '../../../engine/model/exercise.ts';
import { MAX_DRAW } from '../../exchange/link/read.ts';
import { setTexts as texts } from '../../i18n/course/sets.ts';
import { say } from '../../i18n/index.ts';
import { Pager } from '../../parts/tasks/Pager.tsx';
import { TaskCard } from '../../parts/tasks/TaskCard.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { Segmented } from '../../parts/ui/fields.tsx';
import { Table } from '../../parts/ui/Table.tsx';
import { KINDS } from '../../picture/exercises/kinds.ts';
import { gradebook, score, scoreOf, setKey, store } from '../../state/course.ts';
import { ask } from '../../state/messages.ts';
import { isCompact, updateView, view } from '../../state/view.ts';

function openSet(set: SetItem[], draw: number): void {
  updateView({ set, draw, task: 1, work: '' });
}

function Composer(): JSX.Element {
  const { set, draw } = view.value;
  const isIn = (kind: ExerciseKind, level: number): boolean =>
    set.some((item) => item.kind === kind && item.level === level);
  const toggle = (kind: ExerciseKind, level: number): void => {
    const all = LEVELS.flatMap(setAtLevel);
    const next = all.filter(
      (item) => isIn(item.kind, item.level) !== (item.kind === kind && item.level === level),
    );
    if (next.length > 0) openSet(next, draw);
  };
  return (
    <details class="composer">
      <summary>{say(texts.compose)}</summary>
      <p>
        {say(texts.composeHow)} {say(texts.practice)}
      </p>
      <Table
        label={say(texts.compose)}
        head={[say(texts.kind), ...LEVELS.map((level) => say(texts.level, { level }))]}
      >
        {EXERCISE_KINDS.map((kind) => (
          <tr key={kind}>
            <th scope="row">{say(KINDS[kind].name)}</th>
            {LEVELS.map((level) => (
              <td key={level}>
                <input
                  type="checkbox"
                  aria-label={`${say(KINDS[kind].name)}, ${say(texts.level, { level })}`}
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
  const { set, draw, task, work, title, caption } = view.value;
  const key = setKey(set, draw);
  const text = work || store().read(key);
  const works = readWork(text, set.length);
  const tasks = tasksOf(set, draw);
  const index = Math.max(1, Math.min(task, set.length)) - 1;
  const total = scoreOf(works);
  // A card keeps its own work, so it starts anew whenever work comes from elsewhere.
  const written = useRef({ text, version: 0 });
  if (written.current.text !== text)
    written.current = { text, version: written.current.version + 1 };
  const cleared = useSignal(0);
  const save = (next: string): void => {
    written.current.text = next;
    store().write(key, next);
    updateView({ work: next });
  };
  useLayoutEffect(() => {
    if (text !== work) updateView({ work: text });
  }, [text, work]);
  useEffect(() => {
    score.value = total;
  }, [key, total.score, total.isComplete]);
  useEffect(() => () => (score.value = null), []);
  const forget = async (): Promise<void> => {
    if (!(await ask(() => say(texts.forgetAsk)))) return;
    save('');
    cleared.value++;
  };
  const isFree = !gradebook.value && !isCompact(view.value);
  const level = LEVELS.find((each) => writeSet(setAtLevel(each)) === writeSet(set));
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
          label={say(texts.exercises)}
          pages={works.map(({ state }, at) => ({
            name: say(KINDS[set[at].kind].name),
            state,
            stateName: state === 'open' ? '' : say(texts[state]),
          }))}
          current={index}
          onChange={(at) => updateView({ task: at + 1 })}
        />
        <p class="hint" data-testid="score">
          {say(texts.score, { score: total.score, count: total.out_of })}
        </p>
        {isFree && level && (
          <Segmented
            label={say(texts.levels)}
            value={`${level}`}
            options={LEVELS.map((each) => ({
              value: `${each}`,
              label: say(texts.level, { level: each }),
            }))}
            onChange={(value) => openSet(setAtLevel(Number(value)), draw)}
          />
        )}
      </div>
      <TaskCard
        key={[key, index, written.current.version, cleared.value].join()}
        task={tasks[index]}
        work={works[index]}
        onChange={(done) => save(writeWork(works.with(index, done)))}
        heading={<h2>{say(KINDS[tasks[index].kind].name)}</h2>}
      >
        {works[index].state !== 'open' && index + 1 < set.length && (
          <div>
            <Button
              kind="primary"
              icon="forward"
              testId="next-task"
              onClick={() => updateView({ task: index + 2 })}
            >
              {say(texts.next)}
            </Button>
          </div>
        )}
      </TaskCard>
      <p class="hint">{say(texts.forfeit)}</p>
      {isFree && (
        <>
          <div class="row">
            <Button icon="dice" onClick={() => openSet(set, (draw + MAX_TASKS) % MAX_DRAW)}>
              {say(texts.another)}
            </Button>
            <Button disabled={!text} onClick={forget}>
              {say(texts.forget)}
            </Button>
            <Button testId="try" onClick={() => updateView({ tab: 'try' })}>
              {say(texts.free)}
            </Button>
          </div>
          <Composer />
        </>
      )}
    </div>
  );
}
