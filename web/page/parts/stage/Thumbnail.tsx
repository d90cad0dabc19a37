import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect } from 'preact/hooks';
import { type Told, tellLink } from '../../picture/algorithms/told.ts';
import type { Painter, Size } from '../../picture/draw/painter.ts';
import type { Palette } from '../../picture/draw/palette.ts';
import { paintFitted } from '../../picture/draw/scene.ts';
import { arrange, layoutFor } from '../../picture/layout/arrange.ts';
import { sceneOf } from '../../picture/story/chapter.ts';
import { spawnEngine } from '../../state/engine.ts';
import { showError } from '../../state/messages.ts';
import { Drawing } from './Drawing.tsx';

const engine = spawnEngine();

/** The very picture that a link opens, solved on the spot. */
export function Thumbnail({ link }: { link: string }): JSX.Element {
  const told = useSignal<Told | null>(null);
  useEffect(() => {
    tellLink(engine, link).then((solved) => (told.value = solved), showError);
  }, [link]);
  const shown = told.value;
  const paint = useCallback(
    (painter: Painter, palette: Palette, size: Size) => {
      if (!shown) return;
      const scene = sceneOf(shown.chapter, shown.frame);
      const layout = arrange(
        scene.story,
        scene.epoch,
        layoutFor(shown.chapter, shown.layout),
        Infinity,
      );
      if (layout) paintFitted(painter, palette, scene, layout, size, { top: 4, bottom: 4 });
    },
    [shown],
  );
  return <Drawing class="thumbnail" paint={paint} />;
}
