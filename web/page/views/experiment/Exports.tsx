import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { APPROXIMATIONS } from '../../../engine/model/algorithms.ts';
import {
  columnOf,
  csvHeader,
  csvLine,
  jsonLine,
  type StudyRow,
} from '../../../engine/study/row.ts';
import { CopyField } from '../../exchange/share/CopyField.tsx';
import { download } from '../../exchange/share/download.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Dialog } from '../../parts/ui/Dialog.tsx';

/** A text area with more than this is slow to lay out, so it is filled only on request. */
const MOST_SHOWN_UNASKED = 100_000;

interface ExportProps {
  label: string;
  name: string;
  type: string;
  write: () => string;
}

/** Offers the text as a file, and to be copied, since a sandboxed frame cannot download. */
export function ExportButton({ label, name, type, write }: ExportProps): JSX.Element {
  const text = useSignal<string | null>(null);
  const shown = useSignal(false);
  const open = (): void => {
    text.value = write();
    shown.value = text.value.length <= MOST_SHOWN_UNASKED;
  };
  const content = text.value;
  return (
    <>
      <Button kind="quiet" icon="download" testId={`export-${name}`} onClick={open}>
        {label}
      </Button>
      {content !== null && (
        <Dialog title={name} onClose={() => (text.value = null)}>
          <div class="stack study-export">
            <div class="row">
              <Button
                kind="primary"
                icon="download"
                testId="study-download"
                onClick={() => download(name, new Blob([content], { type }))}
              >
                {t('study.download')}
              </Button>
              {!shown.value && (
                <Button onClick={() => (shown.value = true)}>{t('study.as-text')}</Button>
              )}
            </div>
            {shown.value && (
              <CopyField label={t('study.text')} text={content} rows={10} testId="study-text" />
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}

/** What `tsp12 study --times` prints with `--csv` and `--json`. */
export function Exports({ rows }: { rows: StudyRow[] }): JSX.Element {
  return (
    <div class="study-exports">
      <ExportButton
        label="CSV"
        name="study.csv"
        type="text/csv"
        write={() =>
          csvHeader(
            true,
            APPROXIMATIONS.filter((name) => rows.some((row) => columnOf(name) in row)),
          ) + rows.map(csvLine).join('')
        }
      />
      <ExportButton
        label="JSON"
        name="study.jsonl"
        type="application/jsonl"
        write={() => rows.map(jsonLine).join('')}
      />
    </div>
  );
}
