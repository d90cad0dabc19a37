import type { JSX } from 'preact';
import type { Approximation } from '../../../engine/model/types.ts';
import type { StudyRow } from '../../../engine/study/row.ts';
import { duel, summarise } from '../../../engine/study/statistics.ts';
import { formatNumber, nameOf, t } from '../../i18n/index.ts';
import { Table } from '../../parts/ui/Table.tsx';
import {
  formatMargin,
  formatMean,
  formatSolved,
  groupsOf,
  rowRatio,
  sweptValue,
} from './format.ts';
import { RowLink } from './RunLink.tsx';
import type { Study } from './session.ts';

function Cells({ rows, algorithm }: { rows: StudyRow[]; algorithm: Approximation }): JSX.Element {
  const summary = summarise(rows, algorithm);
  return (
    <>
      <td class="mean">{formatMean(summary)}</td>
      <td>
        <RowLink row={summary.worstRow} algorithm={algorithm}>
          {rowRatio(summary.worstRow, algorithm)}
        </RowLink>
      </td>
      <td>{formatSolved(summary)}</td>
    </>
  );
}

export function Summaries({ study }: { study: Study }): JSX.Element {
  const { algorithms } = study.plan;
  const groups = groupsOf(study);
  const lines = groups.map((rows, group) => ({ name: sweptValue(study, group), rows }));
  if (groups.length > 1) lines.push({ name: t('study.all'), rows: study.rows });
  const head = algorithms.flatMap((name) => [
    <>
      <strong>{t(`algorithm.${name}`)}</strong> {t('study.mean')}
    </>,
    t('study.worst'),
    t('study.solved'),
  ]);
  return (
    <section class="card stack summaries" data-testid="summaries">
      <h3>{t('study.summary')}</h3>
      <Table label={t('study.summary')} head={[nameOf('parameter', study.swept), ...head]}>
        {lines.map(({ name, rows }) => (
          <tr key={name} class={rows === study.rows ? 'total' : undefined}>
            <th scope="row">{name}</th>
            {algorithms.map((algorithm) => (
              <Cells key={algorithm} rows={rows} algorithm={algorithm} />
            ))}
          </tr>
        ))}
      </Table>
      {algorithms.slice(1).map((challenger, index) => {
        const result = duel(study.rows, challenger, algorithms[index]);
        return (
          <p key={challenger}>
            {t('study.duel', {
              challenger: t(`algorithm.${challenger}`),
              holder: t(`algorithm.${algorithms[index]}`),
              wins: result.wins,
              losses: result.losses,
              saving: formatNumber(result.mean, 2) + formatMargin(result, 2),
            })}
          </p>
        );
      })}
      <p class="hint">{t('study.method')}</p>
    </section>
  );
}
