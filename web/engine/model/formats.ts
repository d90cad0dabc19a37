// The names and limits of docs/formats.md, for callers that do not hold the module.
import { INPUT_FORMATS, INSTANCE_FORMATS, MAX_FILE_BYTES, TOUR_FORMATS } from '#tables';
import { fillPattern, InputError, message } from './errors.ts';
import type { Message } from './types.ts';

export { INPUT_FORMATS, INSTANCE_FORMATS, TOUR_FORMATS };

export type InputFormat = (typeof INPUT_FORMATS)[number];
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];
export type TourFormat = (typeof TOUR_FORMATS)[number];

/** To be called before the file is in memory. */
export function requireFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(message('the file is past the limit of 256 MB'));
}

export type Remedy = 'threshold' | 'format' | 'score';

const INVITATIONS: [Remedy, string][] = [
  ['threshold', 'give a threshold'],
  ['format', 'choose the format'],
  ['score', 'then score it'],
];

/** What a reader's message invites the user to do, so that the page or the CLI can offer it. */
export function remediesFor({ pattern }: Message): Remedy[] {
  return INVITATIONS.filter(([, words]) => pattern.includes(words)).map(([remedy]) => remedy);
}

/** The readings that a message asks the user to choose among. */
export function formatsOfferedBy({ pattern, args }: Message): InputFormat[] {
  const [cause, choice = ''] = pattern.split('choose the format');
  const named = fillPattern(choice, args);
  return INPUT_FORMATS.filter(
    (format) =>
      named.includes(`“${format}”`) ||
      (format === 'points' && choice !== '' && cause.includes('be points')),
  );
}

/** Whether a threshold is all that the file lacks. */
export function lacksThreshold({ pattern }: Message): boolean {
  return pattern.endsWith('up to which a distance counts as 1');
}
