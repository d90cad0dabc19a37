// The main picture, with what is said and done under it.
import type { ComponentChildren, JSX } from 'preact';
import { useCallback, useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { paintOverview } from '../../picture/draw/overview.ts';
import type { Painter, Size } from '../../picture/draw/painter.ts';
import type { Palette } from '../../picture/draw/palette.ts';
import { isConfined } from '../../state/course.ts';
import { showError } from '../../state/messages.ts';
import { layoutName, moved, overview, scene } from '../../state/showing.ts';
import { updateView, view } from '../../state/view.ts';
import { Button } from '../ui/Button.tsx';
import { Drawing } from './Drawing.tsx';
import { LayoutSwitch } from './LayoutSwitch.tsx';
import { Stage, type StageProps } from './Stage.tsx';
import { Vacancy } from './Vacancy.tsx';

export function moveCity(city: number, x: number, y: number): void {
  const move = { city, x: Number(x.toPrecision(5)), y: Number(y.toPrecision(5)) };
  const others = view.peek().moved.filter((other) => other.city !== city);
  updateView({ layout: layoutName.peek(), moved: [...others, move] });
}

interface TheatreProps {
  /** One sentence over the picture. */
  motto?: string;
  stage?: Partial<StageProps>;
  children?: ComponentChildren;
}

/** The lecturer's title and caption, or a gallery card's. */
function Heading(): JSX.Element | null {
  const { example, ...own } = view.value;
  const card = example
    ? { title: t(`gallery.${example}`), caption: t(`gallery.${example}.note`) }
    : null;
  const { title, caption } = card && !own.title && !own.caption ? card : own;
  if (!title && !caption) return null;
  return (
    <div class="theatre-heading" data-testid="heading">
      {title && <h2>{title}</h2>} <p>{caption}</p>
    </div>
  );
}

function Overview(): JSX.Element {
  const summary = overview.value;
  const paint = useCallback(
    (painter: Painter, palette: Palette, size: Size) => {
      if (summary) paintOverview(painter, palette, summary, size);
    },
    [summary],
  );
  return (
    <div class="stage" data-testid="overview">
      {summary ? (
        <Drawing
          class="board"
          label={t('overview.tour', { count: summary.twoEdges.length })}
          paint={paint}
        />
      ) : (
        <Vacancy />
      )}
    </div>
  );
}

export function Theatre({ motto, stage, children }: TheatreProps): JSX.Element {
  const element = useRef<HTMLElement>(null);
  const toggleFullScreen = (): void => {
    // A presentation has its player and its panels outside the theatre.
    const filling = view.peek().present ? document.documentElement : element.current;
    (document.fullscreenElement ? document.exitFullscreen() : filling?.requestFullscreen())?.catch(
      showError,
    );
  };
  // The style sheet gives a narrow page's theatre the rest of the first screen.
  useLayoutEffect(() => {
    const theatre = element.current as HTMLElement;
    const measure = (): void => {
      const top = theatre.getBoundingClientRect().top + scrollY;
      if (!document.fullscreenElement) theatre.style.setProperty('--above', `${top}px`);
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(document.body);
    measure();
    return () => observer.disconnect();
  }, []);
  const shown = scene.value;
  return (
    <section ref={element} class="theatre" aria-label={t('stage')}>
      <Heading />
      {motto && (
        <div class="theatre-head">
          <p class="motto">{motto}</p>
        </div>
      )}
      {shown ? (
        <Stage
          scene={shown}
          layout={layoutName.value}
          moved={moved.value}
          label={t('stage.label', { n: shown.replay.report.n, edges: shown.replay.report.edges })}
          drag={moveCity}
          tools={!isConfined.value && <LayoutSwitch />}
          {...stage}
        >
          {document.fullscreenEnabled && (
            <Button kind="quiet" icon="expand" label={t('stage.full')} onClick={toggleFullScreen} />
          )}
        </Stage>
      ) : (
        <Overview />
      )}
      {children}
    </section>
  );
}
