// The lesson: in each part the reader acts first, and is then told why.
import '../../parts/tasks/tasks.css';
import './learn.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import {
  type Attempt,
  scoreOf,
  tasksIn,
  withAnswerSeen,
  withMarking,
} from '../../course/attempt.ts';
import type { Term } from '../../i18n/glossary.ts';
import { t } from '../../i18n/index.ts';
import { Duels } from '../../parts/proof/Duels.tsx';
import { GradingStatus } from '../../parts/tasks/GradingStatus.tsx';
import { Pager } from '../../parts/tasks/Pager.tsx';
import { TaskCard } from '../../parts/tasks/TaskCard.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { glossed } from '../../parts/ui/glossed.tsx';
import { reducedMotion } from '../../state/appearance.ts';
import { advance, indexOf, isConfined, shownAttempt } from '../../state/course.ts';
import { updateView, view } from '../../state/view.ts';
import { Figure } from './Figure.tsx';
import { PARTS } from './parts.ts';
import { QuestionCard } from './QuestionCard.tsx';
import { Reference } from './Reference.tsx';

function open(part: number): void {
  updateView({ part });
  scrollTo(0, 0);
}

function Explanation({ index, isAlone }: { index: number; isAlone: boolean }): JSX.Element {
  const { told, figure } = PARTS[index];
  const next = PARTS[index + 1];
  const seen = new Set<Term>();
  return (
    <section id="told" class={figure ? 'told with-figure' : 'told'} data-testid="told">
      <div class="stack">
        <h3>{t('lesson.idea')}</h3>
        {told.map((text) => (
          <p key={text} class="task-text">
            {glossed(t(text), seen)}
          </p>
        ))}
      </div>
      {figure === 'duels' ? <Duels family="runs" /> : figure && <Figure {...figure} />}
      {!isAlone && (next || !isConfined.value) && (
        <div class="told-next">
          <Button
            kind="primary"
            icon="forward"
            testId="next-part"
            onClick={() => (next ? open(index + 2) : updateView({ tab: 'exercises' }))}
          >
            {next ? t('lesson.next', { name: t(next.name) }) : t('lesson.practise')}
          </Button>
        </div>
      )}
    </section>
  );
}

/** The explanation comes under the task, where a low screen would hide it. */
function showExplanation(): void {
  const told = document.getElementById('told');
  if (told)
    scrollBy({
      top: told.getBoundingClientRect().top - 8,
      behavior: reducedMotion.peek() ? 'auto' : 'smooth',
    });
}

export function LearnView(): JSX.Element | null {
  const attempt = shownAttempt.value;
  return attempt?.activity.kind === 'lesson' ? (
    <Lesson attempt={attempt} only={attempt.activity.only} />
  ) : null;
}

function Lesson({ attempt, only }: { attempt: Attempt; only: number | null }): JSX.Element {
  const isAlone = only !== null;
  const index = only ?? indexOf(view.value.part, PARTS.length);
  const { name, lead, question } = PARTS[index];
  const task = tasksIn(attempt)[index];
  const work = attempt.work[index];
  const isScored = attempt.mode !== 'practice';
  const total = scoreOf(attempt);
  const skipped = useSignal(-1);
  const isTold = work.state !== 'open' || skipped.value === index;
  const scrolls = useRef(false);
  useEffect(() => {
    if (scrolls.current) showExplanation();
    scrolls.current = false;
  });
  const skip = (): void => {
    scrolls.current = true;
    skipped.value = index;
    // The explanation gives away a question's answer, but not that of a task.
    if (question) advance(attempt, (now) => withAnswerSeen(now, index));
  };
  const heading = (
    <>
      <h2>{t(name)}</h2>
      <p class="task-text">{glossed(t(lead))}</p>
      <h3 class="your-turn">{t('lesson.yourTurn')}</h3>
    </>
  );
  const onward = (
    <div>
      {isTold ? (
        <Button kind="primary" icon="down" testId="to-told" onClick={showExplanation}>
          {t('lesson.idea')}
        </Button>
      ) : (
        <button type="button" class="link-button" data-testid="skip" onClick={skip}>
          {t('lesson.skip')}
        </button>
      )}
    </div>
  );
  return (
    <div class="sheet course lesson">
      {!isAlone && (
        <div class="course-head">
          <Pager
            label={t('lesson.parts')}
            pages={attempt.work.map(({ state }, at) => ({
              name: t(PARTS[at].name),
              state,
              stateName: state === 'open' ? '' : t(`set.${state}`),
            }))}
            current={index}
            onChange={(at) => open(at + 1)}
          />
          {isScored ? (
            <p class="hint" data-testid="score">
              {t('set.score', { score: total.score, count: total.outOf })}
            </p>
          ) : (
            <p class="hint">{t('lesson.place', { part: index + 1, count: PARTS.length })}</p>
          )}
          {isScored && <GradingStatus attempt={attempt} />}
        </div>
      )}
      {task && (
        <TaskCard key={index} attempt={attempt} index={index} task={task} heading={heading}>
          {isScored && work.state === 'open' && <p class="hint">{t('set.forfeit')}</p>}
          {onward}
        </TaskCard>
      )}
      {question && (
        <QuestionCard
          key={index}
          question={question}
          heading={heading}
          note={isScored && work.state === 'open' ? t('set.firstCounts') : ''}
          onChoose={(marking) => advance(attempt, (now) => withMarking(now, index, marking))}
        >
          {onward}
        </QuestionCard>
      )}
      {isTold && <Explanation key={`told ${index}`} index={index} isAlone={isAlone} />}
      {!isAlone && <Reference />}
    </div>
  );
}
