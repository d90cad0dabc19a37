import type { JSX } from 'preact';
import type { Milestone } from '../../../engine/model/types.ts';
import { formatSeconds, t } from '../../i18n/index.ts';
import { report } from '../../state/run.ts';
import { replay, slide } from '../../state/showing.ts';

const BOX = { left: 46, right: 312, top: 14, bottom: 100 };
const MILESTONES = ['first_tour', 'improve', 'bound'];

/** An anytime solver's best tour and bound, closing in over time. */
export function Progress(): JSX.Element | null {
  const first = report.value?.history.at(0);
  if (!report.value || !first || first.cost === first.lower_bound) return null;
  const { history, seconds, nodes } = report.value;
  const [low, high] = [first.lower_bound, first.cost];
  // Most happens early, so time runs as its square root.
  const x = (time: number): number =>
    BOX.left + (BOX.right - BOX.left) * Math.sqrt(time / (seconds || 1));
  const y = (cost: number): number =>
    BOX.bottom - (BOX.bottom - BOX.top) * ((cost - low) / (high - low));
  const stairs = (field: keyof Milestone): string =>
    `M${x(0)} ${y(history[0][field])}${history.map((at) => `H${x(at.seconds)}V${y(at[field])}`).join('')}H${BOX.right}`;
  const kinds = replay.value && slide.value < replay.value.last ? replay.value.kinds : [];
  const now =
    history[kinds.slice(0, slide.value + 1).filter((kind) => MILESTONES.includes(kind)).length - 1];
  const last = history[history.length - 1];
  return (
    <section class="panel" data-testid="progress">
      <h2>{t('progress')}</h2>
      <svg
        class="progress"
        viewBox="0 0 320 122"
        role="img"
        aria-label={t('progress.label', { high, low, cost: last.cost, bound: last.lower_bound })}
      >
        <path class="progress-bound" d={stairs('lower_bound')} />
        <path class="progress-tour" d={stairs('cost')} />
        {now && (
          <path class="progress-now" d={`M${x(now.seconds)} ${BOX.top - 8}V${BOX.bottom + 6}`} />
        )}
        {[low, high].map((cost) => (
          <text key={cost} x={BOX.left - 6} y={y(cost) + 4} text-anchor="end">
            {cost}
          </text>
        ))}
        <text x={BOX.left} y="119">
          0
        </text>
        <text x={x(seconds / 4)} y="119" text-anchor="middle">
          {formatSeconds(seconds / 4)}
        </text>
        <text x={BOX.right} y="119" text-anchor="end">
          {formatSeconds(seconds)}
        </text>
      </svg>
      <p class="hint">
        <span class="key tour">{t('progress.tour')}</span>{' '}
        <span class="key bound">{t('figure.bound')}</span>{' '}
        {nodes !== undefined && nodes > 0 && t('progress.nodes', { count: nodes })}
      </p>
    </section>
  );
}
