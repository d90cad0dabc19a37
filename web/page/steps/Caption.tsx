import type { ComponentChildren, JSX } from 'preact';
import { t } from '../i18n/index.ts';
import { everPlayed } from '../state/playback.ts';
import { report } from '../state/run.ts';
import { frame, story } from '../state/showing.ts';
import { view } from '../state/view.ts';
import { describeResult, narrate } from '../story/narration.ts';

/** A line must not break inside "2-edge". */
function unbroken(text: string): ComponentChildren {
  return text
    .split(/(\d-\p{L}+)/u)
    .map((part, i) => (i % 2 === 0 ? part : <span key={i}>{part}</span>));
}

/** The step's sentence, which screen readers announce as it changes. */
export function Caption(): JSX.Element {
  const shown = story.value;
  const { title, text } = shown
    ? narrate(shown, frame.value)
    : report.value
      ? { title: t('title.result'), text: `${describeResult(report.value)} ${t('too.large')}` }
      : { title: '', text: '' };
  const invites =
    frame.value === shown?.last && !everPlayed.value && view.value.embed !== 'picture';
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
        {unbroken(text)} {invites && t('say.invite')}
      </p>
    </div>
  );
}
