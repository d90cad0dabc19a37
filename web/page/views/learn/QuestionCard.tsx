// A question with a few answers, each of which says why it is right or wrong.
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Marking } from '../../course/attempt.ts';
import { plainText, t } from '../../i18n/index.ts';
import { Thumbnail } from '../../parts/stage/Thumbnail.tsx';
import { glossed } from '../../parts/ui/glossed.tsx';
import { typeset } from '../../parts/ui/Typeset.tsx';
import { courseEngine } from '../../state/course.ts';
import { showError } from '../../state/messages.ts';
import { Figure } from './Figure.tsx';
import type { Option, Question } from './parts.ts';

interface QuestionProps {
  question: Question;
  heading: ComponentChildren;
  /** Stands under the options. */
  note: string;
  onChoose: (marking: Marking) => void;
  children: ComponentChildren;
}

export function QuestionCard({
  question,
  heading,
  note,
  onChoose,
  children,
}: QuestionProps): JSX.Element {
  const options = useSignal<Option[]>([]);
  const chosen = useSignal<Option | null>(null);
  useEffect(() => {
    question.options(courseEngine).then((all) => (options.value = all), showError);
  }, []);
  const choose = (option: Option): void => {
    if (option === chosen.value) return;
    chosen.value = option;
    onChoose({ isRight: option.isRight, reason: plainText(`${option.label()}. ${option.why()}`) });
  };
  const answer = chosen.value;
  return (
    <section class={question.link ? 'task' : 'question'} data-testid="task" data-kind="question">
      <div class="task-ask stack">
        {heading}
        <p class="task-text">{glossed(t(question.ask))}</p>
      </div>
      {question.link && <Figure link={question.link} />}
      <div class="task-tools stack">
        <div class="options">
          {options.value.map((option, index) => (
            <button
              key={index}
              type="button"
              class="option"
              aria-pressed={option === answer}
              onClick={() => choose(option)}
            >
              {option.link && <Thumbnail engine={courseEngine} link={option.link} />}
              <span>{typeset(option.label())}</span>
            </button>
          ))}
        </div>
        {note && <p class="hint">{note}</p>}
        <div class="feedback" aria-live="polite">
          {answer && (
            <p class={answer.isRight ? 'ruling right' : 'ruling wrong'} data-testid="task-verdict">
              <b>{t(answer.isRight ? 'exercise.right' : 'exercise.wrong')}</b>{' '}
              {typeset(answer.why())}
            </p>
          )}
        </div>
        {children}
      </div>
    </section>
  );
}
