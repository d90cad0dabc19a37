// The thesis's comparison, from its own start and from the proved one, with what explains the gap.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Costs, runDuels, STARTS, type Start, tally } from '../../../engine/study/duels.ts';
import { THESIS } from '../../../engine/study/thesis.ts';
import type { Term } from '../../i18n/glossary.ts';
import { formatNumber, t } from '../../i18n/index.ts';
import { spawnEngine } from '../../state/engine.ts';
import { showError } from '../../state/messages.ts';
import { glossed } from '../ui/glossed.tsx';
import { Table } from '../ui/Table.tsx';

const duelist = spawnEngine();

function Row({ name, costs }: { name: string; costs?: Costs[] }): JSX.Element {
  const mean = (key: keyof Costs): string =>
    costs
      ? formatNumber(costs.reduce((sum, each) => sum + (each[key] ?? 0), 0) / costs.length, 1)
      : '…';
  return (
    <tr>
      <th scope="row">{name}</th>
      {(costs ? tally(costs) : ['…', '…', '…']).map((count, column) => (
        <td key={column}>{count}</td>
      ))}
      <td>{mean('patch')}</td>
      <td>{mean('match')}</td>
    </tr>
  );
}

export function Duels({ family }: { family: string }): JSX.Element {
  const results = useSignal<Record<Start, Costs[]> | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    results.value = null;
    runDuels(duelist, family, stop.signal).then(
      (done) => (results.value = stop.signal.aborted ? results.value : done),
      (cause: unknown) => stop.signal.aborted || showError(cause),
    );
    return () => stop.abort();
  }, [family]);
  const seen = new Set<Term>();
  return (
    <section class="card stack duels" data-testid="duels">
      <h3>{t('duels')}</h3>
      <Table
        label={t('duels')}
        head={(['start', 'wins', 'draws', 'losses', 'first', 'second'] as const).map((key) =>
          t(`duels.${key}`),
        )}
      >
        <Row name={t('duels.printed')} costs={THESIS} />
        {(Object.keys(STARTS) as Start[]).map((start) => (
          <Row key={start} name={t(`duels.${start}`)} costs={results.value?.[start]} />
        ))}
      </Table>
      <p>{glossed(t('duels.covers'), seen)}</p>
      <p>{glossed(t('duels.ties'), seen)}</p>
    </section>
  );
}
