// The keys that presenting adds to the player's. A clicker sends some of them, and no others.
import type { Signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { playing, stepBy } from '../../state/playback.ts';

interface Controls {
  blank: Signal<boolean>;
  revealed: Signal<boolean>;
  leave: () => void;
}

function isShortcut({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

export function usePresenterKeys({ blank, revealed, leave }: Controls): void {
  useEffect(() => {
    const blankOut = (): void => {
      playing.value = false;
      blank.value = true;
    };
    const actions: Record<string, () => void> = {
      arrowup: () => stepBy(-1),
      arrowdown: () => stepBy(1),
      b: blankOut,
      '.': blankOut,
      r: () => (revealed.value = !revealed.value),
      escape: leave,
    };
    const act = (event: KeyboardEvent): void => {
      const action = actions[event.key.toLowerCase()];
      const isArrow = event.key.startsWith('Arrow');
      if (!action || event.defaultPrevented || isShortcut(event)) return;
      if (isArrow ? (event.target as Element).closest('select') : event.repeat) return;
      event.preventDefault();
      action();
    };
    // Any key brings back the very step that was blanked, and does nothing else.
    const unblank = (event: KeyboardEvent): void => {
      // A French keyboard needs Shift for a full stop, which would then blank again.
      if (!blank.value || isShortcut(event) || event.key === 'Shift') return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) blank.value = false;
    };
    document.addEventListener('keydown', act);
    addEventListener('keydown', unblank, true);
    return () => {
      document.removeEventListener('keydown', act);
      removeEventListener('keydown', unblank, true);
    };
  }, []);
}
