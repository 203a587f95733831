// Inflates a batch's gzip files into one buffer, with assembly/kernel.ts. It leaves to zlib whatever is large or odd.
import { crc32 } from 'node:zlib';
import { loadKernel, type KernelMemory } from '@tangere/core';

/** Filled in by the build. */
declare const KERNEL_BASE64: string;

interface Kernel {
  readonly memory: KernelMemory;
  readonly HEAP: { value: number };
  readonly REMAINDER: { value: number };
  shrink(content: number, size: number): number;
  inflate(from: number, to: number, output: number, size: number): number;
}

/** The kernel may write one longest copy, and a little more, past the end. */
const SPARE = 512;

/** zlib inverts the value that it is given to go on from. */
const EMPTY_REGISTER = 0xffffffff;

// RFC 1952
const HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
const HAS_NAME = 8;

function uint32At(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

export class Inflater {
  readonly #kernel: Kernel;
  readonly #heap: number;
  readonly #remainder: number;
  readonly #bytes: Uint8Array;

  private constructor(kernel: Kernel) {
    this.#kernel = kernel;
    this.#heap = kernel.HEAP.value;
    this.#remainder = kernel.REMAINDER.value;
    this.#bytes = new Uint8Array(kernel.memory.buffer);
  }

  /** Undefined where there is no WebAssembly. */
  static create(): Inflater | undefined {
    const kernel = loadKernel<Kernel>(KERNEL_BASE64);
    return kernel && new Inflater(kernel);
  }

  /** The content, which is good until the next call. Undefined unless it is one sound member of at most `limit` bytes. */
  inflate(gzip: Uint8Array, limit: number): Uint8Array | undefined {
    const trailer = gzip.length - TRAILER_BYTES;
    const isUsual = gzip[0] === 0x1f && gzip[1] === 0x8b && gzip[2] === 8 && (gzip[3] & ~HAS_NAME) === 0;
    const start = gzip[3] === HAS_NAME ? gzip.indexOf(0, HEADER_BYTES) + 1 : HEADER_BYTES;
    const size = uint32At(gzip, trailer + 4);
    const heap = this.#heap;
    const output = heap + gzip.length;
    const fits = size <= limit && output + size + SPARE <= this.#bytes.length;
    if (!isUsual || start === 0 || start >= trailer || !fits) return undefined;

    try {
      this.#bytes.set(gzip, heap);
      if (!this.#kernel.inflate(heap + start, heap + trailer, output, size)) return undefined;
    } catch {
      // A damaged stream may lead the kernel past the end of its memory.
      return undefined;
    }
    return this.#crcOf(output, size) === uint32At(gzip, trailer)
      ? this.#bytes.subarray(output, output + size)
      : undefined;
  }

  #crcOf(start: number, size: number): number {
    const length = this.#kernel.shrink(start, size);
    if (length === 0) return crc32(this.#bytes.subarray(start, start + size));
    return crc32(this.#bytes.subarray(this.#remainder, this.#remainder + length), EMPTY_REGISTER);
  }
}
