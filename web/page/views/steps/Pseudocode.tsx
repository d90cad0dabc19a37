import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { unbroken } from '../../parts/ui/unbroken.tsx';
import { pseudocodeOf } from '../../picture/replay/narrator.ts';
import type { Replay } from '../../picture/replay/replay.ts';
import { goTo } from '../../state/playback.ts';
import { run } from '../../state/run.ts';
import { slide } from '../../state/showing.ts';

/** Each line leads to its first step; one that this run never reached is greyed. */
export function Pseudocode({ replay }: { replay: Replay }): JSX.Element | null {
  if (!run.value) return null;
  const { narrator } = run.value;
  const { algorithm } = replay.report;
  const lines = pseudocodeOf(narrator, replay.report);
  const kind = replay.kinds[slide.value];
  return (
    <section class="panel">
      <h2>{t(`algorithm.${algorithm}`)}</h2>
      <ol class="pseudocode">
        {lines.map(({ text, kinds }) => {
          const first = replay.kinds.findIndex((other) => kinds.includes(other));
          return (
            <li key={text}>
              <button
                type="button"
                aria-current={kinds.includes(kind) ? 'step' : undefined}
                disabled={first < 0}
                onClick={() => goTo(first)}
              >
                <span>{unbroken(t(text))}</span>
              </button>
            </li>
          );
        })}
      </ol>
      {narrator.note && (
        <p class="hint" data-testid="note">
          {t(narrator.note)}
        </p>
      )}
    </section>
  );
}
