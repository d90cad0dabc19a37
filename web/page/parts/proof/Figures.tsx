import type { JSX } from 'preact';
import { traitsOf } from '../../../engine/model/algorithms.ts';
import { formatRatio, t } from '../../i18n/index.ts';
import { describeProof } from '../../picture/story/narration.ts';
import { run } from '../../state/run.ts';

/** The algorithm's own cost, whatever the step on show; a polished tour is reported apart. */
export function Figures(): JSX.Element | null {
  if (!run.value) return null;
  const { cost, lower_bound: bound, polished, optimal, stopped, algorithm } = run.value.report;
  const searches = traitsOf(algorithm).group === 'exact';
  const unproved = !optimal && (searches || stopped !== null);
  return (
    <div class="figures">
      <dl class={cost >= 10_000 ? 'long' : ''}>
        <div>
          <dt>{t('figure.tour')}</dt>
          <dd data-testid="tour-cost">{cost}</dd>
        </div>
        <div>
          <dt>{t('figure.bound')}</dt>
          <dd data-testid="lower-bound">{bound}</dd>
        </div>
        <div>
          <dt>{t('figure.ratio')}</dt>
          <dd data-testid="ratio">{formatRatio(cost, bound)}</dd>
        </div>
      </dl>
      <p class="verdict hint" data-testid="verdict">
        {optimal && <b class="badge good">{t('verdict.optimal')}</b>}
        {unproved && <b class="badge costly">{t('verdict.unproved')}</b>}
        {unproved && stopped && `${t(`verdict.${stopped}`)} `}
        {t('verdict.proof', { proof: describeProof(run.value.telling, run.value.report) })}
      </p>
      {polished && (
        <p class="verdict">
          {t('figure.polished')} <b data-testid="polished-cost">{polished.cost}</b>
        </p>
      )}
    </div>
  );
}
