// gzip and zip. fflate unpacks them but checks nothing, and one changed bit can give another graph.
// See on-demand.ts before importing anything.
import { Gunzip, unzipSync } from 'fflate';

/** Told how much is unpacked so far. It refuses too much with an InputError. */
type SizeCheck = (bytes: number) => void;

function isRefusal(error: unknown): boolean {
  return error instanceof Error && error.name === 'InputError';
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A piece at a time, so that a small file cannot unpack far past the limit. Null if damaged. */
export function gunzip(packed: Uint8Array, requireFileSize: SizeCheck): Uint8Array | null {
  const PIECE = 1 << 15;
  const view = viewOf(packed);
  const pieces: Uint8Array[] = [];
  let size = 0;
  let member = { crc: 0, size: 0 };
  const memberEndsAt = (end: number): boolean =>
    end >= 8 &&
    end <= packed.length &&
    view.getUint32(end - 8, true) === member.crc &&
    view.getUint32(end - 4, true) === member.size;
  const stream = new Gunzip((piece) => {
    size += piece.length;
    requireFileSize(size);
    member = { crc: crc32(piece, member.crc), size: member.size + piece.length };
    pieces.push(piece);
  });
  stream.onmember = (start) => {
    if (!memberEndsAt(start)) throw new Error('wrong checksum or length');
    member = { crc: 0, size: 0 };
  };
  // Tapes pad a file with zeros, and the trailer itself ends with up to nine.
  let used = packed.length;
  while (packed[used - 1] === 0) used--;
  const fed = packed.subarray(0, used + 3);
  try {
    for (let at = 0; at < fed.length; at += PIECE) stream.push(fed.subarray(at, at + PIECE));
  } catch (error) {
    if (isRefusal(error) || error instanceof RangeError) throw error;
    return null;
  }
  if (!Array.from({ length: 10 }, (_, zeros) => used + zeros).some(memberEndsAt)) return null;
  const bytes = new Uint8Array(size);
  for (const piece of pieces.reverse()) {
    size -= piece.length;
    bytes.set(piece, size);
  }
  return bytes;
}

/** The checksums that the directory at the end of a zip file lists. */
function zipChecksums(packed: Uint8Array): Set<number> {
  const view = viewOf(packed);
  const checksums = new Set<number>();
  for (
    let at = packed.indexOf(0x50);
    at >= 0 && at + 20 <= packed.length;
    at = packed.indexOf(0x50, at + 1)
  ) {
    if (view.getUint32(at, true) === 0x02014b50) checksums.add(view.getUint32(at + 16, true));
  }
  return checksums;
}

/** The files whose names match, or null if the archive is damaged. */
export function unzip(
  packed: Uint8Array,
  wanted: RegExp,
  requireFileSize: SizeCheck,
): Record<string, Uint8Array> | null {
  let size = 0;
  try {
    const files = unzipSync(packed, {
      filter: ({ name, originalSize }) => {
        if (!wanted.test(name)) return false;
        size += originalSize;
        requireFileSize(size);
        return true;
      },
    });
    const checksums = zipChecksums(packed);
    return Object.values(files).every((file) => checksums.has(crc32(file))) ? files : null;
  } catch (error) {
    if (isRefusal(error)) throw error;
    return null;
  }
}
