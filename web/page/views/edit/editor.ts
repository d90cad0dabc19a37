// What the Edit view does, by pointer or by the cities' names.
import { signal } from '@preact/signals';
import { t } from '../../i18n/index.ts';
import type { Board } from '../../parts/stage/board.ts';
import { moveCity } from '../../parts/stage/Theatre.tsx';
import { requireCity } from '../../parts/ui/CityField.tsx';
import { boundsOf } from '../../picture/layout/layout.ts';
import { flipped } from '../../picture/layout/plain.ts';
import { cityName, findCity, graphOf, shortName } from '../../picture/replay/graph.ts';
import { showError } from '../../state/messages.ts';
import { type Source, view } from '../../state/view.ts';
import { addCity, type Placed, placed, removeCity, togglePair } from './changes.ts';
import { edited, remember, showEdited } from './history.ts';

const SPOTS = 9;

/** Short enough for a link. */
function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/** Of a grid of places within the picture, the one farthest from every city. */
function emptySpot({ coordinates }: Placed): [number, number] {
  const { left, top, right, bottom } = boundsOf(coordinates);
  const [width, height] = [right - left || 1, bottom - top || 1];
  let best = { x: left, y: top, room: -1 };
  for (let cell = 0; cell < SPOTS * SPOTS; cell++) {
    const x = left + (width * ((cell % SPOTS) + 0.5)) / SPOTS;
    const y = top + (height * (Math.floor(cell / SPOTS) + 0.5)) / SPOTS;
    let room = Infinity;
    for (let i = 0; i < coordinates.length; i += 2) {
      room = Math.min(room, Math.hypot(coordinates[i] - x, coordinates[i + 1] - y));
    }
    if (room > best.room) best = { x, y, room };
  }
  return [rounded(best.x), rounded(best.y)];
}

export class Editor {
  board: Board | null = null;
  /** The names in the two fields. The first is the selected city's. */
  readonly first = signal('');
  readonly second = signal('');
  readonly report = signal<(() => string) | null>(null);
  /** Two cities may share a name, so a click is remembered by its number. */
  private clicked = -1;

  selected(instance = this.board?.instance): number {
    const { clicked } = this;
    const name = this.first.value;
    if (!instance || name === '') return -1;
    const stillThere = clicked >= 0 && clicked < instance.n && cityName(instance, clicked) === name;
    return stillThere ? clicked : findCity(instance, name);
  }

  deselect(): void {
    this.clicked = -1;
    this.first.value = this.second.value = '';
  }

  pick(city: number, x: number, y: number): void {
    const selected = this.selected();
    if (selected < 0 && city < 0) {
      const [across, down] = this.upright(x, y);
      this.add([across, 0 - down]);
    } else if (selected < 0 && this.board?.instance) {
      this.clicked = city;
      this.first.value = cityName(this.board.instance, city);
    } else if (city < 0 || city === selected) {
      this.deselect();
    } else {
      this.toggle(city);
    }
  }

  drag(city: number, x: number, y: number, starts: boolean): void {
    if (starts) remember();
    moveCity(city, x, y);
  }

  /** The selected city's distance to `other`, or to the city named second. */
  toggle(other?: number): void {
    this.edit((instance) => {
      const u = this.requireSelected(instance);
      const v = u < 0 ? u : (other ?? requireCity(instance, this.second.value));
      if (v >= 0 && u === v) showError(() => t('edit.same'));
      if (v < 0 || u === v) return null;
      const distance = 3 - graphOf(instance).distance(u, v);
      const values = { u: shortName(instance, u), v: shortName(instance, v), distance };
      this.report.value = () => t('edit.toggled', values);
      return togglePair(instance, u, v);
    });
  }

  add(spot?: [number, number]): void {
    this.edit((instance) => {
      const grown = addCity(instance, ...(spot ?? emptySpot(instance)));
      this.report.value = () => t('edit.added', { name: cityName(grown, instance.n) });
      return grown;
    });
  }

  remove(): void {
    this.edit((instance) => {
      const city = this.requireSelected(instance);
      if (city >= 0 && instance.n <= 3) showError(() => t('edit.fewest'));
      if (city < 0 || instance.n <= 3) return null;
      this.report.value = () => t('edit.removed', { name: shortName(instance, city) });
      return removeCity(instance, city);
    });
  }

  /** The fewest cities that an instance may have, far apart. */
  blank(): void {
    this.report.value = () => t('edit.blanked');
    this.edit(() => ({
      n: 3,
      edges: new Int32Array(),
      coordinates: Float64Array.of(0, 0, 16, 0, 8, 9),
    }));
  }

  /** `go` is undo or redo. */
  travel(go: () => void): void {
    this.report.value = null;
    this.deselect();
    go();
  }

  private requireSelected(instance: Placed): number {
    const city = this.selected(instance);
    return city >= 0 ? city : requireCity(instance, this.first.value);
  }

  /** A point of the layout as it lies on the screen. */
  private upright(x: number, y: number): [number, number] {
    return this.board?.camera?.turned ? [rounded(-y), rounded(x)] : [rounded(x), rounded(y)];
  }

  /** The instance to change, with its cities where they are drawn. */
  private subject(): Placed | null {
    const { source } = view.peek();
    const { instance, layout } = this.board ?? {};
    // Edits may come faster than runs.
    const newer = source.kind === 'own' && edited.has(source) ? source.instance : null;
    if (newer?.coordinates && newer !== instance) return placed(newer, newer.coordinates);
    if (!instance || !layout) return null;
    const xy = layout.xy.slice();
    for (let i = 0; i < xy.length; i += 2) xy.set(this.upright(xy[i], xy[i + 1]), i);
    // A generated instance is named by its recipe, which an edit makes untrue.
    return placed(source.kind === 'own' ? instance : { ...instance, name: undefined }, flipped(xy));
  }

  private edit(change: (instance: Placed) => Placed | null): void {
    const subject = this.subject();
    const instance = subject && change(subject);
    if (!instance) return;
    const source: Source = { kind: 'own', instance };
    const { options } = view.peek();
    const cover = options.cover === 'planted' ? null : options.cover;
    edited.add(source);
    remember();
    showEdited({ source, moved: [], layout: 'coordinates', options: { ...options, cover } });
    this.deselect();
  }
}
