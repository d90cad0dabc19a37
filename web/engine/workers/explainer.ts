import type { ExplainApi } from '../module/explain.ts';
import type { Engine } from './client.ts';

/** An engine's explanations, as plain functions. */
export function explainerOf(engine: Engine, signal?: AbortSignal): ExplainApi {
  return {
    explainCover: (...args) => engine.call('explainCover', args, { signal }),
    explainBound: (...args) => engine.call('explainBound', args, { signal }),
    explainLp: (...args) => engine.call('explainLp', args, { signal }),
  };
}
