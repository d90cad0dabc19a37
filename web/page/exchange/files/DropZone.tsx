import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { openContent } from './opening.ts';

function isField(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('input, textarea') !== null;
}

/** The whole window takes a dropped file, and a paste outside its fields. */
export function DropZone(): JSX.Element | null {
  // Entering a child comes before leaving its parent, so a count is needed rather than a flag.
  const depth = useSignal(0);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onFiles = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      act: (files: FileList) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act(event.dataTransfer.files);
        },
        options,
      );
    onFiles('dragenter', () => depth.value++);
    onFiles('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
    onFiles('dragover', () => {});
    onFiles('drop', (files) => {
      depth.value = 0;
      if (files.length > 0) void openContent(files[0]);
    });
    window.addEventListener(
      'paste',
      ({ target, clipboardData }) => {
        // A spreadsheet also offers a picture of its cells, and a file manager the file's name.
        const file = clipboardData?.files[0];
        const content =
          file && !file.type.startsWith('image/') ? file : clipboardData?.getData('text/plain');
        if (content && !isField(target)) void openContent(content);
      },
      options,
    );
    return () => listening.abort();
  }, []);
  if (depth.value === 0) return null;
  return (
    <div class="drop-zone">
      <p>{t('files.drop')}</p>
    </div>
  );
}
