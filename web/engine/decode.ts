/** A file's bytes as UTF-8, which is what the readers take. */
export function toUtf8(file: Uint8Array | string): Uint8Array {
  return new TextEncoder().encode(typeof file === 'string' ? file : new TextDecoder().decode(file));
}
