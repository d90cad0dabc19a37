import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { DraftInput } from '../../parts/ui/fields.tsx';
import { viewField } from '../../state/view.ts';
import { dialog, opened, pickGraph, reading } from './opening.ts';
import type { Understood } from './understand.ts';

const source = viewField('source');

function GraphPicker({ file }: { file: Understood }): JSX.Element {
  const { index, count } = file;
  const pick = (wanted: number): void =>
    void pickGraph(file, Math.min(Math.max(Math.round(wanted), 0), count - 1));
  return (
    <div class="graph-picker">
      <Button
        kind="quiet"
        icon="back"
        label={t('files.graph.previous')}
        disabled={index === 0}
        onClick={() => pick(index - 1)}
      />
      <label for="graph-number">{t('files.graph')}</label>
      <DraftInput
        id="graph-number"
        numeric
        value={String(index + 1)}
        onChange={(number) => pick(Number(number) - 1)}
      />
      <span>{t('files.graph.of', { count })}</span>
      <Button
        kind="quiet"
        icon="forward"
        label={t('files.graph.next')}
        disabled={index === count - 1}
        onClick={() => pick(index + 1)}
      />
    </div>
  );
}

/** What was read, for as long as it is the instance on show; and a reading under way. */
export function FileBar(): JSX.Element {
  const file = opened.value;
  const shown = source.value.kind === 'own' && source.value.instance === file?.instance;
  return (
    <div role="status">
      {shown && (
        <div class="message file-bar">
          <p data-testid="file-summary">
            <strong>
              {typeof file.content === 'string' ? t('files.pasted') : file.content.name}
            </strong>
            {t('files.summary', {
              format: t(`files.format.${file.format}`),
              n: file.instance.n,
              edges: file.instance.edges.length / 2,
            })}
          </p>
          {file.count > 1 && <GraphPicker file={file} />}
        </div>
      )}
      {reading.value && !dialog.value && (
        <div class="message working file-reading">
          <span class="spinner" />
          <p>{t('files.reading')}</p>
          <Button onClick={() => reading.value?.abort()}>{t('cancel')}</Button>
        </div>
      )}
    </div>
  );
}
