// Drives assembly/kernel.ts: shows it the file a window at a time, and passes on the rows that it could read.
import { decodeText, loadKernel, type KernelMemory, type StructureBuilder } from '@tangere/core';
import { FIELDS, elementOf, type AtomSiteRows } from './atom-site-rows.js';
import type { Tokenizer } from './tokenizer.js';

/** Filled in by the build. */
declare const KERNEL_BASE64: string;

type Address = 'WINDOW' | 'COLUMNS' | 'POSITIONS' | 'B_FACTORS' | 'NAMES' | 'SYMBOLS' | 'RUNS' | 'WORDS';

interface Kernel extends Record<Address | 'position' | 'runCount' | 'wordCount', { value: number }> {
  readonly memory: KernelMemory;
  forgetWords(): void;
  scanRows(from: number, length: number, columnCount: number): number;
  skipTagLines(from: number, length: number): number;
  skipValueLines(from: number, length: number): number;
  skipItemLines(from: number, length: number, prefixLength: number): number;
}

// These five are the kernel's.
const WINDOW_BYTES = 1 << 16;
const MOST_ROWS = 1024;
const MOST_WORDS = 1024;
const RUN_WIDTH = 16;
const NO_NUMBER = 1 << 31;

const LF = 10;
/** A new window is loaded when less than this is left of the old. */
const LOOKAHEAD = 4096;

/** Where a run has each of its fields, and its first row. */
// prettier-ignore
const At = {
  Model: 0, LabelNumber: 1, Number: 2, Charge: 3, Occupancy: 4, LabelResidue: 5, AuthResidue: 6,
  LabelChain: 7, AuthChain: 8, InsertionCode: 9, AltLoc: 10, Entity: 11, FirstRow: 12,
} as const;

/** What a word has been looked up as. */
const Use = { Name: 0, Element: 1, Residue: 2, Chain: 3, Segment: 4, InsertionCode: 5, AltLoc: 6, count: 8 } as const;

export class Scanner {
  readonly #kernel: Kernel;
  readonly #window: Uint8Array;
  readonly #columns: Int32Array;
  readonly #positions: Float32Array;
  readonly #bFactors: Float32Array;
  readonly #names: Uint32Array;
  readonly #symbols: Uint32Array;
  readonly #runs: Int32Array;
  readonly #runFloats: Float32Array;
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
    this.#positions = new Float32Array(buffer, kernel.POSITIONS.value, 3 * MOST_ROWS);
    this.#bFactors = new Float32Array(buffer, kernel.B_FACTORS.value, MOST_ROWS);
    this.#names = new Uint32Array(buffer, kernel.NAMES.value, MOST_ROWS);
    this.#symbols = new Uint32Array(buffer, kernel.SYMBOLS.value, MOST_ROWS);
    this.#runs = new Int32Array(buffer, kernel.RUNS.value, RUN_WIDTH * (MOST_ROWS + 1));
    this.#runFloats = new Float32Array(buffer, kernel.RUNS.value, RUN_WIDTH * MOST_ROWS);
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
  }

  #forgetCodes(): void {
    this.#codes.fill(0, 0, Use.count * this.#kernel.wordCount.value);
  }

  #forgetWords(): void {
    this.#forgetCodes();
    this.#kernel.forgetWords();
    this.#words = [''];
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

  /** From a tag, the start of the last of the lines that hold only a tag. Like the next two, it may stop short. */
  skipTagLines(bytes: Uint8Array, position: number): number {
    const from = this.#show(bytes, position);
    return this.#start + this.#kernel.skipTagLines(from, this.#length);
  }

  /** From the end of a value, the position after the lines that hold only values. */
  skipValueLines(bytes: Uint8Array, position: number): number {
    const from = this.#show(bytes, position);
    return this.#start + this.#kernel.skipValueLines(from, this.#length);
  }

  /** From a tag, the position after the lines that are whole items of its category. */
  skipItemLines(bytes: Uint8Array, tag: number, prefixLength: number): number {
    const from = this.#show(bytes, tag);
    return this.#start + this.#kernel.skipItemLines(from, this.#length, prefixLength);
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

  /** Replaces the ids of names and symbols with the builder's codes and with elements. */
  #translate(count: number): void {
    const names = this.#names;
    const symbols = this.#symbols;
    const codes = this.#codes;
    for (let row = 0; row < count; row++) {
      const name = names[row];
      const symbol = symbols[row];
      names[row] = (codes[Use.count * name + Use.Name] || this.#lookUp(name, Use.Name)) - 1;
      symbols[row] = (codes[Use.count * symbol + Use.Element] || this.#lookUp(symbol, Use.Element)) - 1;
    }
  }

  #passOnRuns(rows: AtomSiteRows, builder: StructureBuilder, runCount: number): void {
    const run = this.#runs;
    for (let at = 0; at < RUN_WIDTH * runCount; at += RUN_WIDTH) {
      rows.enterResidue(
        this.#code(run[at + At.AuthResidue] || run[at + At.LabelResidue], Use.Residue),
        run[at + (run[at + At.Number] === NO_NUMBER ? At.LabelNumber : At.Number)],
        run[at + At.LabelNumber],
        this.#code(run[at + At.InsertionCode], Use.InsertionCode),
        this.#code(run[at + At.AuthChain] || run[at + At.LabelChain], Use.Chain),
        this.#code(run[at + At.LabelChain] || run[at + At.AuthChain], Use.Segment),
        this.#code(run[at + At.AltLoc], Use.AltLoc),
        this.#word(run[at + At.Entity]),
      );
      const length = run[at + RUN_WIDTH + At.FirstRow] - run[at + At.FirstRow];
      builder.pushRun(length, this.#runFloats[at + At.Occupancy], run[at + At.Charge]);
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
      const builder = rows.enterModel(this.#runs[At.Model], start, (tokens.position - start) / count);
      if (builder !== this.#builder) this.#forgetCodes();
      this.#builder = builder;
      this.#translate(count);
      this.#passOnRuns(rows, builder, kernel.runCount.value);
      builder.completeRuns(
        this.#names.subarray(0, count),
        this.#symbols.subarray(0, count),
        this.#positions.subarray(0, 3 * count),
        this.#bFactors.subarray(0, count),
      );
    }
  }
}
