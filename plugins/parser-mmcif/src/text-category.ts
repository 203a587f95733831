// A category of a text file. Values stay in the file's bytes until they are asked for.
import { decodeText } from '@tangere/core';
import type { Category } from '@tangere/pdbx';
import type { Tokenizer } from './tokenizer.js';

export class TextCategory implements Category {
  readonly columns: string[];
  readonly #tokens: Tokenizer;
  /** The start and end of each value, row by row. */
  #spans: Uint32Array | undefined;
  #length = 0;

  constructor(tokens: Tokenizer, columns: string[] = []) {
    this.#tokens = tokens;
    this.columns = columns;
  }

  add(start: number, end: number): void {
    const spans = this.#spans && this.#length < this.#spans.length ? this.#spans : this.#grow();
    spans[this.#length++] = start;
    spans[this.#length++] = end;
  }

  #grow(): Uint32Array {
    const capacity = Math.max(512, 4 * this.#length);
    const larger = this.#tokens.context.memory?.uint32(capacity) ?? new Uint32Array(capacity);
    if (this.#spans) larger.set(this.#spans);
    return (this.#spans = larger);
  }

  /** Where the last value starts. */
  get lastStart(): number | undefined {
    return this.#spans?.[this.#length - 2];
  }

  get rowCount(): number {
    return this.#length / 2 / this.columns.length;
  }

  text(column: string, row: number): string {
    const position = this.columns.indexOf(column);
    const at = 2 * (row * this.columns.length + position);
    return position < 0 || at >= this.#length
      ? ''
      : decodeText(this.#tokens.bytes, this.#spans![at], this.#spans![at + 1]);
  }
}
