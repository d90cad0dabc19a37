import type { JSX } from 'preact';
import { formatNumber, say, t } from '../../i18n/index.ts';
import { type Ledger as Accounts, ledgerOf, type Payment } from '../../picture/story/ledger.ts';
import { signed } from '../../picture/story/narration.ts';
import type { Story } from '../../picture/story/story.ts';
import { goTo } from '../../state/playback.ts';
import { frame } from '../../state/showing.ts';

const MAX_ROWS = 8;

function Inequality({ story, accounts }: { story: Story; accounts: Accounts }): JSX.Element {
  const { cost } = story.report;
  const { ceiling } = accounts;
  const { general, filled, why } = accounts.words();
  const f = formatNumber;
  return (
    <>
      <div class="inequality" data-testid="inequality">
        <span>{t('ledger.tour')}</span> <span>≤ {general}</span> <b>{f(cost)}</b>{' '}
        <span>
          ≤ {filled} = <b>{f(ceiling, Number.isInteger(ceiling) ? 0 : 1)}</b>
        </span>
      </div>
      <p class="hint">{why}</p>
    </>
  );
}

function Sums({ label, to, from }: { label: string; to?: Payment; from?: Payment }): JSX.Element {
  const sum = (field: 'charged' | 'spent' | 'allowed'): number =>
    (to?.[field] ?? 0) - (from?.[field] ?? 0);
  return (
    <tr class="sums">
      <th scope="row">{label}</th>
      <td>{formatNumber(sum('charged'))}</td>
      <td>{signed(sum('spent'))}</td>
      <td>{formatNumber(sum('allowed'))}</td>
    </tr>
  );
}

/** Each merge's real cost beside its allowance. A long ledger shows the rows round the step. */
export function Ledger({ story }: { story: Story }): JSX.Element | null {
  const accounts = ledgerOf(story);
  if (!accounts) return null;
  const { entries } = accounts;
  const at = frame.value;
  const reached = entries.findLastIndex((entry) => entry.frame <= at);
  const rows = entries.length <= MAX_ROWS ? MAX_ROWS : MAX_ROWS - 3;
  const first = Math.max(0, Math.min(reached - (rows >> 1), entries.length - rows));
  const end = Math.min(entries.length, first + rows);
  const last = entries.at(-1);
  return (
    <section class="panel">
      <h2>{t('ledger')}</h2>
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
            {entries.slice(first, end).map(({ frame: own, step }) => (
              <tr key={own} class={own === at ? 'current' : own > at ? 'ahead' : ''}>
                <th scope="row">
                  <button
                    type="button"
                    aria-current={own === at ? 'step' : undefined}
                    onClick={() => goTo(own)}
                  >
                    {say(story.frames[own].title)}
                  </button>
                </th>
                <td>{step.charged.length > 0 ? formatNumber(step.charged.length) : '–'}</td>
                <td>{signed(step.cost_change)}</td>
                <td>{step.allowance}</td>
              </tr>
            ))}
            {end < entries.length && (
              <Sums
                label={t('ledger.later', { count: entries.length - end })}
                to={last}
                from={entries[end - 1]}
              />
            )}
          </tbody>
          <tfoot>
            <Sums label={t('ledger.total')} to={last} />
          </tfoot>
        </table>
      )}
      <Inequality story={story} accounts={accounts} />
    </section>
  );
}
