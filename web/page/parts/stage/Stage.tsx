// A picture that can be zoomed, panned and pointed at, with its legend.
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { PALETTES } from '../../picture/draw/palette.ts';
import { isOnScreen } from '../../picture/draw/placement.ts';
import { language, theme } from '../../state/appearance.ts';
import { Button } from '../ui/Button.tsx';
import { Board, type Showing } from './board.ts';
import { CityCard } from './CityCard.tsx';
import { attachGestures, type Gestures, type Handlers } from './gestures.ts';
import { Legend } from './Legend.tsx';

export interface StageProps extends Showing, Omit<Handlers, 'inspect'> {
  label: string;
  /** Pointing at a city shows no card, which would give away its cycle and its neighbours. */
  discreet?: boolean;
  /** Told of the board once it exists. */
  onBoard?: (board: Board) => void;
  /** More controls, before and after those that zoom. */
  tools?: ComponentChildren;
  children?: ComponentChildren;
}

const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

export function Stage(props: StageProps): JSX.Element {
  const { scene, layout, moved, arrangedAs, steady, label, holdsTouch } = props;
  const { instance } = scene.replay;
  const canvas = useRef<HTMLCanvasElement>(null);
  const parts = useSignal<{ board: Board; gestures: Gestures } | null>(null);
  const inspected = useSignal(-1);
  const latest = useRef(props);
  latest.current = props;
  const helpId = useId();

  const inspect = (city: number): void => {
    const board = parts.peek()?.board;
    if (!board || board.focus === city) return;
    inspected.value = board.focus = city;
    board.redraw();
  };

  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    const board = new Board(element);
    parts.value = {
      board,
      gestures: attachGestures(board, () => ({ ...latest.current, inspect })),
    };
    latest.current.onBoard?.(board);
    return () => board.dispose();
  }, []);

  const palette = PALETTES[theme.value];
  useLayoutEffect(() => {
    parts.peek()?.board.show({ scene, layout, moved, arrangedAs, steady }, palette);
    parts.peek()?.gestures.refresh();
  }, [scene, layout, moved, arrangedAs, steady, palette, language.value, holdsTouch]);

  useLayoutEffect(() => {
    inspect(-1);
    if (!steady) parts.peek()?.gestures.fit();
  }, [instance, layout]);

  const inspectNext = (by: number): void => {
    const city =
      inspected.value < 0 && by < 0
        ? instance.n - 1
        : (inspected.value + by + instance.n) % instance.n;
    inspect(city);
    const placement = parts.value?.board.placement.peek();
    if (!placement || isOnScreen(placement, city)) return;
    const [x, y] = placement.xy.subarray(2 * city);
    parts.value?.gestures.panBy(placement.width / 2 - x, placement.height / 2 - y);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const gestures = parts.value?.gestures;
    if (!gestures || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    if (event.shiftKey && key in PANS) gestures.panBy(...PANS[key]);
    else if (key === '+' || key === '=') gestures.zoomBy(ZOOM_STEP);
    else if (key === '-') gestures.zoomBy(1 / ZOOM_STEP);
    else if (key === '0') showAll();
    else if (key === 'n' || key === 'p') inspectNext(key === 'n' ? 1 : -1);
    else if (key === 'Escape' && inspected.value >= 0) inspect(-1);
    else if (key === 'Enter' && inspected.value >= 0) props.pick?.(inspected.value, 0, 0);
    else return;
    event.preventDefault();
  };

  const city = inspected.value < instance.n ? inspected.value : -1;
  const placement = city >= 0 ? parts.value?.board.placement.value : null;
  const showAll = (): void => {
    if (!parts.value) return;
    parts.value.board.follows = false;
    parts.value.gestures.fit();
  };
  const zoomBy = (factor: number) => () => parts.value?.gestures.zoomBy(factor);
  return (
    <div class="stage">
      <div class="stage-picture">
        <canvas
          ref={canvas}
          class="board"
          role="img"
          aria-label={label}
          aria-describedby={helpId}
          tabIndex={0}
          data-testid="picture"
          onKeyDown={onKeyDown}
          onBlur={() => inspect(-1)}
        />
        <p id={helpId} class="stage-keys">
          {t('stage.keys')}
        </p>
        <div aria-live="polite">
          {placement &&
            !props.discreet &&
            scene.panels.length === 0 &&
            2 * city < placement.xy.length && (
              <CityCard scene={scene} placement={placement} city={city} />
            )}
        </div>
        {parts.value?.board.arranging.value && <p class="arranging">{t('stage.arranging')}</p>}
      </div>
      <div class="stage-foot">
        <Legend items={parts.value?.board.legend.value ?? []} />
        <div class="stage-tools">
          {props.tools}
          <Button kind="quiet" icon="minus" label={t('zoom.out')} onClick={zoomBy(1 / ZOOM_STEP)} />
          <Button kind="quiet" icon="plus" label={t('zoom.in')} onClick={zoomBy(ZOOM_STEP)} />
          <Button kind="quiet" icon="fit" label={t('zoom.fit')} onClick={showAll} />
          {props.children}
        </div>
      </div>
    </div>
  );
}
