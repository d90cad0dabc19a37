import type { JSX } from 'preact';
import type { Step } from '../../../engine/model/trace.ts';
import { formatNumber, say, t } from '../../i18n/index.ts';
import {
  type Ledger as Accounts,
  isPaidByCycles,
  ledgerOf,
  type Payment,
} from '../../picture/story/ledger.ts';
import { signed } from '../../picture/story/narration.ts';
import type { Story } from '../../picture/story/story.ts';
import { goTo } from '../../state/playback.ts';
import { frame } from '../../state/showing.ts';
import { glossed } from '../ui/glossed.tsx';
import { Counts } from './Counts.tsx';
import { FormulaLine } from './FormulaLine.tsx';

const MAX_ROWS = 8;

function Inequality({ accounts }: { accounts: Accounts }): JSX.Element {
  return (
    <>
      <div class="inequality" data-testid="inequality">
        <FormulaLine {...accounts.formula()} />
      </div>
      <Counts counts={accounts.counts} />
    </>
  );
}

function payerOf(step: Step): string {
  if (step.allowance === 0) return '–';
  return isPaidByCycles(step)
    ? t('ledger.cycles', { count: step.allowance })
    : t('ledger.cities', { count: step.charged.length });
}

function Sums({ label, to }: { label: string; to?: Payment }): JSX.Element {
  return (
    <tr class="sums">
      <th scope="row">{label}</th>
      <td />
      <td>{signed(to?.spent ?? 0)}</td>
      <td>{formatNumber(to?.allowed ?? 0)}</td>
    </tr>
  );
}

/** Each merge's real cost beside its allowance. A long ledger shows its latest rows. */
export function Ledger({ story }: { story: Story }): JSX.Element | null {
  const accounts = ledgerOf(story);
  if (!accounts) return null;
  const at = frame.value;
  // It fills as the run reaches its steps.
  const entries = accounts.entries.filter((entry) => entry.frame <= at);
  const isComplete = at >= (accounts.entries.at(-1)?.frame ?? story.last);
  if (entries.length === 0 && !isComplete) return null;
  const first = entries.length <= MAX_ROWS ? 0 : entries.length - MAX_ROWS + 2;
  const last = entries.at(-1);
  return (
    <section class="panel">
      <h2>{glossed(t('ledger'))}</h2>
      {entries.length === 0 ? (
        <p class="hint">{t('ledger.empty')}</p>
      ) : (
        <table class="ledger" data-testid="ledger">
          <thead>
            <tr>
              {(['step', 'charged', 'cost', 'allowed'] as const).map((column) => (
                <th key={column} scope="col">
                  {t(`ledger.${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {first > 0 && (
              <Sums label={t('ledger.earlier', { count: first })} to={entries[first - 1]} />
            )}
            {entries.slice(first).map(({ frame: own, step }) => (
              <tr key={own} class={own === at ? 'current' : ''}>
                <th scope="row">
                  <button
                    type="button"
                    aria-current={own === at ? 'step' : undefined}
                    onClick={() => goTo(own)}
                  >
                    {say(story.frames[own].title)}
                  </button>
                </th>
                <td>{payerOf(step)}</td>
                <td>{signed(step.cost_change)}</td>
                <td>{step.allowance}</td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <Sums label={t('ledger.total')} to={last} />
          </tfoot>
        </table>
      )}
      {entries.length > 0 && <p class="hint">{glossed(accounts.rule())}</p>}
      {isComplete && entries.length > 0 && <Inequality accounts={accounts} />}
    </section>
  );
}
