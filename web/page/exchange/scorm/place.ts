// Where a student has got to, as SCORM's lesson_location holds it: the number of an exercise, of a
// part or of a step of the run, or else a chapter's name with its step, as in `proof 3`.
import type { Activity } from '../../course/attempt.ts';
import { CHAPTERS } from '../../picture/replay/chapter.ts';
import type { View } from '../../state/view.ts';

export function placeOf({ kind }: Activity, { task, part, chapter, step }: View): string {
  if (kind === 'set') return `${task}`;
  if (kind === 'lesson') return `${part}`;
  if (kind === 'tour') return '';
  return chapter === 'run' && step !== null ? `${step}` : `${chapter} ${step ?? ''}`.trim();
}

export function viewAt(activity: Activity, place: string): Partial<View> {
  const [, name, digits] = /^([a-z]*) ?(\d*)/.exec(place) ?? [];
  const number = digits ? Number(digits) : null;
  if (activity.kind === 'view') {
    const chapter = CHAPTERS.find((each) => each === (name || 'run'));
    return chapter && place ? { chapter, step: number } : {};
  }
  if (number === null) return {};
  if (activity.kind === 'set') return { task: number };
  return activity.kind === 'lesson' && activity.only === null ? { part: number } : {};
}
