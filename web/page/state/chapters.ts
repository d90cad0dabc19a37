// Works out the chapter that the view asks for, when that is not the run itself.
import { computed, effect } from '@preact/signals';
import { explainerOf } from '../../engine/workers/explainer.ts';
import { buildChapter } from '../picture/chapters/index.ts';
import type { Best } from '../picture/replay/chapter.ts';
import { showError } from './messages.ts';
import { best, optimum, seekOptimum } from './optimum.ts';
import { run } from './run.ts';
import { engine } from './runner.ts';
import { builtChapter, chapterName, replay } from './showing.ts';

/** The proof waits this long for the optimum, then starts from the best tour known. */
const PATIENCE_MS = 1500;

export function startChapters(): void {
  const isProof = computed(() => chapterName.value === 'proof');
  effect(() => (isProof.value ? seekOptimum() : undefined));
  effect(() => {
    const [name, shown] = [chapterName.value, replay.value];
    if (name === 'run' || !shown || !run.value?.finished) return;
    const { narrator } = run.value;
    const known = (isProof.value ? best.value : best.peek()) as Best;
    const controller = new AbortController();
    const { signal } = controller;
    const build = async (): Promise<void> => {
      try {
        const built = await buildChapter(name, narrator, shown, known, explainerOf(engine, signal));
        if (!signal.aborted) builtChapter.value = built;
      } catch (cause) {
        if (!signal.aborted) showError(cause);
      }
    };
    const waits = isProof.value && optimum.value === 'searching';
    const timer = setTimeout(build, waits ? PATIENCE_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}
