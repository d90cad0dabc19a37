// Every instance, a page at a time.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Approximation } from '../../../engine/model/types.ts';
import { columnOf } from '../../../engine/study/row.ts';
import { ratioOf } from '../../../engine/study/statistics.ts';
import { formatNumber, nameOf, t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Select } from '../../parts/ui/fields.tsx';
import { Table } from '../../parts/ui/Table.tsx';
import { rowRatio, sweptValue } from './format.ts';
import { RowLink } from './RunLink.tsx';
import type { Study } from './session.ts';

const PAGE = 15;

export function Rows({ study }: { study: Study }): JSX.Element {
  const { plan, rows } = study;
  const page = useSignal(0);
  const chosen = useSignal<Approximation | ''>('');
  const worstOf = plan.algorithms.find((name) => name === chosen.value);
  const order = useMemo(() => {
    const indices = [...rows.keys()];
    if (!worstOf) return indices;
    const ratios = rows.map((row) => ratioOf(row, worstOf));
    return indices.sort((a, b) => ratios[b] - ratios[a]);
  }, [rows, worstOf]);
  const last = Math.ceil(rows.length / PAGE) - 1;
  const at = Math.min(page.value, last);
  const shown = order.slice(at * PAGE, (at + 1) * PAGE);
  const head = [
    nameOf('parameter', study.swept),
    t(plan.seedKey === 'seed' ? 'parameter.seed' : 'study.ties'),
    t('study.edges'),
    t('study.optimum'),
    ...plan.algorithms.map((name) => t(`algorithm.${name}`)),
  ];
  return (
    <section class="card stack study-rows" data-testid="study-rows">
      <div class="study-head">
        <h3>{t('study.rows')}</h3>
        <Select<Approximation | ''>
          label={t('study.order')}
          value={worstOf ?? ''}
          options={[
            { value: '', label: t('study.order.run') },
            ...plan.algorithms.map((value) => ({
              value,
              label: t('study.order.worst', { name: t(`algorithm.${value}`) }),
            })),
          ]}
          onChange={(value) => {
            chosen.value = value;
            page.value = 0;
          }}
        />
      </div>
      <Table label={t('study.rows')} head={head}>
        {shown.map((index) => {
          const row = rows[index];
          return (
            <tr key={index}>
              <th scope="row">{sweptValue(study, Math.floor(index / plan.count))}</th>
              <td>{row.seed}</td>
              <td>{formatNumber(row.edges)}</td>
              <td>
                <RowLink row={row} algorithm="exact">
                  {(row.optimal ? '' : '≥') + formatNumber(row.lower_bound)}
                </RowLink>
              </td>
              {plan.algorithms.map((name) => (
                <td key={name}>
                  <RowLink row={row} algorithm={name}>
                    {formatNumber(row[columnOf(name)] ?? 0)}
                  </RowLink>{' '}
                  <span class="hint">{rowRatio(row, name)}</span>
                </td>
              ))}
            </tr>
          );
        })}
      </Table>
      <div class="study-pager">
        <Button
          icon="back"
          label={t('study.previous')}
          disabled={at === 0}
          onClick={() => (page.value = at - 1)}
        />
        <Button
          icon="forward"
          label={t('study.next')}
          disabled={at === last}
          onClick={() => (page.value = at + 1)}
        />
        <span class="hint">
          {t('study.page', {
            first: at * PAGE + 1,
            last: at * PAGE + shown.length,
            total: rows.length,
          })}
        </span>
      </div>
    </section>
  );
}
