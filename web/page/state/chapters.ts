// Works out the chapter that the view asks for, when that is not the run itself.
import { computed, effect } from '@preact/signals';
import { explainerOf } from '../../engine/workers/explainer.ts';
import { tellChapter } from '../picture/chapters/index.ts';
import type { Best } from '../picture/story/chapter.ts';
import { showError } from './messages.ts';
import { best, optimum, seekOptimum } from './optimum.ts';
import { run } from './run.ts';
import { engine } from './runner.ts';
import { chapterName, story, toldChapter } from './showing.ts';

/** The proof waits this long for the optimum, then starts from the best tour known. */
const PATIENCE_MS = 1500;

export function startChapters(): void {
  const isProof = computed(() => chapterName.value === 'proof');
  effect(() => (isProof.value ? seekOptimum() : undefined));
  effect(() => {
    const [name, shown] = [chapterName.value, story.value];
    if (name === 'run' || !shown || !run.value?.finished) return;
    const known = (isProof.value ? best.value : best.peek()) as Best;
    const controller = new AbortController();
    const { signal } = controller;
    const tell = async (): Promise<void> => {
      try {
        const told = await tellChapter(name, shown, known, explainerOf(engine, signal));
        if (!signal.aborted) toldChapter.value = told;
      } catch (cause) {
        if (!signal.aborted) showError(cause);
      }
    };
    const waits = isProof.value && optimum.value === 'searching';
    const timer = setTimeout(tell, waits ? PATIENCE_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}
