// The site shows the first screen as the build rendered it, until the live one can take its place.
import { effect } from '@preact/signals';
import { arrange } from '../picture/layout/arrange.ts';
import { busy } from '../state/run.ts';
import { layoutName, scene } from '../state/showing.ts';
import { view } from '../state/view.ts';

/** Requires the runner to have started. Resolves at once if there is no poster. */
export async function takeDownPoster(): Promise<void> {
  const poster = document.querySelector('.poster');
  if (!poster) return;
  await new Promise<void>((resolve) => {
    const stop = effect(() => {
      if (busy.value && view.value.welcome) return;
      resolve();
      queueMicrotask(() => stop());
    });
  });
  // Otherwise the canvas could be blank for a moment, while its cities are placed.
  const shown = view.peek().welcome && scene.peek();
  if (shown) arrange(shown.replay, shown.namedCover, layoutName.peek(), Infinity);
  poster.remove();
}
