// Errors, questions, notices and the run in progress. None of them takes the focus.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../i18n/index.ts';
import { Button } from '../parts/ui/Button.tsx';
import { grading } from '../state/course.ts';
import { error, notices, question, textOf } from '../state/messages.ts';
import { busy, run } from '../state/run.ts';
import { abandoned, cancelRun, solveView } from '../state/runner.ts';

/** A run that ends sooner than this should not make the page flicker. */
const PATIENCE_MS = 250;

function Working(): JSX.Element | null {
  const slow = useSignal(false);
  useEffect(() => {
    const timer = setTimeout(() => (slow.value = true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!slow.value) return null;
  const anytime = run.value?.finished === false ? run.value.report : null;
  return (
    <div class={anytime ? 'message' : 'message floating'} data-testid="working">
      <span class="spinner" />
      <p>
        {anytime
          ? t('searching', { cost: anytime.cost, bound: anytime.lower_bound })
          : t('solving')}
      </p>
      <Button testId="cancel" onClick={cancelRun}>
        {t('cancel')}
      </Button>
    </div>
  );
}

function Notices(): JSX.Element | null {
  const dismissed = useSignal('');
  const { source, instance, report } = run.value ?? {};
  const all = [...Object.values(notices.value).flat(), ...(report?.notices ?? [])];
  // A generated instance only tells which defaults it took, and the setup shows those.
  const defaults = source?.kind === 'recipe' ? (instance?.notices ?? []).map(textOf) : [];
  const texts = [...new Set(all.map(textOf))].filter((text) => !defaults.includes(text));
  if (texts.length === 0 || dismissed.value === texts.join()) return null;
  return (
    <div class="message" data-testid="notices">
      <ul>
        {texts.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
      <Button
        kind="quiet"
        icon="close"
        label={t('close')}
        onClick={() => (dismissed.value = texts.join())}
      />
    </div>
  );
}

/** What a SCORM package says when its work is not reaching a gradebook. */
function GradingNotice(): JSX.Element | null {
  const state = grading.value;
  if (state === null || state === 'saved') return null;
  const isUnsaved = state === 'kept-here' || state === 'kept-nowhere';
  return (
    <div class={isUnsaved ? 'message error grading' : 'message grading'} data-testid="grading">
      <p key={state} role={isUnsaved ? 'alert' : 'status'}>
        {t(`grading.${state}`)}
      </p>
    </div>
  );
}

export function Messages(): JSX.Element {
  const asked = question.value;
  return (
    <div class="messages">
      <GradingNotice />
      {error.value && (
        <div class="message error">
          <p role="alert">{textOf(error.value)}</p>
          <Button
            kind="quiet"
            icon="close"
            label={t('close')}
            onClick={() => (error.value = null)}
          />
        </div>
      )}
      <div role="status">
        {asked && (
          <div class="message" data-testid="question">
            <p>{textOf(asked.text)}</p>
            <Button kind="primary" onClick={() => asked.answer(true)}>
              {t('continue')}
            </Button>
            <Button onClick={() => asked.answer(false)}>{t('cancel')}</Button>
          </div>
        )}
        {abandoned.value && (
          <div class="message" data-testid="abandoned">
            <p>{t(run.value ? 'abandoned.kept' : 'abandoned')}</p>
            <Button onClick={solveView}>{t('abandoned.again')}</Button>
          </div>
        )}
        <Notices />
        {busy.value && !asked && <Working />}
      </div>
    </div>
  );
}
