// Gets values to a SCORM 1.2 learning system, and knows whether they arrived.
//
// Moodle sends a value to its server only if it differs from the one that it last tried to send,
// even if that try failed. So a value of a failed commit is delivered by first committing a slightly
// different one, which is harmless if it should be the last to arrive.

export interface Api {
  LMSInitialize(empty: ''): string;
  LMSGetValue(key: string): string;
  LMSSetValue(key: string, value: string): string;
  LMSCommit(empty: ''): string;
  LMSFinish(empty: ''): string;
}

/** By their names in the data model, without `cmi.`, in the order in which to set them. */
export type Values = Record<string, string>;

export const SCORE = 'core.score.raw';
export const STATUS = 'core.lesson_status';
export const WORK = 'suspend_data';
/** A learning system may refuse any other value, such as the interactions, with no grade lost. */
const ESSENTIAL = [SCORE, STATUS, WORK];

/** For each field that takes only certain words, two of them: the first, unless it is the true one. */
const OTHER_WORDS: Record<string, [string, string]> = {
  lesson_status: ['incomplete', 'browsed'],
  exit: ['', 'suspend'],
  min: ['0.01', '0'],
  max: ['99.99', '100'],
  type: ['performance', 'fill-in'],
  result: ['unanticipated', 'neutral'],
};

/** One more than Moodle's gradebook keeps, and the most that some other systems accept. */
const FINE_DECIMALS = 6;
const COARSE_DECIMALS = 2;

export class Connection {
  /** The keys of the commits that failed, and that no later one has made good. */
  readonly undelivered: Set<string>;
  private readonly api: Api;
  private readonly lastTried = new Map<string, string>();
  private deliveredScore: number;

  /** `undelivered` outlives the page, since the learning system's own page may too. */
  constructor(api: Api, undelivered: string[]) {
    this.api = api;
    this.undelivered = new Set(undelivered);
    this.deliveredScore = Number(this.get(SCORE));
  }

  get(key: string): string {
    return String(this.api.LMSGetValue(`cmi.${key}`) ?? '');
  }

  /** Whether all of `values` have now arrived. */
  deliver(values: Values): boolean {
    // Moodle ticks an activity off when a score arrives, going by the status that it had before. So
    // the final score follows the status, in a commit of its own. All but a hair of it goes with the
    // status, because a completed attempt reopens for review only, and could not make good a loss.
    const isCompleting = values[STATUS] === 'completed' && this.isDue(STATUS, 'completed');
    if (isCompleting && SCORE in values) {
      if (!this.send({ ...values, [SCORE]: this.scoreNear(values[SCORE]) })) return false;
    }
    return this.send(values);
  }

  finish(sessionTime: string): void {
    this.set('core.session_time', sessionTime);
    this.api.LMSFinish('');
  }

  private isDue(key: string, value: string): boolean {
    return this.undelivered.has(key) || this.lastTried.get(key) !== value;
  }

  private send(values: Values): boolean {
    const due = Object.entries(values).filter(([key, value]) => this.isDue(key, value));
    const stuck = due.filter(
      ([key, value]) => this.undelivered.has(key) && (this.lastTried.get(key) ?? value) === value,
    );
    if (stuck.length > 0) this.commit(stuck.map(([key, value]) => [key, this.near(key, value)]));
    return due.length === 0 || this.commit(due);
  }

  private set(key: string, value: string): boolean {
    return String(this.api.LMSSetValue(`cmi.${key}`, value)) === 'true';
  }

  private commit(entries: [string, string][]): boolean {
    let hasArrived = false;
    try {
      const refused = entries.filter(([key, value]) => !this.set(key, value));
      hasArrived =
        String(this.api.LMSCommit('')) === 'true' &&
        !refused.some(([key]) => ESSENTIAL.includes(key));
    } catch {
      // Some systems throw when the network is down.
    }
    for (const [key, value] of entries) {
      this.lastTried.set(key, value);
      if (hasArrived) this.undelivered.delete(key);
      else this.undelivered.add(key);
      if (hasArrived && key === SCORE) this.deliveredScore = Number(value);
    }
    return hasArrived;
  }

  private near(key: string, value: string): string {
    if (key === SCORE) return this.scoreNear(value);
    const words = OTHER_WORDS[key.slice(key.lastIndexOf('.') + 1)];
    // Stored work and links read the same with an `&` at the end.
    return words?.find((word) => word !== value) ?? `${value}&`;
  }

  /** What the system takes for another score, and a gradebook for the same one. */
  private scoreNear(score: string): string {
    if (Number(score) <= this.deliveredScore) {
      // Even a hair less would be a fall. Moodle leaves no choice, since it reads scores as numbers.
      const respelled = score.includes('.') ? `${score}0` : `${score}.0`;
      if (this.set(SCORE, respelled) && this.get(SCORE) === respelled) return respelled;
    }
    const less = (decimals: number): string =>
      Math.abs(Number(score) - 10 ** -decimals).toFixed(decimals);
    return this.set(SCORE, less(FINE_DECIMALS)) ? less(FINE_DECIMALS) : less(COARSE_DECIMALS);
  }
}
