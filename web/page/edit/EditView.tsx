import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { t } from '../i18n/index.ts';
import { boundsOf } from '../layout/layout.ts';
import { flipped } from '../layout/plain.ts';
import { Figures } from '../proof/Figures.tsx';
import { Scale } from '../proof/Scale.tsx';
import type { Board } from '../stage/board.ts';
import { moveCity, Theatre } from '../stage/Theatre.tsx';
import { showError } from '../state/messages.ts';
import { run } from '../state/run.ts';
import { layoutName, scene } from '../state/showing.ts';
import { type Source, view } from '../state/view.ts';
import { cityName, findCity, graphOf } from '../story/graph.ts';
import { Button } from '../ui/Button.tsx';
import { CityField, requireCity } from '../ui/CityField.tsx';
import { addCity, type Placed, placed, removeCity, togglePair } from './changes.ts';
import { canRedo, canUndo, edited, redo, remember, showEdited, undo } from './history.ts';

/** A point of the layout as it lies on the screen, short enough for a link. */
function upright(board: Board, x: number, y: number): [number, number] {
  const short = (value: number): number => Number(value.toPrecision(5));
  return board.camera?.turned ? [short(-y), short(x)] : [short(x), short(y)];
}

/** The instance to change, with its cities where they are drawn. */
function subject(board: Board): Placed | null {
  const { source } = view.peek();
  // Edits may come faster than runs.
  const newer = source.kind === 'own' && edited.has(source) ? source.instance : null;
  if (newer?.coordinates && newer !== board.instance) return placed(newer, newer.coordinates);
  if (!board.instance || !board.layout) return null;
  const xy = board.layout.xy.slice();
  for (let i = 0; i < xy.length; i += 2) xy.set(upright(board, xy[i], xy[i + 1]), i);
  return placed(board.instance, flipped(xy));
}

function commit(instance: Placed): void {
  const source: Source = { kind: 'own', instance };
  const { options } = view.peek();
  edited.add(source);
  remember();
  const cover = options.cover === 'planted' ? null : options.cover;
  showEdited({ source, moved: [], layout: 'coordinates', options: { ...options, cover } });
}

/** Of a few places within the picture, the one farthest from every city. */
function emptySpot({ coordinates }: Placed): [number, number] {
  const { left, top, right, bottom } = boundsOf(coordinates);
  const [width, height] = [right - left || 1, bottom - top || 1];
  let best = { x: left, y: top, room: -1 };
  for (let cell = 0; cell < 81; cell++) {
    const x = left + (width * ((cell % 9) + 0.5)) / 9;
    const y = top + (height * (Math.floor(cell / 9) + 0.5)) / 9;
    let room = Infinity;
    for (let i = 0; i < coordinates.length; i += 2) {
      room = Math.min(room, Math.hypot(coordinates[i] - x, coordinates[i + 1] - y));
    }
    if (room > best.room) best = { x, y, room };
  }
  return [Number(best.x.toPrecision(5)), Number(best.y.toPrecision(5))];
}

export function EditView(): JSX.Element {
  const board = useRef<Board | null>(null);
  const first = useSignal('');
  const second = useSignal('');
  const said = useSignal<(() => string) | null>(null);
  const shown = scene.value;
  const selected = shown && first.value !== '' ? findCity(shown.story.instance, first.value) : -1;

  const edit = (change: (instance: Placed) => Placed | null): void => {
    const instance = board.current && subject(board.current);
    const changed = instance && change(instance);
    if (!changed) return;
    commit(changed);
    first.value = second.value = '';
  };
  const toggle = (): void =>
    edit((instance) => {
      const u = requireCity(instance, first.value);
      const v = u < 0 ? u : requireCity(instance, second.value);
      if (v >= 0 && u === v) showError(() => t('edit.same'));
      if (v < 0 || u === v) return null;
      const distance = 3 - graphOf(instance).distance(u, v);
      said.value = () =>
        t('edit.toggled', { u: cityName(instance, u), v: cityName(instance, v), distance });
      return togglePair(instance, u, v);
    });
  const add = (spot?: [number, number]): void =>
    edit((instance) => {
      const grown = addCity(instance, ...(spot ?? emptySpot(instance)));
      said.value = () => t('edit.added', { name: cityName(grown, instance.n) });
      return grown;
    });
  const remove = (): void =>
    edit((instance) => {
      const city = requireCity(instance, first.value);
      if (city >= 0 && instance.n <= 3) showError(() => t('edit.fewest'));
      if (city < 0 || instance.n <= 3) return null;
      said.value = () => t('edit.removed', { name: cityName(instance, city) });
      return removeCity(instance, city);
    });
  const pick = (city: number, x: number, y: number): void => {
    if (!shown || !board.current) return;
    const name = city < 0 ? '' : cityName(shown.story.instance, city);
    if (selected < 0 && city < 0) {
      const [across, down] = upright(board.current, x, y);
      add([across, 0 - down]);
    } else if (selected < 0) first.value = name;
    else if (city < 0 || city === selected) first.value = '';
    else {
      second.value = name;
      toggle();
    }
  };
  const drag = (city: number, x: number, y: number, starts: boolean): void => {
    if (starts) remember();
    moveCity(city, x, y);
  };
  const travel = (go: () => void) => (): void => {
    said.value = null;
    first.value = '';
    go();
  };

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if ((event.target as Element).closest('input, textarea, select, dialog')) return;
      const key = (event.ctrlKey || event.metaKey ? '^' : '') + event.key.toLowerCase();
      if (key === '^y' || (key === '^z' && event.shiftKey)) travel(redo)();
      else if (key === '^z') travel(undo)();
      else if ((key === 'delete' || key === 'backspace') && first.peek() !== '') remove();
      else if (key === 'escape') first.value = '';
      else return;
      event.preventDefault();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  const marked = useMemo(
    () => shown && { ...shown, marked: selected < 0 ? [] : [selected] },
    [shown, selected],
  );
  const steady =
    run.value !== null && edited.has(run.value.source) && layoutName.value === 'coordinates';
  const onBoard = (created: Board): void => {
    board.current = created;
  };
  return (
    <div class="workbench">
      <Theatre
        motto={t(shown ? 'edit.motto' : 'undrawable')}
        stage={marked ? { scene: marked, steady, pick, drag, holdsTouch: true, onBoard } : {}}
      />
      <div class="side">
        <section class="panel" aria-label={t('figures')}>
          <Figures />
          <Scale />
        </section>
        <section class="panel">
          <h2>{t('edit')}</h2>
          <ul class="hint tips">
            {(['pair', 'add', 'drag', 'remove'] as const).map((tip) => (
              <li key={tip}>{t(`edit.help.${tip}`)}</li>
            ))}
          </ul>
          <div class="row">
            <CityField label={t('edit.first')} name={first} onEnter={toggle} />
            <CityField label={t('edit.second')} name={second} onEnter={toggle} />
            <Button disabled={!shown} onClick={toggle}>
              {t('edit.toggle')}
            </Button>
          </div>
          <div class="row">
            <Button icon="plus" disabled={!shown} onClick={add}>
              {t('edit.add')}
            </Button>
            <Button icon="minus" disabled={selected < 0} onClick={remove}>
              {t('edit.remove')}
            </Button>
          </div>
          <div class="row">
            <Button icon="undo" disabled={!canUndo.value} onClick={travel(undo)}>
              {t('undo')}
            </Button>
            <Button icon="redo" disabled={!canRedo.value} onClick={travel(redo)}>
              {t('redo')}
            </Button>
          </div>
          <p class="announcement" aria-live="polite" data-testid="edit-status">
            {selected >= 0 ? t('edit.selected', { name: first.value }) : said.value?.()}
          </p>
        </section>
      </div>
    </div>
  );
}
