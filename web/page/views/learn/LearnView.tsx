// The lesson: in each part the reader acts first, and is then told why.
import '../../parts/tasks/tasks.css';
import './learn.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { readWork, type Work, writeWork } from '../../../engine/link/work.ts';
import { lessonTexts as texts } from '../../i18n/course/lesson.ts';
import { setTexts } from '../../i18n/course/sets.ts';
import type { Term } from '../../i18n/glossary.ts';
import { say } from '../../i18n/index.ts';
import { Duels } from '../../parts/proof/Duels.tsx';
import { Pager } from '../../parts/tasks/Pager.tsx';
import { TaskCard } from '../../parts/tasks/TaskCard.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { glossed } from '../../parts/ui/glossed.tsx';
import { reducedMotion } from '../../state/appearance.ts';
import { LESSON_KEY, score, scoreOf, store } from '../../state/course.ts';
import { isCompact, updateView, view } from '../../state/view.ts';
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
        <h3>{say(texts.idea)}</h3>
        {told.map((text) => (
          <p key={text.en} class="task-text">
            {glossed(say(text), seen)}
          </p>
        ))}
      </div>
      {figure === 'duels' ? <Duels family="runs" /> : figure && <Figure {...figure} />}
      {!isAlone && (
        <div class="told-next">
          <Button
            kind="primary"
            icon="forward"
            testId="next-part"
            onClick={() => (next ? open(index + 2) : updateView({ tab: 'exercises' }))}
          >
            {next ? say(texts.next, { name: say(next.name) }) : say(texts.practise)}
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

export function LearnView(): JSX.Element {
  const saved = useSignal(store().read(LESSON_KEY));
  const works = readWork(saved.value, PARTS.length);
  const index = Math.max(1, Math.min(view.value.part, PARTS.length)) - 1;
  const isAlone = isCompact(view.value);
  const { name, lead, first } = PARTS[index];
  const work = works[index];
  const total = scoreOf(isAlone ? [work] : works);
  useEffect(() => {
    score.value = total;
  }, [total.score, total.out_of, total.isComplete]);
  useEffect(() => () => (score.value = null), []);
  const save = (done: Work): void => {
    // Another frame of the same course page may have saved a part since.
    const others = readWork(store().read(LESSON_KEY) || saved.value, PARTS.length);
    saved.value = writeWork(others.with(index, done));
    store().write(LESSON_KEY, saved.value);
  };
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
  };
  const heading = (
    <>
      <h2>{say(name)}</h2>
      <p class="task-text">{glossed(say(lead))}</p>
      <h3 class="your-turn">{say(texts.yourTurn)}</h3>
    </>
  );
  const onward = (
    <div>
      {isTold ? (
        <Button kind="primary" icon="down" testId="to-told" onClick={showExplanation}>
          {say(texts.idea)}
        </Button>
      ) : (
        <button type="button" class="link-button" data-testid="skip" onClick={skip}>
          {say(texts.skip)}
        </button>
      )}
    </div>
  );
  return (
    <div class="sheet course lesson">
      {!isAlone && (
        <div class="course-head">
          <Pager
            label={say(texts.parts)}
            pages={works.map(({ state }, at) => ({
              name: say(PARTS[at].name),
              state,
              stateName: state === 'open' ? '' : say(setTexts[state]),
            }))}
            current={index}
            onChange={(at) => open(at + 1)}
          />
          <p class="hint">{say(texts.place, { part: index + 1, count: PARTS.length })}</p>
        </div>
      )}
      {'kind' in first ? (
        <TaskCard key={index} task={first} work={work} onChange={save} heading={heading}>
          {onward}
        </TaskCard>
      ) : (
        <QuestionCard
          key={index}
          question={first}
          heading={heading}
          onRight={() => save({ state: 'solved', answer: null })}
        >
          {onward}
        </QuestionCard>
      )}
      {isTold && <Explanation key={`told ${index}`} index={index} isAlone={isAlone} />}
      {!isAlone && <Reference />}
    </div>
  );
}
