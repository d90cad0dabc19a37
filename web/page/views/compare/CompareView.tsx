import './compare.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ALGORITHMS, traitsOf } from '../../../engine/model/algorithms.ts';
import type { Algorithm, Report } from '../../../engine/model/types.ts';
import { formatNumber, formatRatio, formatSeconds, t } from '../../i18n/index.ts';
import { ENUMERATION_SECONDS, type Rivals, useRivals } from '../../parts/proof/rivals.ts';
import { LayoutSwitch } from '../../parts/stage/LayoutSwitch.tsx';
import { Stage } from '../../parts/stage/Stage.tsx';
import { Theatre } from '../../parts/stage/Theatre.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { Table } from '../../parts/ui/Table.tsx';
import { unbroken } from '../../parts/ui/unbroken.tsx';
import { isDrawable } from '../../picture/story/graph.ts';
import { sceneAt } from '../../picture/story/scene.ts';
import { Story } from '../../picture/story/story.ts';
import { type Run, run } from '../../state/run.ts';
import { layoutName, moved, scene } from '../../state/showing.ts';
import { setOptions, updateView, view } from '../../state/view.ts';

const SLOWEST_LAST = ALGORITHMS.toSorted((a, b) => +traitsOf(a).is_slow - +traitsOf(b).is_slow);

function isOver({ instance, cancel }: Rivals): boolean {
  return instance !== null && cancel === null;
}

function Picture({
  instance,
  report,
  telling,
}: Pick<Run, 'instance' | 'report' | 'telling'>): JSX.Element {
  const own = useMemo(() => {
    const story = new Story(instance, report, telling);
    return { ...sceneAt(story, story.last), named: false };
  }, [instance, report]);
  // Both pictures put each city in the same place, except in the layouts that follow a tour.
  const shared = layoutName.value === 'rings' && scene.value?.story.instance === instance;
  return (
    <Stage
      scene={own}
      arrangedAs={shared ? (scene.value ?? undefined) : undefined}
      layout={layoutName.value}
      moved={moved.value}
      label={t(`algorithm.${report.algorithm}`)}
    />
  );
}

function Pane({ side, rivals }: { side: 0 | 1; rivals: Rivals }): JSX.Element {
  const { compared } = view.value;
  const { instance } = rivals;
  const report = rivals.reports[compared[side]];
  const telling = rivals.tellings[compared[side]];
  const cost = (report?.polished ?? report)?.cost;
  const choose = (algorithm: Algorithm): void =>
    updateView({ compared: side === 0 ? [algorithm, compared[1]] : [compared[0], algorithm] });
  const open = (): void => {
    setOptions({ algorithm: compared[side] });
    updateView({ tab: 'steps' });
  };
  return (
    <div class="theatre" data-testid="pane">
      <div class="theatre-head">
        <select
          aria-label={t(side === 0 ? 'compare.left' : 'compare.right')}
          value={compared[side]}
          onChange={(event) => choose(event.currentTarget.value as Algorithm)}
        >
          {ALGORITHMS.map((name) => (
            <option key={name} value={name}>
              {t(`algorithm.${name}`)}
            </option>
          ))}
        </select>
        <p class="motto">
          {report && cost && unbroken(t('compare.summary', { cost, twos: cost - report.n }))}
        </p>
        <Button kind="quiet" icon="play" label={t('compare.open')} onClick={open} />
      </div>
      {instance && report && telling && isDrawable(instance) ? (
        <Picture instance={instance} report={report} telling={telling} />
      ) : (
        <div class="stage">
          <p class="vacant">
            {t(report ? 'undrawable' : isOver(rivals) ? 'abandoned' : 'solving')}
          </p>
        </div>
      )}
    </div>
  );
}

function Verdict({ report, bound }: { report?: Report; bound: number }): JSX.Element | null {
  if (report?.cost === bound) return <b class="badge good">{t('verdict.optimal')}</b>;
  return report?.stopped ? <b class="badge costly">{t('verdict.unproved')}</b> : null;
}

function Results({ rivals }: { rivals: Rivals }): JSX.Element {
  const reports = Object.values(rivals.reports);
  const bound = Math.max(0, ...reports.map((report) => report.certified_bound));
  const proved = reports.some((report) => (report.polished ?? report).cost === bound);
  const head = [
    t('setup.algorithm'),
    t('compare.cost'),
    t('figure.ratio'),
    t('compare.guarantee'),
    t('compare.time'),
  ];
  const cells = (report: Report): JSX.Element => (
    <>
      <td>
        <b data-testid="cost">{formatNumber(report.cost)}</b>
        {report.polished && ` (${t('scale.polished')} ${formatNumber(report.polished.cost)})`}
      </td>
      <td>
        {!proved && '≤ '}
        {formatRatio(report.cost, bound, !proved)}
      </td>
      <td>{report.guarantee ?? (report.optimal ? '1' : t('compare.none'))}</td>
      <td>{formatSeconds(report.seconds)}</td>
    </>
  );
  return (
    <div class="card results">
      <Table label={t('compare')} head={head}>
        {ALGORITHMS.map((name) => (
          <tr key={name} data-testid={`row-${name}`}>
            <th scope="row">
              {t(`algorithm.${name}`)} <span class="hint">{t(`gist.${name}`)}</span>{' '}
              <Verdict report={rivals.reports[name]} bound={bound} />
            </th>
            {rivals.reports[name] ? (
              cells(rivals.reports[name])
            ) : (
              <td colSpan={4} class="hint">
                {isOver(rivals) ? '–' : t('compare.waiting')}
              </td>
            )}
          </tr>
        ))}
      </Table>
      <div class="results-foot">
        <p class="hint">
          {bound > 0 &&
            `${t(proved ? 'compare.ratio.optimum' : 'compare.ratio.bound', { bound })} ${t('compare.note', { seconds: ENUMERATION_SECONDS })}`}
        </p>
        {rivals.cancel && <Button onClick={rivals.cancel}>{t('cancel')}</Button>}
        <LayoutSwitch />
      </div>
    </div>
  );
}

export function CompareView(): JSX.Element {
  const rivals = useRivals(SLOWEST_LAST);
  if (!run.value)
    return (
      <div class="workbench">
        <Theatre />
      </div>
    );
  return (
    <div class="compare">
      <Pane side={0} rivals={rivals} />
      <Pane side={1} rivals={rivals} />
      <Results rivals={rivals} />
    </div>
  );
}
