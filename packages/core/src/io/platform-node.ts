// Reading a path and inflating, in Node. With platform-browser.ts it is the only code of core that knows where it runs.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** Deflate can't shrink data more than this many times, so a trailer that claims more is wrong. */
const GREATEST_RATIO = 1032;
const LARGEST_CHUNK = 1 << 28;

function plain(buffer: Uint8Array): Uint8Array {
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

/** Fewer bytes come back only at the end of the file. */
function readInto(bytes: Uint8Array, descriptor: number, offset: number, length: number): Uint8Array {
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, bytes, filled, length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

/** Undefined if the file is larger than `limit`. A file that fits is read into `room`. */
export function readPath(path: string, limit: number, room?: Uint8Array): Uint8Array | undefined | Promise<Uint8Array | undefined> {
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > limit) return undefined;
    const fits = room && stats.isFile() && stats.size > 0 && stats.size <= room.length;
    return fits ? readInto(room, descriptor, 0, stats.size) : plain(readFileSync(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

export function openPath(path: string): {
  size: number;
  read(offset: number, length: number): Uint8Array;
  close(): void;
} {
  const descriptor = openSync(path, 'r');
  const { size } = fstatSync(descriptor);
  return {
    size,
    read(offset, length) {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      return readInto(bytes, descriptor, offset, bytes.length);
    },
    close: () => closeSync(descriptor),
  };
}

/** Undefined if the content is larger than `limit`. */
export function gunzip(bytes: Uint8Array, limit: number): Uint8Array | undefined | Promise<Uint8Array | undefined> {
  // One chunk of the size in the trailer saves joining many. With several members it is only the last one's size.
  const stated = bytes.length < 18 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  const likely = Math.min(stated + 1, bytes.length * GREATEST_RATIO);
  const chunkSize = Math.max(1024, Math.min(Math.max(likely, bytes.length), LARGEST_CHUNK, limit));
  try {
    return plain(gunzipSync(bytes, { chunkSize, maxOutputLength: limit }));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}
