import type { JSX } from 'preact';
import { traitsOf } from '../../../engine/model/algorithms.ts';
import { formatRatio, t } from '../../i18n/index.ts';
import { describeProof } from '../../picture/replay/narration.ts';
import { best } from '../../state/optimum.ts';
import { run } from '../../state/run.ts';
import { glossed } from '../ui/glossed.tsx';

/**
 * The algorithm's own cost, whatever the step on show, against the best that is known of the optimum.
 * A polished tour is reported apart.
 */
export function Figures(): JSX.Element | null {
  if (!run.value || !best.value) return null;
  const { report, narrator } = run.value;
  const { cost, lower_bound, certified_bound, polished, stopped, algorithm } = report;
  const { bound } = best.value;
  const isKnown = best.value.cost === bound;
  const unproved =
    cost > bound && !isKnown && (traitsOf(algorithm).group === 'exact' || stopped !== null);
  return (
    <div class="figures">
      <dl class={cost >= 1000 ? 'long' : ''}>
        <div>
          <dt>{t('figure.tour')}</dt>
          <dd data-testid="tour-cost">{cost}</dd>
        </div>
        <div>
          <dt>{glossed(t('scale.optimum'))}</dt>
          <dd data-testid="best-known">
            {!isKnown && <small>≥</small>}
            {bound}
          </dd>
        </div>
        <div>
          <dt>{glossed(t('figure.ratio'))}</dt>
          <dd data-testid="ratio">
            {!isKnown && <small>≤</small>}
            {formatRatio(cost, bound, !isKnown)}
          </dd>
        </div>
      </dl>
      <p class="verdict hint" data-testid="verdict">
        {cost === bound && <b class="badge good">{t('verdict.optimal')}</b>}
        {unproved && <b class="badge costly">{t('verdict.unproved')}</b>}
        {stopped && cost > certified_bound && `${t(`verdict.${stopped}`)} `}
        {glossed(t('figure.bound'))} <span data-testid="lower-bound">{lower_bound}</span>
        {glossed(t('verdict.proof', { proof: describeProof(narrator, report) }))}
        {certified_bound > lower_bound && ` ${t('verdict.certified', { bound: certified_bound })}`}
      </p>
      {polished && (
        <p class="verdict">
          {t('figure.polished')} <b data-testid="polished-cost">{polished.cost}</b>
        </p>
      )}
    </div>
  );
}
