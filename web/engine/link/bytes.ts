// The numbers and text inside a payload. docs/links.md gives the format, which never changes.
import { InputError, message } from '../model/errors.ts';

const MAX_DECIMALS = 9;
const RAW_DOUBLES = MAX_DECIMALS + 1;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
/** Differences of such numbers, doubled for their sign, fit in a whole number's 7 bytes. */
const MAX_SCALED = 2 ** 46;
const MAX_WHOLE_BYTES = 7;

export function damaged(): InputError {
  return new InputError(message('the data in this link is cut off or damaged: ask for it again'));
}

export class Writer {
  private buffer = new Uint8Array(256);
  private length = 0;

  /** Seven bits a byte, lowest first; the high bit says that more follow. */
  whole(value: number): void {
    this.reserve(MAX_WHOLE_BYTES);
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) {
      this.buffer[this.length++] = (rest % 128) + 128;
    }
    this.buffer[this.length++] = rest;
  }

  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Each as its difference from the one `stride` places before it. */
  integers(values: ArrayLike<number>, stride = 1): void {
    this.whole(values.length);
    for (let i = 0; i < values.length; i++) {
      const change = values[i] - (i < stride ? 0 : values[i - stride]);
      this.whole(change < 0 ? -2 * change - 1 : 2 * change);
    }
  }

  /** x, y pairs, exactly: as short decimals where all are such, else as doubles. */
  points(values: Float64Array): void {
    const decimals = POWERS_OF_TEN.findIndex((scale) =>
      values.every((value) => {
        const scaled = Math.round(value * scale);
        return Math.abs(scaled) < MAX_SCALED && scaled / scale === value;
      }),
    );
    this.whole(decimals < 0 ? RAW_DOUBLES : decimals);
    if (decimals >= 0) {
      const scaled = values.map((value) => Math.round(value * POWERS_OF_TEN[decimals]));
      this.integers(scaled, 2);
      return;
    }
    const doubles = new DataView(new ArrayBuffer(8 * values.length));
    for (const [i, value] of values.entries()) doubles.setFloat64(8 * i, value, true);
    this.whole(values.length);
    this.raw(new Uint8Array(doubles.buffer));
  }

  json(value: unknown): void {
    const bytes = new TextEncoder().encode(JSON.stringify(value));
    this.whole(bytes.length);
    this.raw(bytes);
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}

/** Reads what a Writer wrote. No count is believed beyond the bytes that are left. */
export class Reader {
  private readonly buffer: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.buffer = bytes;
  }

  get left(): number {
    return this.buffer.length - this.at;
  }

  whole(): number {
    let value = 0;
    for (let i = 0, weight = 1; i < MAX_WHOLE_BYTES && this.left > 0; i++, weight *= 128) {
      const byte = this.buffer[this.at++];
      value += (byte % 128) * weight;
      if (byte < 128) return value;
    }
    throw damaged();
  }

  raw(count: number): Uint8Array {
    if (count > this.left) throw damaged();
    this.at += count;
    return this.buffer.subarray(this.at - count, this.at);
  }

  integers(maxCount: number, stride = 1): Float64Array {
    const values = new Float64Array(this.count(maxCount));
    for (let i = 0; i < values.length; i++) {
      const code = this.whole();
      values[i] = (i < stride ? 0 : values[i - stride]) + (code % 2 ? -(code + 1) / 2 : code / 2);
    }
    return values;
  }

  points(pairs: number): Float64Array {
    const decimals = this.whole();
    const values =
      decimals === RAW_DOUBLES
        ? this.doubles(2 * pairs)
        : this.integers(2 * pairs, 2).map((value) => value / POWERS_OF_TEN[decimals]);
    if (values.length !== 2 * pairs || !values.every(Number.isFinite)) throw damaged();
    return values;
  }

  json(): unknown {
    try {
      return JSON.parse(new TextDecoder().decode(this.raw(this.whole())));
    } catch {
      throw damaged();
    }
  }

  private doubles(maxCount: number): Float64Array {
    const bytes = this.raw(8 * this.count(maxCount));
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return new Float64Array(bytes.length / 8).map((_, i) => view.getFloat64(8 * i, true));
  }

  private count(max: number): number {
    const count = this.whole();
    if (count > Math.min(max, this.left)) throw damaged();
    return count;
  }
}
