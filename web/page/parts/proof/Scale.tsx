import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { termsOf, traitsOf } from '../../../engine/model/algorithms.ts';
import { t } from '../../i18n/index.ts';
import { optimum, seekOptimum } from '../../state/optimum.ts';
import { type Run, run } from '../../state/run.ts';
import { type Bar, Bars } from './Bars.tsx';

/** A component that calls this has the optimum sought for as long as it is shown. */
export function useOptimumBar(): Bar {
  useEffect(seekOptimum, []);
  const known = optimum.value;
  const value = typeof known === 'number' ? known : t(`scale.${known}`);
  return { label: t('scale.optimum'), value, look: 'optimum', testId: 'optimum' };
}

function explainGuarantee({ report: shown, narrator }: Run): string | null {
  const { guarantee, algorithm, cover, cover_cost: cost, optimal_cover_cost: cheapest } = shown;
  if (guarantee) return t('guarantee', { guarantee });
  if (!traitsOf(algorithm).guarantee) return null;
  if (narrator.whyNoGuarantee) return narrator.whyNoGuarantee(shown);
  if (cover === 'greedy') return t('guarantee.greedy', { cost, cheapest });
  return t('guarantee.planted', { cost, cheapest });
}

export function Scale(): JSX.Element | null {
  const optimumBar = useOptimumBar();
  if (!run.value) return null;
  const { n, cost, certified_bound: bound, lp_bound, polished, guarantee } = run.value.report;
  const bars: Bar[] = [{ label: t('figure.bound'), value: bound, look: 'bound' }];
  if (lp_bound)
    bars.unshift({ label: t('scale.lp'), value: lp_bound, look: 'bound', testId: 'lp-bound' });
  bars.push(optimumBar);
  if (polished) bars.push({ label: t('scale.polished'), value: polished.cost, look: 'tour' });
  bars.push({ label: t('figure.tour'), value: cost, look: 'tour' });
  if (guarantee) {
    // The ceiling is a multiple of the optimum: the same multiple of the bound would be no ceiling.
    const best = optimumBar.value;
    const [top, bottom] = termsOf(guarantee);
    const value =
      typeof best === 'number'
        ? (top * best) / bottom
        : t('scale.atLeast', { value: Math.floor((top * bound) / bottom) });
    bars.push({
      label: t('scale.ceiling', { guarantee }),
      value,
      look: 'ceiling',
      testId: 'ceiling',
    });
  }
  const explanation = explainGuarantee(run.value);
  return (
    <>
      <Bars n={n} bars={bars} />
      {explanation && (
        <p class={guarantee ? 'hint' : 'hint warning'} data-testid="guarantee">
          {explanation}
        </p>
      )}
    </>
  );
}
