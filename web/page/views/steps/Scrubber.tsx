// Each phase gets room for its name however few its steps, so the track is not linear. The pointer
// works on the phases; a range input, unseen, serves the keyboard and screen readers.
import type { JSX } from 'preact';
import type { Key } from '../../i18n/catalogue.ts';
import { t } from '../../i18n/index.ts';
import type { Chapter } from '../../picture/replay/chapter.ts';
import { memo } from '../../picture/replay/memo.ts';
import { goTo } from '../../state/playback.ts';
import { slide } from '../../state/showing.ts';

interface Span {
  phase: Key;
  first: number;
  count: number;
}

const MAX_TICKS = 24;

const spansOf = memo(({ slides }: Chapter): Span[] => {
  const spans: Span[] = [];
  slides.forEach(({ phase }, first) => {
    if (spans.at(-1)?.phase !== phase) spans.push({ phase, first, count: 0 });
    spans[spans.length - 1].count++;
  });
  return spans;
});

function slideUnder(track: Element, spans: Span[], x: number): number {
  const boxes = Array.from(track.children, (child) => child.getBoundingClientRect());
  const index = Math.max(
    0,
    boxes.findLastIndex(({ left }) => left <= x),
  );
  const { first, count } = spans[index];
  const part = (x - boxes[index].left) / boxes[index].width;
  return first + Math.max(0, Math.min(count - 1, Math.floor(part * count)));
}

/** The same in every language: `normalise` for the key `match.normalisePhase`. */
function nameOfPhase(key: Key): string {
  return key.replace(/^.*\.|Phase$/g, '');
}

export function Scrubber({ chapter }: { chapter: Chapter }): JSX.Element {
  const spans = spansOf(chapter);
  const last = chapter.slides.length - 1;
  const at = slide.value;
  const scrub = (event: PointerEvent): void => {
    const track = event.currentTarget as Element;
    if (event.type === 'pointerdown') track.setPointerCapture(event.pointerId);
    if (track.hasPointerCapture(event.pointerId)) goTo(slideUnder(track, spans, event.clientX));
  };
  return (
    <div class="scrubber">
      <input
        type="range"
        min={0}
        max={last}
        value={at}
        aria-label={t('player.step')}
        aria-valuetext={`${t('player.position', { step: at, last })}, ${t(chapter.slides[at].title)}`}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
      />
      <div class="phases" aria-hidden="true" onPointerDown={scrub} onPointerMove={scrub}>
        {spans.map(({ phase, first, count }) => (
          <div
            key={first}
            class={at >= first && at < first + count ? 'phase current' : 'phase'}
            data-phase={nameOfPhase(phase)}
            style={{
              '--weight': Math.min(4, Math.sqrt(count)),
              '--done': Math.max(0, Math.min(1, (at - first + 1) / count)),
              '--ticks': count <= MAX_TICKS ? count : 1,
            }}
          >
            <div class="phase-bar" />
            <span>{t(phase)}</span>
          </div>
        ))}
      </div>
    </div>
  );
}
