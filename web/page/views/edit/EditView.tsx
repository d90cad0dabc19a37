import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { Figures } from '../../parts/proof/Figures.tsx';
import { Scale } from '../../parts/proof/Scale.tsx';
import type { StageProps } from '../../parts/stage/Stage.tsx';
import { Theatre } from '../../parts/stage/Theatre.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { CityField } from '../../parts/ui/CityField.tsx';
import { run } from '../../state/run.ts';
import { layoutName, overview, scene } from '../../state/showing.ts';
import { Editor } from './editor.ts';
import { canRedo, canUndo, edited, redo, undo } from './history.ts';

function useKeys(editor: Editor): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if ((event.target as Element).closest('input, textarea, select, dialog')) return;
      const key = (event.ctrlKey || event.metaKey ? '^' : '') + event.key.toLowerCase();
      if (key === '^y' || (key === '^z' && event.shiftKey)) editor.travel(redo);
      else if (key === '^z') editor.travel(undo);
      else if ((key === 'delete' || key === 'backspace') && editor.selected() >= 0) editor.remove();
      else if (key === 'escape') editor.deselect();
      else return;
      event.preventDefault();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [editor]);
}

function Tools({ editor }: { editor: Editor }): JSX.Element {
  const selected = editor.selected() >= 0;
  const toggle = (): void => editor.toggle();
  return (
    <section class="panel">
      <h2>{t('edit')}</h2>
      <ul class="hint tips">
        {(['pair', 'add', 'drag', 'remove'] as const).map((tip) => (
          <li key={tip}>{t(`edit.help.${tip}`)}</li>
        ))}
      </ul>
      <div class="row">
        <CityField label={t('edit.first')} name={editor.first} onEnter={toggle} />
        <CityField label={t('edit.second')} name={editor.second} onEnter={toggle} />
        <Button onClick={toggle}>{t('edit.toggle')}</Button>
      </div>
      <div class="row">
        <Button icon="plus" onClick={() => editor.add()}>
          {t('edit.add')}
        </Button>
        <Button icon="minus" disabled={editor.first.value === ''} onClick={() => editor.remove()}>
          {t('edit.remove')}
        </Button>
      </div>
      <div class="row">
        <Button icon="undo" disabled={!canUndo.value} onClick={() => editor.travel(undo)}>
          {t('undo')}
        </Button>
        <Button icon="redo" disabled={!canRedo.value} onClick={() => editor.travel(redo)}>
          {t('redo')}
        </Button>
        <Button onClick={() => editor.blank()}>{t('edit.blank')}</Button>
      </div>
      <p class="announcement" aria-live="polite" data-testid="edit-status">
        {selected ? t('edit.selected', { name: editor.first.value }) : editor.report.value?.()}
      </p>
    </section>
  );
}

export function EditView(): JSX.Element {
  const editor = useMemo(() => new Editor(), []);
  useKeys(editor);
  const shown = scene.value;
  const selected = editor.selected();
  const marked = useMemo(
    () =>
      shown && {
        ...shown,
        marked: selected < 0 || selected >= shown.replay.instance.n ? [] : [selected],
      },
    [shown, selected],
  );
  const stage: Partial<StageProps> = {
    ...(marked && { scene: marked }),
    steady:
      run.value !== null && edited.has(run.value.source) && layoutName.value === 'coordinates',
    holdsTouch: true,
    pick: (...point) => editor.pick(...point),
    drag: (...move) => editor.drag(...move),
    onBoard: (board) => {
      editor.board = board;
    },
  };
  return (
    <div class="workbench">
      <Theatre motto={t(overview.value ? 'undrawable' : 'edit.motto')} stage={stage} />
      <div class="side">
        <section class="panel" aria-label={t('figures')}>
          <Figures />
          <Scale />
        </section>
        {shown && <Tools editor={editor} />}
      </div>
    </div>
  );
}
