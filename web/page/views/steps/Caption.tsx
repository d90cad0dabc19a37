import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { unbroken } from '../../parts/ui/unbroken.tsx';
import { describeResult, narrate } from '../../picture/story/narration.ts';
import { everPlayed } from '../../state/playback.ts';
import { report, run } from '../../state/run.ts';
import { frame, story } from '../../state/showing.ts';
import { view } from '../../state/view.ts';

/** The step's sentence, which screen readers announce as it changes. */
export function Caption(): JSX.Element {
  const shown = story.value;
  const { title, text } = shown
    ? narrate(shown, frame.value)
    : run.value
      ? {
          title: t('title.result'),
          text: `${describeResult(run.value.telling, run.value.report)} ${t('too.large')}`,
        }
      : { title: '', text: '' };
  const atEnd = frame.value === shown?.last;
  const invites =
    atEnd && report.value?.trace && !everPlayed.value && view.value.embed !== 'picture';
  const afterword = run.value?.finished === false ? t('say.searching') : invites && t('say.invite');
  return (
    <div class="caption" aria-live="polite" aria-atomic="true" data-testid="caption">
      <div class="caption-title">
        {title && <h2>{title}</h2>}
        {shown && (
          <p class="hint">
            <span data-testid="position">
              {t('player.position', { step: frame.value, last: shown.last })}
            </span>
            {frame.value > 0 && ` · ${t('player.cost', { cost: shown.frames[frame.value].cost })}`}
          </p>
        )}
      </div>
      <p class="caption-text">
        {unbroken(text)} {afterword}
      </p>
    </div>
  );
}
