// Stands for `highs` in the site, so that a visit that needs no proof fetches none of it.
import type { Highs, InitOptions } from 'highs';
import { InputError, message } from '../model/errors.ts';

export default async function loadHighs(options: InitOptions): Promise<Highs> {
  const module = await import('highs').catch(() => {
    throw new InputError(message('could not download the solver: check the connection'));
  });
  return module.default(options);
}
