import type { JSX } from 'preact';
import type { Attempt } from '../../course/attempt.ts';
import { t } from '../../i18n/index.ts';
import { grading } from '../../state/course.ts';

/** Whether the work counts. A package that cannot grade it says so in a banner instead. */
export function GradingStatus({ attempt: { mode } }: { attempt: Attempt }): JSX.Element | null {
  if (mode === 'graded' && grading.value === 'saved')
    return (
      <p class="hint" data-testid="graded">
        {t('set.graded')}
      </p>
    );
  if (mode === 'practice' && grading.value !== 'no-system')
    return (
      <p class="hint" data-testid="ungraded">
        {t('set.ungraded')}
      </p>
    );
  return null;
}
