import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { THESIS_ALGORITHMS } from '../../../engine/model/algorithms.ts';
import type { Instance } from '../../../engine/model/types.ts';
import { t } from '../../i18n/index.ts';
import { type Bar, Bars } from '../../parts/proof/Bars.tsx';
import { useRivals } from '../../parts/proof/rivals.ts';
import { useOptimumBar } from '../../parts/proof/Scale.tsx';
import { Theatre } from '../../parts/stage/Theatre.tsx';
import { GradingStatus } from '../../parts/tasks/GradingStatus.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { CityField, requireCity } from '../../parts/ui/CityField.tsx';
import { shortName } from '../../picture/replay/graph.ts';
import { twoEdgesOf } from '../../picture/replay/overview.ts';
import type { Replay } from '../../picture/replay/replay.ts';
import { assigned } from '../../state/course.ts';
import { homeView } from '../../state/home.ts';
import { canUndoOwnTour, ownTour, setOwnTour, undoOwnTour } from '../../state/own-tour.ts';
import { instance, run } from '../../state/run.ts';
import { overview, replay, scene } from '../../state/showing.ts';

const MAX_OFFERED = 24;

/** A new city extends the path; one already on it cuts the path back to there. */
function visit(city: number): void {
  if (city < 0) return;
  const path = ownTour.peek();
  const place = path.indexOf(city);
  // The tour closes by itself, but coming home is the natural last click.
  if (place === 0 && path.length === instance.peek()?.n) return;
  setOwnTour(place < 0 ? [...path, city] : path.slice(0, Math.min(place + 1, path.length - 1)));
}

function Choices({ shown }: { shown: Replay }): JSX.Element {
  const typed = useSignal('');
  const path = ownTour.value;
  const last = path.length < shown.instance.n ? path.at(-1) : undefined;
  const visited = new Set(path);
  const near =
    last === undefined
      ? []
      : [...shown.graph.neighbours(last).toSorted()].filter((city) => !visited.has(city));
  const go = (): void => {
    visit(requireCity(shown.instance, typed.value));
    typed.value = '';
  };
  return (
    <>
      <div class="row">
        <CityField label={t('try.city')} name={typed} onEnter={go} />
        <Button onClick={go}>{t('try.go')}</Button>
      </div>
      {last !== undefined && (
        <p class="hint">
          {t(near.length > 0 ? 'try.next' : 'try.stuck', { name: shortName(shown.instance, last) })}
        </p>
      )}
      <div class="row" data-testid="choices">
        {near.slice(0, MAX_OFFERED).map((city, place) => (
          // Keyed by place, so that the focus stays on a button as the choices change.
          <Button key={place} onClick={() => visit(city)}>
            {shortName(shown.instance, city)}
          </Button>
        ))}
      </div>
    </>
  );
}

/** In a package, what the gradebook is told. */
function Mark(): JSX.Element | null {
  if (assigned.value?.activity.kind !== 'tour' || run.value?.source !== homeView().source)
    return null;
  const { best } = assigned.value.tour;
  return (
    <>
      <p aria-live="polite" data-testid="score">
        {best ? <b>{t('try.mark', best)}</b> : t('try.unmarked')}
      </p>
      <GradingStatus attempt={assigned.value} />
    </>
  );
}

function Scoring({ of }: { of: Instance }): JSX.Element {
  const rivals = useRivals(THESIS_ALGORITHMS);
  const optimumBar = useOptimumBar();
  const path = ownTour.value;
  const { n } = of;
  const done = path.length === n;
  const twos = done
    ? twoEdgesOf(of, Int32Array.from(path)).length
    : (scene.value?.twos.length ?? 0) / 2;
  const costs = THESIS_ALGORITHMS.map((name) =>
    rivals.instance === of ? rivals.reports[name]?.cost : undefined,
  );
  const cost = n + twos;

  const verdict = [
    done
      ? t('try.done', { cost })
      : path.length > 0
        ? t('try.going', { count: path.length, n, twos, least: cost })
        : t('try.start'),
  ];
  const best = optimumBar.value;
  if (done && typeof best === 'number')
    verdict.push(cost === best ? t('try.optimal') : t('try.above', { gap: cost - best }));
  const beaten = costs.filter((other) => other !== undefined && cost < other).length;
  if (done && beaten > 0) verdict.push(t('try.beats', { count: beaten }));

  const bars: Bar[] = [
    {
      label: t('try.yours'),
      value: done ? cost : t('scale.atLeast', { value: cost }),
      look: 'tour',
      testId: 'own-cost',
    },
    ...THESIS_ALGORITHMS.map(
      (name, i): Bar => ({
        label: t(`algorithm.${name}`),
        value: costs[i] ?? t('compare.waiting'),
        look: 'bound',
      }),
    ),
    optimumBar,
  ];
  return (
    <section class="panel">
      <h2>{t('try.score')}</h2>
      <Mark />
      <Bars n={n} bars={bars} />
      <p class="announcement" aria-live="polite" data-testid="try-verdict">
        {verdict.join(' ')}
      </p>
    </section>
  );
}

export function TryView(): JSX.Element {
  const empty = ownTour.value.length === 0;
  return (
    <div class="workbench">
      <Theatre motto={t(overview.value ? 'undrawable' : 'try.motto')} stage={{ pick: visit }} />
      <div class="side">
        {instance.value && <Scoring of={instance.value} />}
        {replay.value && (
          <section class="panel">
            <h2>{t('try.yours')}</h2>
            <div class="row">
              <Button icon="undo" disabled={!canUndoOwnTour.value} onClick={undoOwnTour}>
                {t('undo')}
              </Button>
              <Button disabled={empty} onClick={() => setOwnTour([])}>
                {t('try.clear')}
              </Button>
            </div>
            <Choices shown={replay.value} />
          </section>
        )}
      </div>
    </div>
  );
}
