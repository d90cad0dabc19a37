// Studies and hunts, as the worker offers them.
import type { Runtime } from './runtime.ts';

export type StudyApi = Record<never, never>;

export function studyApi(_runtime: Runtime): StudyApi {
  return {};
}
