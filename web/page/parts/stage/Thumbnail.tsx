import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect } from 'preact/hooks';
import type { Engine } from '../../../engine/workers/client.ts';
import { type ResolvedLink, resolveLink } from '../../picture/algorithms/from-link.ts';
import type { Painter, Size } from '../../picture/draw/painter.ts';
import type { Palette } from '../../picture/draw/palette.ts';
import { paintFitted } from '../../picture/draw/scene.ts';
import { layoutFor } from '../../picture/layout/arrange.ts';
import { arrangeAtOnce } from '../../picture/layout/at-once.ts';
import { sceneOf } from '../../picture/replay/chapter.ts';
import { showError } from '../../state/messages.ts';
import { Drawing } from './Drawing.tsx';

/** The very picture that a link opens, solved on the spot. */
export function Thumbnail({ engine, link }: { engine: Engine; link: string }): JSX.Element {
  const resolved = useSignal<ResolvedLink | null>(null);
  useEffect(() => {
    resolveLink(engine, link).then((solved) => (resolved.value = solved), showError);
  }, [link]);
  const shown = resolved.value;
  const paint = useCallback(
    (painter: Painter, palette: Palette, size: Size) => {
      if (!shown) return;
      const scene = sceneOf(shown.chapter, shown.slide);
      const layout = arrangeAtOnce(scene, layoutFor(shown.chapter, shown.layout));
      paintFitted(painter, palette, scene, layout, size, { top: 4, bottom: 4 });
    },
    [shown],
  );
  return <Drawing class="thumbnail" paint={paint} />;
}
