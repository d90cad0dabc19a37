// Any study: a family, a swept parameter and a number of seeds.
import type { JSX } from 'preact';
import { listOf, type Settings } from '../../../engine/study/link.ts';
import { useDraft } from './draft.ts';
import { Plots } from './Plots.tsx';
import { Rows } from './Rows.tsx';
import { Status } from './Status.tsx';
import { Summaries } from './Summaries.tsx';
import { SweepFields } from './SweepFields.tsx';
import { runSettings, session } from './session.ts';

export function SweepPanel({ settings }: { settings: Settings }): JSX.Element {
  const draft = useDraft(settings);
  const study = session.value?.study;
  const run = (): void => {
    const now = draft.get();
    runSettings(
      now.values === undefined ? { ...now } : { ...now, values: listOf(now.values).join() },
    );
  };
  return (
    <>
      <div class="card study-controls">
        <SweepFields draft={draft.get()} onChange={draft.set} />
        <Status onRun={run} />
      </div>
      <Plots />
      {study && study.rows.length > 0 && (
        <>
          <Summaries study={study} />
          <Rows study={study} />
        </>
      )}
    </>
  );
}
