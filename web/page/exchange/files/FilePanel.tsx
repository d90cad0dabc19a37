import './files.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Dialog } from '../../parts/ui/Dialog.tsx';
import { lazy } from '../../parts/ui/lazy.tsx';
import { instance } from '../../state/run.ts';
import { DropZone } from './DropZone.tsx';
import { FileInput } from './FileInput.tsx';
import { OpenForm } from './OpenForm.tsx';
import { dialog, failure, openContent } from './opening.ts';

const ExportForm = lazy(async () => (await import('./ExportForm.tsx')).ExportForm);

function close(): void {
  dialog.value = null;
  failure.value = null;
}

export function FileButtons(): JSX.Element {
  return (
    <>
      <Button icon="file" testId="open" onClick={() => (dialog.value = 'open')}>
        {t('files.open')}
      </Button>
      <Button
        icon="download"
        testId="export"
        label={t('files.export')}
        disabled={!instance.value}
        onClick={() => (dialog.value = 'export')}
      />
    </>
  );
}

/** The dialogs of those buttons, and the other ways in: a drop or a paste. */
export function FilePanel(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <FileInput inputRef={input} testId="file" onFile={openContent} />
      <DropZone />
      {dialog.value === 'open' && (
        <Dialog title={t('files.open.title')} onClose={close}>
          <OpenForm chooseFile={() => input.current?.click()} />
        </Dialog>
      )}
      {dialog.value === 'export' && (
        <Dialog title={t('files.export')} onClose={close}>
          <ExportForm />
        </Dialog>
      )}
    </>
  );
}
