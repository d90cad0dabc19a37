// The names and limits of docs/formats.md, for callers that do not hold the module.
import { INPUT_FORMATS, INSTANCE_FORMATS, MAX_FILE_BYTES, TOUR_FORMATS } from '#tables';
import { InputError, message } from './errors.ts';
import type { Message } from './types.ts';

export { INPUT_FORMATS, INSTANCE_FORMATS, TOUR_FORMATS };

export type InputFormat = (typeof INPUT_FORMATS)[number];
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];
export type TourFormat = (typeof TOUR_FORMATS)[number];

/** To be called before the file is in memory. */
export function requireFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(message('the file is past the limit of 256 MB'));
}

/** The formats that a message asks the user to choose among, in the order of the page's menu. */
export function formatsOfferedBy({ formats = [] }: Message): InputFormat[] {
  return INPUT_FORMATS.filter((format) => formats.includes(format));
}
