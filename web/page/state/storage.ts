import type { Store } from '../course/stored.ts';

/** A sandboxed frame has no storage, and throws at the mention of it. A full one throws too. */
export const browserStore: Store = {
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
      return true;
    } catch {
      return false;
    }
  },
};
