// Text that is spelt once and then copied into many rows.
import { ByteBuffer } from '@tangere/core';

/** Copying goes by whole words, so a buffer needs this many bytes to spare at its end. */
export const SPARE = 8;

/** Numbered pieces of text. Number 0 is empty, so that it can stand for a piece that isn't made yet. */
export class Pieces {
  readonly #text: ByteBuffer;
  /** Piece `p` runs from `bounds[p]` up to `bounds[p + 1]`. */
  readonly #bounds = [0, 0];
  /** No piece has more bytes than this. */
  longest = 0;

  constructor(capacity: number) {
    this.#text = new ByteBuffer(capacity);
  }

  get count(): number {
    return this.#bounds.length - 1;
  }

  add(piece: string): number {
    const text = this.#text;
    const start = text.length;
    text.text(piece);
    text.reserve(SPARE);
    this.longest = Math.max(this.longest, text.length - start);
    return this.#bounds.push(text.length) - 2;
  }

  /** Keeps only the first `count`. */
  truncate(count: number): void {
    this.#bounds.length = count + 1;
    this.#text.length = this.#bounds[count];
  }

  /**
   * Writes a piece at `at`, where there must be room, and returns where it ends. A double carries eight bytes
   * unchanged unless they are a NaN, and no UTF-8 text is one.
   */
  copy(piece: number, to: DataView, at: number): number {
    const from = this.#text.view;
    const start = this.#bounds[piece];
    const length = this.#bounds[piece + 1] - start;
    to.setFloat64(at, from.getFloat64(start, true), true);
    for (let done = 8; done < length; done += 8) to.setFloat64(at + done, from.getFloat64(start + done, true), true);
    return at + length;
  }
}
