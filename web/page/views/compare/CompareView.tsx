import './compare.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ALGORITHMS, traitsOf } from '../../../engine/model/algorithms.ts';
import type { Algorithm } from '../../../engine/model/types.ts';
import { t } from '../../i18n/index.ts';
import { isOver, type Rivals, useRivals } from '../../parts/proof/rivals.ts';
import { LayoutSwitch } from '../../parts/stage/LayoutSwitch.tsx';
import { Stage } from '../../parts/stage/Stage.tsx';
import { Theatre } from '../../parts/stage/Theatre.tsx';
import { algorithmOptions } from '../../parts/ui/algorithm-options.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Options } from '../../parts/ui/fields.tsx';
import { unbroken } from '../../parts/ui/unbroken.tsx';
import { isDrawable } from '../../picture/replay/graph.ts';
import { replayFor } from '../../picture/replay/narrator.ts';
import { resultScene } from '../../picture/replay/scene.ts';
import { type Run, run } from '../../state/run.ts';
import { layoutName, moved, scene } from '../../state/showing.ts';
import { setOptions, updateView, view } from '../../state/view.ts';
import { Ladder } from './Ladder.tsx';

const SLOWEST_LAST = ALGORITHMS.toSorted((a, b) => +traitsOf(a).is_slow - +traitsOf(b).is_slow);

function Picture({
  instance,
  report,
  narrator,
}: Pick<Run, 'instance' | 'report' | 'narrator'>): JSX.Element {
  const own = useMemo(() => {
    const replay = replayFor(narrator, instance, report);
    return { ...resultScene(replay), named: false };
  }, [instance, report]);
  // Both pictures put each city in the same place, except in the layouts that follow a tour.
  const shared =
    ['tidy', 'rings'].includes(layoutName.value) && scene.value?.replay.instance === instance;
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
  const narrator = rivals.narrators[compared[side]];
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
          <Options options={algorithmOptions(ALGORITHMS)} />
        </select>
        <p class="motto">
          {report && cost && unbroken(t('compare.summary', { cost, twos: cost - report.n }))}
        </p>
        {side === 1 && <LayoutSwitch />}
        <Button kind="quiet" icon="play" label={t('compare.open')} onClick={open} />
      </div>
      {instance && report && narrator && isDrawable(instance) ? (
        <Picture instance={instance} report={report} narrator={narrator} />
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
      <Ladder rivals={rivals} />
      <Pane side={0} rivals={rivals} />
      <Pane side={1} rivals={rivals} />
    </div>
  );
}
