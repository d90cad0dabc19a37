import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { lazy } from '../../parts/ui/lazy.tsx';
import { language, theme } from '../../state/appearance.ts';
import { ExportButton } from './Exports.tsx';
import type { Chart } from './plot/chart.ts';
import { type Study, session } from './session.ts';

const EXPORT_WIDTH = 760;

function Figure({
  name,
  chart,
  study,
}: {
  name: 'ratios' | 'distribution' | 'times';
  chart: Chart;
  study: Study;
}): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const width = useSignal(0);
  useEffect(() => {
    // A plot drawn within the observer's call would resize what it observes.
    const observer = new ResizeObserver(([{ contentRect }]) =>
      requestAnimationFrame(() => (width.value = Math.floor(contentRect.width))),
    );
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  const title = t(`plot.${name}`);
  useLayoutEffect(() => {
    if (width.value === 0) return;
    // In rem, as the page is, so that a projector gets larger type.
    const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    holder.current?.replaceChildren(chart(study, { title, width: width.value / zoom, live: true }));
  }, [study, width.value, theme.value, language.value]);
  const write = (): string =>
    new XMLSerializer().serializeToString(
      chart(study, { title, width: EXPORT_WIDTH, live: false }),
    );
  return (
    <section class={`card plot-${name}`} data-testid={`plot-${name}`}>
      <div class="study-head">
        <h3>{title}</h3>
        <ExportButton label="SVG" name={`${name}.svg`} type="image/svg+xml" write={write} />
      </div>
      <div ref={holder} class="plot-holder" />
      <p class="hint">{t(`plot.${name}.note`)}</p>
    </section>
  );
}

const LoadedPlots = lazy(async () => {
  const { CHARTS } = await import('./plot/charts.ts');
  return function Figures() {
    const study = session.value?.study;
    if (!study?.rows.length) return null;
    return (
      <div class="plots">
        {(['ratios', 'distribution', 'times'] as const).map((name) => (
          <Figure key={name} name={name} chart={CHARTS[name]} study={study} />
        ))}
      </div>
    );
  };
});

/** Observable Plot is fetched once there is something to draw. */
export function Plots(): JSX.Element | null {
  return session.value?.study?.rows.length ? <LoadedPlots /> : null;
}
