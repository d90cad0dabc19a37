import './experiment.css';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { HUNT_DEFAULTS } from '../../../engine/study/hunt.ts';
import { MODES, type Mode, type Settings } from '../../../engine/study/link.ts';
import { t } from '../../i18n/index.ts';
import { Segmented } from '../../parts/ui/fields.tsx';
import { setNotices } from '../../state/messages.ts';
import { viewField } from '../../state/view.ts';
import { HuntPanel } from './HuntPanel.tsx';
import { RerunPanel } from './RerunPanel.tsx';
import { SweepPanel } from './SweepPanel.tsx';
import { follow, runSettings, withdrawQuestion } from './session.ts';

const settings = viewField('study');

const PANELS = { '1995': RerunPanel, sweep: SweepPanel, hunt: HuntPanel };

/** What each mode last ran, or opens with. */
const latest: Record<Mode, Settings> = {
  '1995': {},
  sweep: {
    mode: 'sweep',
    family: 'random',
    n: '100',
    sweep: 'degree',
    values: '1,2,3,4,6,8,12,20',
    count: '50',
    seed: '1',
  },
  hunt: { mode: 'hunt', algorithm: 'match', seed: `${HUNT_DEFAULTS.seed}` },
};

/** Fills the page under the header, inside its `main`. Loaded on demand. */
export function ExperimentView(): JSX.Element {
  const now = settings.value;
  const mode = MODES.find((name) => name === (now.mode ?? '1995'));
  useLayoutEffect(() => {
    if (mode) latest[mode] = now;
    follow(now);
  }, [now]);
  useEffect(
    () => () => {
      withdrawQuestion();
      setNotices('study', []);
    },
    [],
  );
  const Panel = mode && PANELS[mode];
  return (
    <div class="sheet experiment">
      <Segmented<Mode | ''>
        label={t('study.modes')}
        value={mode ?? ''}
        options={MODES.map((value) => ({ value, label: t(`study.mode.${value}`) }))}
        onChange={(next) => next && next !== mode && runSettings(latest[next])}
      />
      {mode && (
        <header>
          <h2>{t(`study.title.${mode}`)}</h2>
          <p>{t(`study.intro.${mode}`)}</p>
        </header>
      )}
      {Panel && <Panel settings={now} />}
    </div>
  );
}
