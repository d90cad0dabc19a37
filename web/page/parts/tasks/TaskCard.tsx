// An exercise, done on its picture.
import './tasks.css';
import { useComputed, useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Task } from '../../../engine/model/exercise.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import type { Attempt } from '../../course/attempt.ts';
import { exerciseTexts as texts } from '../../i18n/course/exercises.ts';
import { say, t, translate } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { type Input, takesEdges } from '../../picture/exercises/input.ts';
import { coverOf, pose, questionOf, startOf } from '../../picture/exercises/kinds.ts';
import { spellAnswer, spellChosen, spellEdges } from '../../picture/exercises/spelling.ts';
import { exerciseLayout } from '../../picture/layout/arrange.ts';
import type { Move } from '../../picture/layout/layout.ts';
import { costOf } from '../../picture/replay/cover.ts';
import { forEachPair } from '../../picture/replay/graph.ts';
import { showError } from '../../state/messages.ts';
import { engine } from '../../state/runner.ts';
import { Stage } from '../stage/Stage.tsx';
import { Button } from '../ui/Button.tsx';
import { Field, Segmented } from '../ui/fields.tsx';
import { glossed } from '../ui/glossed.tsx';
import { unbroken } from '../ui/unbroken.tsx';
import { Answering } from './answering.ts';

const HOW: Record<Input, Entry> = {
  pairs: texts.howPairs,
  links: texts.howLinks,
  path: texts.howPath,
  walk: texts.howPath,
  cities: texts.howCities,
  cycles: texts.howCycles,
};
const NO_MOVES: Move[] = [];

/** The picture and its clicks, for the keyboard and for those who cannot see it. */
function WithoutPointing({ answering }: { answering: Answering }): JSX.Element {
  const { posed, answer } = answering;
  const { cycles, names } = coverOf(posed);
  const input = answering.input.value;
  const graph: Edge[] = [];
  forEachPair(posed.instance.edges, (u, v) => graph.push([u, v]));
  const buttons =
    input === 'cycles'
      ? cycles.map(([city], c) => ({ city, name: names[c] }))
      : Array.from({ length: posed.instance.n }, (_, city) => ({ city, name: `${city}` }));
  const chosen = spellChosen(posed, answer.cities);
  const lists: [Entry, string[]][] = [
    [texts.linesText, spellEdges(graph)],
    [
      texts.cyclesText,
      posed.instance.planted_cover
        ? cycles.map((cycle, c) => `${names[c]} (${cycle.join(' ')})`)
        : [],
    ],
    [texts.givenText, spellEdges(posed.given, input === 'cycles')],
  ];
  const own = spellAnswer(posed, answer);
  return (
    <details class="without-pointing">
      <summary>{say(texts.buttons)}</summary>
      {lists.map(
        ([text, list]) =>
          list.length > 0 && (
            <p key={text.en} class="hint">
              {say(text, { list: list.join(', ') })}
            </p>
          ),
      )}
      <div class="row" data-testid="task-cities">
        {buttons.map(({ city, name }) => (
          <Button
            key={city}
            pressed={answering.pending.value === city || chosen.includes(name)}
            onClick={() => answering.pickCity(city)}
          >
            {name}
          </Button>
        ))}
      </div>
      <p class="hint" aria-live="polite" data-testid="task-answer">
        {own.length > 0 && say(texts.answerText, { list: own.join(', ') })}
      </p>
    </details>
  );
}

function Feedback({ answering }: { answering: Answering }): JSX.Element {
  const { kind, posed } = answering;
  const verdict = answering.verdict.value;
  const opening = answering.model.value
    ? texts.modelIs
    : verdict?.is_right
      ? texts.right
      : texts.wrong;
  const hints = answering.isLocked
    ? []
    : [...kind.hints, texts.drawnHint].slice(0, answering.hints.value);
  return (
    <div class="feedback" aria-live="polite">
      {verdict && (
        <p class={verdict.is_right ? 'ruling right' : 'ruling wrong'} data-testid="task-verdict">
          <b>{say(opening)}</b> {unbroken(translate(verdict.reason))}
        </p>
      )}
      {hints.map((hint) => (
        <p key={hint.en} class="ruling">
          {glossed(say(hint, { target: posed.target }))}
        </p>
      ))}
    </div>
  );
}

function Actions({ answering }: { answering: Answering }): JSX.Element {
  const { kind, posed } = answering;
  const isOpen = answering.progress.value.state === 'open';
  if (answering.model.value)
    return (
      <div class="row">
        <Button onClick={() => answering.hideModel()}>{say(texts.mine)}</Button>
      </div>
    );
  return (
    <div class="row">
      {!answering.isLocked && (
        <>
          <Button kind="primary" testId="check" onClick={() => answering.check()}>
            {say(texts.check)}
          </Button>
          <Button
            icon="undo"
            label={t('undo')}
            disabled={answering.past.value.length === 0}
            onClick={() => answering.undo()}
          />
          <Button
            icon="close"
            label={say(texts.clear)}
            onClick={() => answering.change(startOf(posed))}
          />
          <Button
            kind="quiet"
            disabled={answering.hints.value > kind.hints.length}
            onClick={() => answering.hints.value++}
          >
            {say(texts.hint)}
          </Button>
        </>
      )}
      <Button kind="quiet" testId="model" onClick={() => answering.showModel()}>
        {say(isOpen ? texts.model : texts.modelAgain)}
      </Button>
    </div>
  );
}

function Card({
  answering,
  heading,
  children,
}: { answering: Answering } & Pick<TaskProps, 'heading' | 'children'>): JSX.Element {
  const { kind, posed } = answering;
  const { instance, task } = posed;
  const scene = useComputed(() => answering.scene()).value;
  const shown = answering.model.value ?? answering.answer;
  const pending = answering.pending.value;
  const counts = task.kind === 'tour' || task.kind === 'cover' || task.kind === 'merge';
  return (
    <section class="task" data-testid="task" data-kind={task.kind}>
      <div class="task-ask stack">
        {heading}
        <p class="task-text">{glossed(questionOf(posed))}</p>
      </div>
      <div class="theatre">
        <Stage
          scene={scene}
          layout={exerciseLayout(posed.instance)}
          moved={NO_MOVES}
          label={t('stage.label', { n: instance.n, edges: instance.edges.length / 2 })}
          discreet
          pick={(city) => answering.pickCity(city)}
          pickBeside={(...point) => answering.pickBeside(...point)}
        />
      </div>
      <div class="task-tools stack">
        {!answering.isLocked && kind.inputs.length > 1 && (
          <Segmented
            label={say(texts.modes)}
            value={answering.input.value}
            options={kind.inputs.map((value) => ({
              value,
              label: say(takesEdges(value) ? texts.edgesMode : texts.payersMode),
            }))}
            onChange={(input) => {
              answering.pending.value = -1;
              answering.input.value = input;
            }}
          />
        )}
        {!answering.isLocked && (
          <p class="hint task-how" aria-live="polite">
            {pending >= 0 ? say(texts.pending, { city: pending }) : say(HOW[answering.input.value])}{' '}
            {counts && costOf(scene) > 0 && <b>{say(texts.soFar, { cost: costOf(scene) })}</b>}
          </p>
        )}
        {kind.asksNumber && (
          <Field label={say(texts.costField)}>
            {(id) => (
              <input
                id={id}
                type="number"
                min={0}
                max={999}
                readOnly={answering.isLocked}
                value={shown.number || ''}
                onInput={({ currentTarget }) =>
                  answering.change({
                    ...answering.answer,
                    number: Math.max(
                      0,
                      Math.min(999, Math.round(currentTarget.valueAsNumber) || 0),
                    ),
                  })
                }
                onKeyDown={(event) => event.key === 'Enter' && answering.check()}
              />
            )}
          </Field>
        )}
        <Actions answering={answering} />
        <Feedback answering={answering} />
        {children}
        <WithoutPointing answering={answering} />
      </div>
    </section>
  );
}

interface TaskProps {
  /** These three are read once: give the card a new key for another task. */
  attempt: Attempt;
  index: number;
  task: Task;
  heading?: ComponentChildren;
  children?: ComponentChildren;
}

export function TaskCard({ attempt, index, task, heading, children }: TaskProps): JSX.Element {
  const answering = useSignal<Answering | null>(null);
  useEffect(() => {
    pose(engine, task).then((posed) => {
      answering.value = new Answering(posed, attempt, index);
    }, showError);
    return () => answering.peek()?.hideModel();
  }, []);
  if (!answering.value) return <p class="hint loading task-waiting">{t('loading')}</p>;
  return (
    <Card answering={answering.value} heading={heading}>
      {children}
    </Card>
  );
}
