import type { JSX } from 'preact';
import { formatSeconds, t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Exports } from './Exports.tsx';
import { cancel, type Session, session } from './session.ts';

function outcome({ status, done, total, seconds, study }: Session): string {
  if (status === 'failed' || status === 'running') return '';
  if (status === 'cancelled')
    return total > 0 ? t('study.cancelled', { done, total }) : t('abandoned');
  const time = formatSeconds(seconds);
  if (!study) return t('hunt.done', { done, time });
  const unproved = study.rows.filter((row) => !row.optimal).length;
  const stopped = study.rows.filter((row) => row.stopped).length;
  return [
    t('study.done', { done, time }),
    unproved > 0 ? t('study.unproved', { unproved }) : t('study.proved'),
    ...(stopped > 0 ? [t('study.stopped', { stopped })] : []),
  ].join(' ');
}

/** One button starts and stops, so that it keeps the focus. */
export function Status({ onRun }: { onRun: () => void }): JSX.Element | null {
  const now = session.value;
  if (!now) return null;
  const running = now.status === 'running';
  return (
    <div class="study-status" data-testid="study-status" data-status={now.status}>
      <Button
        kind={running ? 'plain' : 'primary'}
        icon={running ? 'close' : 'play'}
        testId="study-run"
        onClick={running ? cancel : onRun}
      >
        {t(running ? 'cancel' : 'study.run')}
      </Button>
      {running && (
        <progress aria-label={t('study.progress')} max={now.total || 1} value={now.done} />
      )}
      {running && now.total > 0 && (
        <span class="hint">{t('study.so-far', { done: now.done, total: now.total })}</span>
      )}
      <p class="hint" role="status">
        {outcome(now)}
      </p>
      {now.study && now.done > 0 && <Exports rows={now.study.rows} />}
    </div>
  );
}
