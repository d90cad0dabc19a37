import './files.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Dialog } from '../../parts/ui/Dialog.tsx';
import { DropZone } from './DropZone.tsx';
import { FileInput } from './FileInput.tsx';
import { OpenForm } from './OpenForm.tsx';
import { dialog, failure, openContent } from './opening.ts';

function close(): void {
  dialog.value = null;
  failure.value = null;
}

export function OpenButton(): JSX.Element {
  return (
    <Button icon="file" testId="open" onClick={() => (dialog.value = 'open')}>
      {t('files.open')}
    </Button>
  );
}

/** The dialog of that button, and the other ways in: a drop or a paste. */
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
    </>
  );
}
