// Every algorithm's guarantee, and its real ratio on this instance, on one scale.
import type { JSX } from 'preact';
import { ALGORITHMS, fractionValue, traitsOf } from '../../../engine/model/algorithms.ts';
import type { Algorithm, Report } from '../../../engine/model/types.ts';
import { formatNumber, formatRatio, formatSeconds, t } from '../../i18n/index.ts';
import { ENUMERATION_SECONDS, isOver, type Rivals } from '../../parts/proof/rivals.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Table } from '../../parts/ui/Table.tsx';
import { updateView, view } from '../../state/view.ts';

function worthOf(ratio: string | null): number {
  return ratio ? fractionValue(ratio) : 1;
}

const promiseOf = (name: Algorithm): number => worthOf(traitsOf(name).guarantee);
const RUNGS = ALGORITHMS.toSorted((a, b) => promiseOf(b) - promiseOf(a));
const TOP = promiseOf(RUNGS[0]);

const partOf = (ratio: number): number => Math.min(1, (ratio - 1) / (TOP - 1));

function Verdict({ report, bound }: { report?: Report; bound: number }): JSX.Element | null {
  if (report?.cost === bound) return <b class="badge good">{t('verdict.optimal')}</b>;
  return report?.stopped ? <b class="badge costly">{t('verdict.unproved')}</b> : null;
}

function Cells({
  report,
  bound,
  isProved,
}: {
  report: Report;
  bound: number;
  isProved: boolean;
}): JSX.Element {
  const { cost, polished, guarantee, optimal, seconds } = report;
  return (
    <>
      <td>
        <b data-testid="cost">{formatNumber(cost)}</b>
        {polished && ` (${t('scale.polished')} ${formatNumber(polished.cost)})`}
      </td>
      <td>
        {!isProved && '≤ '}
        {formatRatio(cost, bound, !isProved)}
      </td>
      <td class="rung">
        <span class="rung-track">
          {guarantee && (
            <span class="rung-promise" style={{ '--part': partOf(worthOf(guarantee)) }} />
          )}
          <span class="rung-real" style={{ '--part': partOf(cost / bound) }} />
        </span>
      </td>
      <td>
        {guarantee ?? (optimal && !traitsOf(report.algorithm).guarantee ? '1' : t('compare.none'))}
      </td>
      <td>{formatSeconds(seconds)}</td>
    </>
  );
}

export function Ladder({ rivals }: { rivals: Rivals }): JSX.Element {
  const reports = Object.values(rivals.reports);
  const bound = Math.max(0, ...reports.map((report) => report.certified_bound));
  const isProved = reports.some((report) => (report.polished ?? report).cost === bound);
  const axis = (
    <span class="rung-axis">
      <span>1</span> <span>{traitsOf(RUNGS[0]).guarantee}</span>
    </span>
  );
  const head = [
    t('setup.algorithm'),
    t('compare.cost'),
    t('compare.ratio'),
    axis,
    t('compare.guarantee'),
    t('compare.time'),
  ];
  const { compared } = view.value;
  return (
    <div class="card results">
      <Table label={t('compare')} head={head}>
        {RUNGS.map((name) => {
          const report = rivals.reports[name];
          return (
            <tr key={name} data-testid={`row-${name}`}>
              <th scope="row">
                <button
                  type="button"
                  aria-pressed={compared.includes(name)}
                  onClick={() =>
                    compared.includes(name) || updateView({ compared: [compared[1], name] })
                  }
                >
                  {t(`algorithm.${name}`)}
                </button>{' '}
                <Verdict report={report} bound={bound} />
              </th>
              {report ? (
                <Cells report={report} bound={bound} isProved={isProved} />
              ) : (
                <td colSpan={5} class="hint">
                  {isOver(rivals) ? '–' : t('compare.waiting')}
                </td>
              )}
            </tr>
          );
        })}
      </Table>
      <div class="results-foot">
        <p class="hint">
          {t('compare.key')}{' '}
          {bound > 0 &&
            `${t(isProved ? 'compare.ratio.optimum' : 'compare.ratio.bound', { bound })} ${t('compare.note', { seconds: ENUMERATION_SECONDS })}`}
        </p>
        {rivals.cancel && <Button onClick={rivals.cancel}>{t('cancel')}</Button>}
        <details class="hint">
          <summary>{t('compare.colourings')}</summary>
          {t('algorithms.colouring.note')}
        </details>
      </div>
    </div>
  );
}
