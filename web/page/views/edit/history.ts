// Undo and redo. They outlive the tab, and a change of instance can be undone like any edit.
import { batch, computed, effect, signal } from '@preact/signals';
import { type Source, updateView, type View, view, viewField } from '../../state/view.ts';

type Memory = Pick<View, 'source' | 'moved' | 'layout' | 'options'>;

const MAX_REMEMBERED = 200;

const past = signal<Memory[]>([]);
const future = signal<Memory[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

function present(): Memory {
  const { source, moved, layout, options } = view.peek();
  return { source, moved, layout, options };
}

/** To be called just before a change. */
export function remember(memory: Memory = present()): void {
  past.value = [...past.peek().slice(-MAX_REMEMBERED), memory];
  future.value = [];
}

/** The sources that editing made, and the last one that it put on show. */
export const edited = new WeakSet<Source>();
let own: Memory | null = null;

export function showEdited(memory: Memory): void {
  own = memory;
  updateView({ ...memory, step: null, loop: null });
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.peek().at(-1);
  if (!target) return;
  batch(() => {
    to.value = [...to.peek(), present()];
    from.value = from.peek().slice(0, -1);
    showEdited(target);
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

// Choosing another instance must not lose the edited one.
const source = viewField('source');
effect(() => {
  if (source.value === own?.source) return;
  if (own && edited.has(own.source)) remember(own);
  own = null;
  // Back has brought it again, so there is no change left to undo.
  const last = past.peek().at(-1);
  if (last?.source !== source.value || !edited.has(last.source)) return;
  past.value = past.peek().slice(0, -1);
  own = last;
});
