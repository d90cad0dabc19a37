// For still pictures, which cannot ask again. Importing this loads the code of every layout.
import type { LayoutName } from '../replay/layouts.ts';
import type { Scene } from '../replay/scene.ts';
import { arrange, provideSearches } from './arrange.ts';
import { forceLayout } from './force.ts';
import type { Layout } from './layout.ts';
import { ringsLayout } from './rings.ts';

export function arrangeAtOnce({ replay, namedCover, basis }: Scene, name: LayoutName): Layout {
  provideSearches({ forceLayout, ringsLayout });
  return arrange(replay, namedCover, name, Infinity, basis) as Layout;
}
