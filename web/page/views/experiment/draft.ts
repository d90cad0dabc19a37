import { useSignal } from '@preact/signals';
import type { Settings } from '../../../engine/study/link.ts';

/** Settings being edited. They reach the view, and so the link, only when they are run. */
export function useDraft(settings: Settings): { get(): Settings; set(next: Settings): void } {
  const edited = useSignal({ of: settings, draft: settings });
  return {
    get: () => (edited.value.of === settings ? edited.value.draft : settings),
    set: (draft) => {
      edited.value = { of: settings, draft };
    },
  };
}
