import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { cityName } from '../../picture/replay/graph.ts';
import { run } from '../../state/run.ts';
import { chapterName, replay, slide } from '../../state/showing.ts';

const MAX_LISTED = 20_000;

function Lists(): JSX.Element | null {
  if (!run.value) return null;
  const { instance, report } = run.value;
  const shown = replay.value;
  // "=" stands for a 2-edge.
  const spell = (cities: ArrayLike<number>): string =>
    Array.from({ length: Math.min(cities.length + 1, MAX_LISTED + 1) }, (_, i) => {
      const city = cities[i % cities.length];
      const link = !shown
        ? ', '
        : i > 0 && shown.graph.distance(cities[i - 1], city) === 2
          ? ' = '
          : ' – ';
      return (i > 0 ? link : '') + cityName(instance, city);
    }).join('') + (cities.length > MAX_LISTED ? '…' : '');
  const namedCover = shown?.namedCoverAt(
    chapterName.value !== 'run' || slide.value === shown.last ? 0 : slide.value,
  );
  return (
    <div class="stack as-text">
      {shown && <p class="hint">{t('text.key')}</p>}
      <h3>{t('figure.tour')}</h3>
      <p data-testid="tour-text">{spell((report.polished ?? report).tour)}</p>
      {namedCover && (
        <>
          <h3>{t(namedCover.from === 0 ? 'text.cover' : 'text.cycles')}</h3>
          <ul data-testid="cycles-text">
            {namedCover.cycles.map((cycle, index) => (
              <li key={index}>
                <b>{namedCover.names[index]}</b> (
                {t(namedCover.impure[index] ? 'cycle.impure' : 'cycle.pure')}) {spell(cycle)}
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}

/** The tour and the cycles for those who cannot see the picture, or want to copy them. */
export function AsText(): JSX.Element {
  const open = useSignal(false);
  return (
    <details class="panel" onToggle={(event) => (open.value = event.currentTarget.open)}>
      <summary>{t('text')}</summary>
      {open.value && <Lists />}
    </details>
  );
}
