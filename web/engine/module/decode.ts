// From a file's bytes to the UTF-8 that the readers take.
import { InputError, message } from '../model/errors.ts';
import { requireFileSize } from '../model/formats.ts';
import type { Message } from '../model/types.ts';

export interface Decoded {
  utf8: Uint8Array;
  notices: Message[];
}

const SAMPLE_BYTES = 4096;
/** As an East Asian keyboard types it, but not within a name. */
const FULL_WIDTH_NUMBER = /(?<![^\s,;"])[０-９][０-９.．]*(?![^\s,;"])/g;
/** Left in text that was saved from a terminal. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these codes start with one
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
/** Bytes 0x80 to 0x9F. Some versions of Node decode them as Latin-1 whatever they are asked. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, at) => bytes[at] === byte);
}

function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (bytes[at] > 0x7f) return false;
  return true;
}

/** Without a mark, UTF-16 shows in the zero half of its digits, separators and line ends. */
function utf16Order(sample: Uint8Array): string | null {
  if (startsWith(sample, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(sample, 0xfe, 0xff)) return 'utf-16be';
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  const [few, many] = [Math.min(...zeros), Math.max(...zeros)];
  if (many < sample.length / 16 || few > many / 4) return null;
  return zeros[1] === many ? 'utf-16le' : 'utf-16be';
}

function declaredEncoding(sample: Uint8Array): string | undefined {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/i.exec(String.fromCharCode(...sample))?.[1];
}

/** Null if the bytes are not in that encoding, or it is unknown. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Keeps whatever is UTF-8: in a file edited on two systems, both spellings are one city. */
function decodeWindows1252(bytes: Uint8Array): string {
  const encoder = new TextEncoder();
  const upperHalf = Array.from({ length: 128 }, (_, index) =>
    encoder.encode(WINDOWS_1252[index] ?? String.fromCharCode(128 + index)),
  );
  const utf8 = new Uint8Array(bytes.reduce((size, byte) => size + (byte > 0x7f ? 3 : 1), 0));
  let size = 0;
  for (let at = 0; at < bytes.length; ) {
    const end = at + (bytes[at] > 0x7f ? sequenceLength(bytes, at) : 1);
    if (end === at) for (const byte of upperHalf[bytes[at++] - 128]) utf8[size++] = byte;
    while (at < end) utf8[size++] = bytes[at++];
  }
  return new TextDecoder().decode(utf8.subarray(0, size));
}

function requireText(sample: string): void {
  // The length of its preamble, the preamble, then the matrix as bits.
  if (/^\d+\n(c.*\n)*p (edge|col) .*\n(c.*\n)*\0/.test(sample)) {
    throw new InputError(message('this is binary DIMACS: convert it to text with bin2asc'));
  }
  const controls = sample.match(/[^\P{Cc}\t\n\v\f\r\x80-\x9f]/gu)?.length ?? 0;
  if (controls > 2 + sample.length / 32) {
    throw new InputError(
      message('this is not a text file; save a spreadsheet as .xlsx or CSV, and unpack an archive'),
    );
  }
}

/** macOS stores é as two characters; in NFC, both spellings of a name are one city. */
function fromText(text: string, notices: Message[] = []): Decoded {
  const bare = text.replace(COLOUR_CODE, '');
  requireText(bare.slice(0, SAMPLE_BYTES));
  const plain = bare
    .normalize('NFC')
    .replace(FULL_WIDTH_NUMBER, (digits) => digits.normalize('NFKC'));
  return { utf8: new TextEncoder().encode(plain), notices };
}

export function isGzip(file: Uint8Array | string): file is Uint8Array {
  return typeof file !== 'string' && startsWith(file, 0x1f, 0x8b);
}

export function isZip(file: Uint8Array | string): file is Uint8Array {
  return typeof file !== 'string' && startsWith(file, 0x50, 0x4b, 3, 4);
}

export function decode(bytes: Uint8Array | string): Decoded {
  requireFileSize(bytes.length);
  if (typeof bytes === 'string') return fromText(bytes);
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const order = utf16Order(sample);
  if (order) return fromText(new TextDecoder(order).decode(bytes));
  requireText(String.fromCharCode(...sample).replace(COLOUR_CODE, ''));
  if (!sample.includes(0x1b) && isAscii(bytes)) return { utf8: bytes, notices: [] };
  // A declaration often outlives a conversion to UTF-8, which other encodings hardly ever mimic.
  const text = decodeStrictly(bytes, 'utf-8');
  if (text !== null) return fromText(text);
  const declared = declaredEncoding(sample) ?? '';
  if (/^(windows-|cp)1252$|^iso-8859-1$|^latin-?1$/i.test(declared))
    return fromText(decodeWindows1252(bytes));
  const foreign = /^utf/i.test(declared) ? null : decodeStrictly(bytes, declared);
  if (foreign !== null) return fromText(foreign);
  return fromText(decodeWindows1252(bytes), [
    message(
      'the text is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8',
    ),
  ]);
}
