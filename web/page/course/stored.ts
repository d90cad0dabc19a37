// An attempt as text, for the browser's storage and SCORM's suspend_data. See docs/grades.md.
import { readSet, readWork, writeSet, writeWork } from '../../engine/link/work.ts';
import { type Activity, type Attempt, newAttempt, type TourProgress } from './attempt.ts';

const VERSION = '2';
/** SCORM 1.2 allows 4,096 characters, and exchange/scorm/connection.ts may add one. */
export const MAX_STORED_LENGTH = 4095;
const MAX_TRIES = 999;
/** The longest that a mistake may be, each tried in turn until the whole fits. */
const MISTAKE_LENGTHS = [255, 128, 96, 64, 32, 16, 0];

/** With an ellipsis where it was cut. */
export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  return length > 0 ? `${text.slice(0, length - 1)}…` : '';
}

function spell({ activity, seed, work, tour }: Attempt, mistakeLength: number): string {
  const fields = {
    v: VERSION,
    set: activity.kind === 'set' ? writeSet(activity.set) : '',
    seed: `${seed}`,
    work: writeWork(work),
    tries: work
      .map(({ tries }) => Math.min(tries, MAX_TRIES) || '')
      .join('.')
      .replace(/\.+$/, ''),
    best: tour.best ? `${tour.best.cost}.${tour.best.percent}` : '',
    path: tour.path.map((city) => city.toString(36)).join('.'),
  };
  const mistakes = work.map(({ mistake }, i) => [`m${i}`, shortened(mistake, mistakeLength)]);
  const given = [...Object.entries(fields), ...mistakes].filter(([, value]) => value !== '');
  return new URLSearchParams(given).toString().replaceAll('%2C', ',');
}

/** Answers and marks always fit. To make room, mistakes are cut short, and a huge path is left out. */
export function writeAttempt(attempt: Attempt): string {
  for (const length of MISTAKE_LENGTHS) {
    const text = spell(attempt, length);
    if (text.length <= MAX_STORED_LENGTH) return text;
  }
  return spell({ ...attempt, tour: { ...attempt.tour, path: [] } }, 0);
}

function numbersIn(text: string | null, base = 10): number[] {
  return text ? text.split('.').map((item) => Number.parseInt(item, base) || 0) : [];
}

function tourIn(fields: URLSearchParams): TourProgress {
  const [cost, percent] = numbersIn(fields.get('best'));
  const best = percent === undefined ? null : { cost, percent };
  return { path: numbersIn(fields.get('path'), 36), best };
}

/** An attempt that is under way keeps its set, even if the package has since been given another. */
function activityIn(fields: URLSearchParams, assigned: Activity): Activity {
  const set = fields.get('set');
  if (assigned.kind !== 'set' || !set || !fields.has('work')) return assigned;
  try {
    return { kind: 'set', set: readSet(set) };
  } catch {
    return assigned;
  }
}

/** False of nothing at all, and of the first format, which is a link's `work` alone. */
export function namesItsSeed(text: string): boolean {
  return text.startsWith(`v=${VERSION}&`);
}

/** `blank` supplies whatever the text does not say. What cannot be read counts as untouched. */
export function readAttempt(text: string, blank: Attempt): Attempt {
  const fields = new URLSearchParams(namesItsSeed(text) ? text : { work: text });
  const [seed = blank.seed] = numbersIn(fields.get('seed'));
  const attempt = newAttempt(activityIn(fields, blank.activity), seed, blank.mode);
  const tries = numbersIn(fields.get('tries'));
  const work = readWork(fields.get('work') ?? '', attempt.work.length).map((each, i) => ({
    ...each,
    tries: tries[i] ?? 0,
    mistake: fields.get(`m${i}`) ?? '',
    isMarked: each.state === 'solved',
  }));
  return { ...attempt, work, tour: tourIn(fields) };
}

/** What tells one activity's work from another's in a store. */
export function nameOfActivity(activity: Activity): string {
  return activity.kind === 'set' ? writeSet(activity.set) : activity.kind;
}

export interface Store {
  /** Empty if there is nothing. */
  read(key: string): string;
  /** Empty text removes the key. False if it could not be kept. */
  write(key: string, text: string): boolean;
}
