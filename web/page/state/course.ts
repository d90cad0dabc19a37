// What the lesson and the exercises keep between visits, and what they tell a host or a gradebook.
import { signal } from '@preact/signals';
import { type SetItem, type Work, writeSet } from '../../engine/link/work.ts';

export interface Score {
  score: number;
  out_of: number;
  /** Every part or exercise is solved, or its answer seen. */
  isComplete: boolean;
}

/** Of the lesson or the set on show. */
export const score = signal<Score | null>(null);

export function scoreOf(works: Work[]): Score {
  return {
    score: works.filter(({ state }) => state === 'solved').length,
    out_of: works.length,
    isComplete: works.every(({ state }) => state !== 'open'),
  };
}

export interface Store {
  read(key: string): string;
  write(key: string, text: string): void;
}

/** Sandboxed frames have no storage, and then only the link keeps the work. */
const inBrowser: Store = {
  read(key) {
    try {
      return localStorage.getItem(`tsp12 ${key}`) ?? '';
    } catch {
      return '';
    }
  },
  write(key, text) {
    try {
      if (text) localStorage.setItem(`tsp12 ${key}`, text);
      else localStorage.removeItem(`tsp12 ${key}`);
    } catch {
      // As for reading.
    }
  },
};

/** A learning system's store, once one has taken charge of the work and the seeds. */
export const gradebook = signal<Store | null>(null);

export function store(): Store {
  return gradebook.peek() ?? inBrowser;
}

export const LESSON_KEY = 'lesson';

export function setKey(set: SetItem[], draw: number): string {
  return `${writeSet(set)} ${draw}`;
}
