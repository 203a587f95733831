// Drives assembly/kernel.ts: shows it the file a window at a time, and passes on the rows that it could read.
import { decodeText, loadKernel, type KernelMemory, type StructureBuilder } from '@tangere/core';
import { FIELDS, elementOf, type AtomSiteRows } from './atom-site-rows.js';
import type { Tokenizer } from './tokenizer.js';

/** Filled in by the build. */
declare const KERNEL_BASE64: string;

interface Kernel extends Record<'WINDOW' | 'COLUMNS' | 'ROWS' | 'WORDS' | 'position' | 'wordCount', { value: number }> {
  readonly memory: KernelMemory;
  forgetWords(): void;
  scanRows(from: number, length: number, columnCount: number): number;
  skipValueLines(from: number, length: number): number;
}

// These four are the kernel's.
const WINDOW_BYTES = 1 << 17;
const MOST_ROWS = 256;
const MOST_WORDS = 1024;
const ROW_WIDTH = FIELDS.length + 1;

const LF = 10;
/** A new window is loaded when less than this is left of the old. */
const LOOKAHEAD = 4096;

/** Where a row has each of `FIELDS`, and last whether those from `Model` on are filled in. */
// prettier-ignore
const At = {
  X: 0, Name: 4, Symbol: 6, Model: 7, LabelNumber: 8, Number: 9, Charge: 10, Occupancy: 11,
  LabelResidue: 12, AuthResidue: 13, LabelChain: 14, AuthChain: 15, InsertionCode: 16, AltLoc: 17, Entity: 18, Changed: 19,
} as const;

/** What a word has been looked up as. */
const Use = { Name: 0, Element: 1, Residue: 2, Chain: 3, Segment: 4, InsertionCode: 5, AltLoc: 6, count: 8 } as const;

export class Scanner {
  readonly #kernel: Kernel;
  readonly #window: Uint8Array;
  readonly #columns: Int32Array;
  readonly #integers: Int32Array;
  readonly #floats: Float32Array;
  readonly #wordBytes: Uint8Array;
  /** For each word and use: its code in the current model, plus 1. */
  readonly #codes = new Int32Array(Use.count * (MOST_WORDS + FIELDS.length));
  #words = [''];
  #builder: StructureBuilder | undefined;
  /** The file that the window shows, and which part of it. */
  #bytes: Uint8Array | undefined;
  #start = 0;
  #length = 0;

  private constructor(kernel: Kernel) {
    const { buffer } = kernel.memory;
    this.#kernel = kernel;
    this.#window = new Uint8Array(buffer, kernel.WINDOW.value, WINDOW_BYTES + 1);
    this.#columns = new Int32Array(buffer, kernel.COLUMNS.value, FIELDS.length);
    this.#integers = new Int32Array(buffer, kernel.ROWS.value, ROW_WIDTH * MOST_ROWS);
    this.#floats = new Float32Array(buffer, kernel.ROWS.value, ROW_WIDTH * MOST_ROWS);
    this.#wordBytes = new Uint8Array(buffer, kernel.WORDS.value);
  }

  /** Undefined where there is no WebAssembly. */
  static create(): Scanner | undefined {
    const kernel = loadKernel<Kernel>(KERNEL_BASE64);
    return kernel && new Scanner(kernel);
  }

  /** Lets go of a file that has been read. */
  release(): void {
    this.#bytes = this.#builder = undefined;
    this.#forgetWords();
  }

  #forgetWords(): void {
    this.#forgetCodes();
    this.#kernel.forgetWords();
    this.#words = [''];
  }

  #forgetCodes(): void {
    this.#codes.fill(0, 0, Use.count * this.#kernel.wordCount.value);
  }

  /** Returns the position's place in the window. */
  #show(bytes: Uint8Array, position: number): number {
    const end = this.#start + this.#length;
    if (bytes !== this.#bytes || position < this.#start || (position + LOOKAHEAD > end && end < bytes.length)) {
      this.#bytes = bytes;
      this.#start = position;
      this.#length = Math.min(WINDOW_BYTES, bytes.length - position);
      this.#window.set(bytes.subarray(position, position + this.#length));
      this.#window[this.#length] = LF;
    }
    return position - this.#start;
  }

  /** From a line's start, the position after the lines that can hold only values. It may stop short. */
  skipValueLines(bytes: Uint8Array, position: number): number {
    const from = this.#show(bytes, position);
    return this.#start + this.#kernel.skipValueLines(from, this.#length);
  }

  #word(id: number): string {
    while (this.#words.length <= id) {
      const start = 8 * this.#words.length;
      let end = start;
      while (end < start + 8 && this.#wordBytes[end] !== 0) end++;
      this.#words.push(decodeText(this.#wordBytes, start, end));
    }
    return this.#words[id];
  }

  #code(id: number, use: number): number {
    return (this.#codes[Use.count * id + use] || this.#lookUp(id, use)) - 1;
  }

  #lookUp(id: number, use: number): number {
    const { names, residueNames, chains, segments, insertionCodes, altLocs } = this.#builder!;
    const pool = [names, undefined, residueNames, chains, segments, insertionCodes, altLocs][use];
    return (this.#codes[Use.count * id + use] = 1 + (pool ? pool.code(this.#word(id)) : elementOf(this.#word(id))));
  }

  #enter(rows: AtomSiteRows, at: number, rowStart: number, rowLength: number): void {
    const row = this.#integers;
    const builder = rows.enterModel(row[at + At.Model], rowStart, rowLength);
    if (builder !== this.#builder) this.#forgetCodes();
    this.#builder = builder;
    rows.enterResidue(
      this.#code(row[at + At.AuthResidue] || row[at + At.LabelResidue], Use.Residue),
      row[at + At.Number],
      row[at + At.LabelNumber],
      this.#code(row[at + At.InsertionCode], Use.InsertionCode),
      this.#code(row[at + At.AuthChain] || row[at + At.LabelChain], Use.Chain),
      this.#code(row[at + At.LabelChain] || row[at + At.AuthChain], Use.Segment),
      this.#code(row[at + At.AltLoc], Use.AltLoc),
      this.#word(row[at + At.Entity]),
    );
  }

  #passOn(rows: AtomSiteRows, count: number, start: number, rowLength: number): void {
    const row = this.#integers;
    const numbers = this.#floats;
    // The first row of a scan always has every field.
    for (let at = 0, full = 0; at < ROW_WIDTH * count; at += ROW_WIDTH) {
      if (row[at + At.Changed] !== 0) this.#enter(rows, (full = at), start, rowLength);
      const name = this.#code(row[at + At.Name], Use.Name);
      const element = this.#code(row[at + At.Symbol], Use.Element);
      this.#builder!.pushFrom(name, element, row[full + At.Charge], numbers, at + At.X, full + At.Occupancy);
    }
  }

  /** Reads rows up to the first that isn't plain, or the loop's end, and moves the tokenizer past them. */
  readRows(tokens: Tokenizer, rows: AtomSiteRows): void {
    const kernel = this.#kernel;
    this.#columns.set(rows.columnOfField);
    for (;;) {
      if (kernel.wordCount.value >= MOST_WORDS) this.#forgetWords();
      const start = tokens.position;
      const count = kernel.scanRows(this.#show(tokens.bytes, start), this.#length, rows.columnCount);
      if (count === 0) return;
      tokens.position = this.#start + kernel.position.value;
      this.#passOn(rows, count, start, (tokens.position - start) / count);
    }
  }
}
