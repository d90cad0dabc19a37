import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect } from 'preact/hooks';
import { storyOf } from '../../picture/algorithms/index.ts';
import type { Painter, Size } from '../../picture/draw/painter.ts';
import type { Palette } from '../../picture/draw/palette.ts';
import { paintFitted } from '../../picture/draw/scene.ts';
import { arrange, chooseLayout } from '../../picture/layout/arrange.ts';
import { type Scene, sceneAt } from '../../picture/story/scene.ts';
import { LAYOUTS } from '../../picture/story/telling.ts';
import { spawnEngine } from '../../state/engine.ts';
import { showError } from '../../state/messages.ts';
import { Drawing } from './Drawing.tsx';

const engine = spawnEngine();

async function sceneOf(link: string): Promise<Scene> {
  const { options } = await engine.call('recipe', [link]);
  const instance = await engine.call('generate', [link]);
  const story = await storyOf(instance, await engine.solve(instance, { ...options, trace: true }));
  const step = new URLSearchParams(link).get('step');
  return sceneAt(story, story.frameOf(step === null ? null : Number(step)));
}

/** The very picture that a link opens, solved on the spot. */
export function Thumbnail({ link }: { link: string }): JSX.Element {
  const scene = useSignal<Scene | null>(null);
  useEffect(() => {
    sceneOf(link).then((solved) => (scene.value = solved), showError);
  }, [link]);
  const shown = scene.value;
  const paint = useCallback(
    (painter: Painter, palette: Palette, size: Size) => {
      if (!shown) return;
      const { story, epoch } = shown;
      const asked = LAYOUTS.find((name) => name === new URLSearchParams(link).get('layout'));
      const layout = arrange(
        story,
        epoch,
        chooseLayout(story.instance, asked ?? null, 'coordinates'),
        Infinity,
      );
      if (layout) paintFitted(painter, palette, shown, layout, size, { top: 4, bottom: 4 });
    },
    [shown],
  );
  return <Drawing class="thumbnail" paint={paint} />;
}
