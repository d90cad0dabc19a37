// One launch of a package: which attempt it opens, and how that attempt is saved. A graded attempt
// is also copied to the browser, where it waits for as long as the learning system cannot be reached.
import { checksum } from '../../../engine/link/seal.ts';
import { MAX_DRAW, MAX_TASKS } from '../../../engine/link/work.ts';
import {
  type Activity,
  type Attempt,
  type Mode,
  merged,
  newAttempt,
} from '../../course/attempt.ts';
import { LESSON_SEED } from '../../course/lesson.ts';
import {
  nameOfActivity,
  namesItsSeed,
  readAttempt,
  type Store,
  writeAttempt,
} from '../../course/stored.ts';
import { type Api, Connection, SCORE, STATUS, WORK } from './connection.ts';
import { recordOf } from './record.ts';

export interface Package {
  activity: Activity;
  /** The `draw` of its link. */
  draw: number;
  /** The same for two packages only if they hold the same view. */
  id: string;
  address: string;
}

function modeOf(lessonMode: string, credit: string): Mode {
  if (lessonMode === 'review') return 'review';
  return lessonMode === 'browse' || credit === 'no-credit' ? 'preview' : 'graded';
}

/** It leaves room for the seeds of a set's repeated exercises. */
function drawSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] % (MAX_DRAW - MAX_TASKS);
}

/** Work in the first format names no seed, because this rule gave it. */
function impliedSeed({ activity, draw }: Package, student: string): number {
  if (activity.kind === 'lesson') return LESSON_SEED;
  return Number.parseInt(checksum(`${draw} ${student}`), 16);
}

export class Gradebook {
  /** The attempt as it was found, or a new one. */
  readonly opened: Attempt;
  /** Where the student had got to. */
  readonly place: string;
  /** Whether the browser has kept its copy of the work. */
  isKeptHere = false;
  private readonly connection: Connection;
  private readonly store: Store;
  private readonly address: string;
  private readonly student: string;
  /** In the store: an attempt that the learning system has not heard of, and the keys it lacks. */
  private readonly keys: { unregistered: string; undelivered: string };
  private isRegistered: boolean;
  private readonly floor: number;
  private readonly wasCompleted: boolean;

  /** Requires `api` to be initialised. */
  constructor(api: Api, store: Store, launched: Package) {
    this.store = store;
    this.address = launched.address;
    this.student = String(api.LMSGetValue('cmi.core.student_id'));
    const keyFor = (what: string): string => `${what} ${this.student} ${launched.id}`;
    this.keys = { unregistered: keyFor('unregistered'), undelivered: keyFor('undelivered') };
    const undelivered = store.read(this.keys.undelivered).split(' ').filter(Boolean);
    this.connection = new Connection(api, undelivered);
    const get = (key: string): string => this.connection.get(key);

    const mode = modeOf(get('core.lesson_mode'), get('core.credit'));
    const stored = mode === 'preview' ? '' : get(WORK);
    this.isRegistered = stored !== '';
    const text = stored || (mode === 'graded' ? store.read(this.keys.unregistered) : '');
    // The first format stored nothing of an attempt that had only been looked at.
    const wasLookedAt = mode !== 'preview' && get('core.entry') === 'resume';
    const isFirstFormat = text ? !namesItsSeed(text) : wasLookedAt;
    const seed = isFirstFormat ? impliedSeed(launched, this.student) : drawSeed();
    const found = readAttempt(text, newAttempt(launched.activity, seed, mode));
    const copy = (mode === 'graded' && this.copyOf(found)) || found;
    // Of two drafts the learning system's is the later, unless this browser failed to send its own.
    this.opened = undelivered.includes(WORK) ? merged(copy, found) : merged(found, copy);
    this.place = mode === 'preview' ? '' : get('core.lesson_location');
    this.floor = stored ? Math.round(Number(get(SCORE))) || 0 : 0;
    this.wasCompleted =
      /^(completed|passed|failed)$/.test(get(STATUS)) && !undelivered.includes(STATUS);
  }

  /** Copies the attempt to the browser. Gives it back with any work done meanwhile in another tab. */
  keep(attempt: Attempt): Attempt {
    if (attempt.mode !== 'graded' || attempt.activity.kind === 'view') return attempt;
    const whole = merged(attempt, this.copyOf(attempt) ?? attempt);
    const text = writeAttempt(whole);
    this.isKeptHere = this.store.write(this.keyOf(whole), text);
    if (!this.isRegistered) this.store.write(this.keys.unregistered, text);
    return whole;
  }

  /** Whether the learning system now has all that it should. */
  save(attempt: Attempt, place: string): boolean {
    if (attempt.mode !== 'graded') return true;
    if (!this.deliver(attempt, place)) return false;
    this.isRegistered = true;
    this.store.write(this.keys.unregistered, '');
    this.store.write(this.keys.undelivered, '');
    return true;
  }

  /**
   * Ends a graded launch that has lasted so long. A closing page cannot wait for an answer, and Moodle
   * then reports success blindly. So the browser goes on holding whatever it held.
   */
  finish(attempt: Attempt, place: string, seconds: number): void {
    this.deliver(attempt, place);
    const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    this.connection.finish(parts.map((part) => `${Math.floor(part)}`.padStart(2, '0')).join(':'));
  }

  private deliver(attempt: Attempt, place: string): boolean {
    const values = recordOf(attempt, this.address, this.floor);
    // A learning system may have turned it into "passed" or "failed".
    if (this.wasCompleted) delete values[STATUS];
    const resumable = { 'core.exit': 'suspend', 'core.lesson_location': place };
    if (this.connection.deliver({ ...values, ...resumable })) return true;
    this.store.write(this.keys.undelivered, [...this.connection.undelivered].join(' '));
    return false;
  }

  private keyOf({ activity, seed }: Attempt): string {
    return `graded ${this.student} ${nameOfActivity(activity)} ${seed}`;
  }

  private copyOf(attempt: Attempt): Attempt | null {
    const text = this.store.read(this.keyOf(attempt));
    return text ? readAttempt(text, attempt) : null;
  }
}
