// Collects a model's atoms into columns. Every parser fills one.
import { TangereError } from '../errors.js';
import type { Limits } from '../limits.js';
import { OWN_MEMORY, type Memory } from '../memory.js';
import { StringPool } from './string-pool.js';
import type { StatedBond, StructureData } from './structure-data.js';

export interface AtomFields {
  readonly name: string;
  /** The atomic number. */
  readonly element: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly residueName: string;
  readonly residueNumber: number;
  readonly chain?: string;
  readonly segment?: string;
  readonly insertionCode?: string;
  readonly altLoc?: string;
  readonly formalCharge?: number;
  readonly occupancy?: number;
  readonly bFactor?: number;
  readonly nonPolymer?: boolean;
}

type Column = Float32Array | Int32Array | Uint32Array | Uint16Array | Uint8Array | Int8Array;

function resized<T extends Column>(column: T, length: number): T {
  const larger = new (column.constructor as new (length: number) => T)(length);
  larger.set(column);
  return larger;
}

function filled<T extends Column>(column: T, values: readonly number[]): T {
  column.set(values);
  return column;
}

/** Beyond this many Å a 32-bit float no longer holds a position to a bond's length. */
const FARTHEST = 1e7;

/**
 * `add` takes an atom's fields. A parser in a hurry instead calls `enterResidue` whenever a residue's fields may have
 * changed, then `push`, with codes from the string pools.
 */
export class StructureBuilder {
  readonly names = new StringPool();
  readonly altLocs = new StringPool();
  readonly residueNames = new StringPool();
  readonly insertionCodes = new StringPool();
  readonly chains = new StringPool();
  readonly segments = new StringPool();
  readonly statedBonds: StatedBond[] = [];
  count = 0;

  readonly #source: string;
  readonly #memory: Memory;
  readonly #limit: number;
  #positions: Float32Array;
  #names: Uint32Array;
  #elements: Uint8Array;
  #altLocs: Uint16Array;
  #residueNames: Uint32Array;
  #residueIndices: Int32Array;
  #formalCharges: Int8Array;
  #occupancies: Float32Array;
  #bFactors: Float32Array;
  readonly #scratch = new Float32Array(5);
  #residueName = 0;
  #altLoc = 0;
  readonly #starts: number[] = [];
  readonly #numbers: number[] = [];
  readonly #insertionCodes: number[] = [];
  readonly #chains: number[] = [];
  readonly #segments: number[] = [];
  readonly #nonPolymer: number[] = [];

  /**
   * `expectedAtoms` only saves growing; take it from the file's size, never from a header's claim. `earlierModels` is
   * how many the file has had before this one.
   */
  constructor(
    { source, limits, memory = OWN_MEMORY }: { source: string; limits: Pick<Limits, 'atoms'> & Partial<Limits>; memory?: Memory },
    expectedAtoms = 256,
    earlierModels = 0,
  ) {
    this.#source = source;
    this.#memory = memory;
    if (earlierModels >= (limits.models ?? Infinity))
      this.#refuse(`more than ${limits.models} models; raise limits.models to read it`);
    this.#limit = limits.atoms;
    const capacity = Math.max(1, Math.min(Math.ceil(expectedAtoms), limits.atoms));
    this.#positions = memory.float32(3 * capacity);
    this.#names = memory.uint32(capacity);
    this.#elements = memory.uint8(capacity);
    this.#altLocs = memory.uint16(capacity);
    this.#residueNames = memory.uint32(capacity);
    this.#residueIndices = memory.int32(capacity);
    this.#formalCharges = memory.int8(capacity);
    this.#occupancies = memory.float32(capacity);
    this.#bFactors = memory.float32(capacity);
  }

  get residueCount(): number {
    return this.#starts.length;
  }

  /** Returns the atom's index. */
  add(atom: AtomFields): number {
    this.enterResidue(
      this.residueNames.code(atom.residueName),
      atom.residueNumber,
      this.insertionCodes.code(atom.insertionCode ?? ''),
      this.chains.code(atom.chain ?? ''),
      this.segments.code(atom.segment ?? atom.chain ?? ''),
      this.altLocs.code(atom.altLoc ?? ''),
      atom.nonPolymer ?? false,
      false,
    );
    const { element, x, y, z, occupancy = 1, bFactor = 0, formalCharge = 0 } = atom;
    return this.push(this.names.code(atom.name), element, x, y, z, occupancy, bFactor, formalCharge);
  }

  /**
   * Says where the next atoms belong. A residue starts when these differ from the last atom's, or if `forceNew`.
   * Among alternate locations a new name alone doesn't start one: that is micro-heterogeneity.
   */
  enterResidue(
    name: number,
    number: number,
    insertionCode: number,
    chain: number,
    segment: number,
    altLoc: number,
    nonPolymer: boolean,
    forceNew: boolean,
  ): void {
    const last = this.#starts.length - 1;
    const continues =
      !forceNew &&
      last >= 0 &&
      this.#numbers[last] === number &&
      this.#insertionCodes[last] === insertionCode &&
      this.#chains[last] === chain &&
      this.#segments[last] === segment &&
      (name === this.#residueName || altLoc !== 0 || name === this.#residueNames[this.#starts[last]]);
    if (altLoc > 0xffff) this.#refuse('more than 65,535 different alternate locations');
    this.#residueName = name;
    this.#altLoc = altLoc;
    if (continues) return;
    this.#starts.push(this.count);
    this.#numbers.push(number);
    this.#insertionCodes.push(insertionCode);
    this.#chains.push(chain);
    this.#segments.push(segment);
    this.#nonPolymer.push(nonPolymer ? 1 : 0);
  }

  push(
    name: number,
    element: number,
    x: number,
    y: number,
    z: number,
    occupancy: number,
    bFactor: number,
    charge: number,
  ): number {
    const numbers = this.#scratch;
    numbers[0] = x;
    numbers[1] = y;
    numbers[2] = z;
    numbers[3] = bFactor;
    numbers[4] = occupancy;
    return this.pushFrom(name, element, charge, numbers, 0, 4);
  }

  /** As `push`, with x, y, z and the B-factor read from `numbers[at]` on, so that no number is boxed for the call. */
  pushFrom(
    name: number,
    element: number,
    charge: number,
    numbers: Float32Array,
    at: number,
    occupancyAt: number,
  ): number {
    const atom = this.count;
    if (atom === this.#elements.length) this.#grow();
    const positions = this.#positions;
    const x = (positions[3 * atom] = numbers[at]);
    const y = (positions[3 * atom + 1] = numbers[at + 1]);
    const z = (positions[3 * atom + 2] = numbers[at + 2]);
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < FARTHEST)) this.#refusePosition(atom);
    this.#names[atom] = name;
    this.#elements[atom] = element;
    this.#altLocs[atom] = this.#altLoc;
    this.#residueNames[atom] = this.#residueName;
    this.#residueIndices[atom] = this.#starts.length - 1;
    this.#formalCharges[atom] = charge;
    this.#occupancies[atom] = numbers[occupancyAt];
    this.#bFactors[atom] = numbers[at + 3];
    this.count = atom + 1;
    return atom;
  }

  #refusePosition(atom: number): never {
    const position = Array.from(this.#positions.subarray(3 * atom, 3 * atom + 3), (value) =>
      Number(value.toPrecision(7)),
    );
    this.#refuse(`atom ${atom + 1} has the coordinates ${position.join(', ')}, which are not a usable position`);
  }

  #refuse(reason: string): never {
    throw new TangereError('input', reason, { source: this.#source });
  }

  #grow(): void {
    if (this.count >= this.#limit) this.#refuse(`more than ${this.#limit} atoms; raise limits.atoms to read it`);
    const capacity = Math.min(2 * this.count, this.#limit);
    this.#positions = resized(this.#positions, 3 * capacity);
    this.#names = resized(this.#names, capacity);
    this.#elements = resized(this.#elements, capacity);
    this.#altLocs = resized(this.#altLocs, capacity);
    this.#residueNames = resized(this.#residueNames, capacity);
    this.#residueIndices = resized(this.#residueIndices, capacity);
    this.#formalCharges = resized(this.#formalCharges, capacity);
    this.#occupancies = resized(this.#occupancies, capacity);
    this.#bFactors = resized(this.#bFactors, capacity);
  }

  finish(extra: Partial<Omit<StructureData, 'atoms' | 'residues'>> = {}): StructureData {
    const { count } = this;
    const memory = this.#memory;
    const residueCount = this.#starts.length;
    const starts = memory.int32(residueCount + 1);
    starts.set(this.#starts);
    starts[this.#starts.length] = count;
    return {
      atoms: {
        count,
        positions: this.#positions.subarray(0, 3 * count),
        names: { codes: this.#names.subarray(0, count), values: this.names.values },
        elements: this.#elements.subarray(0, count),
        altLocs: { codes: this.#altLocs.subarray(0, count), values: this.altLocs.values },
        residueNames: { codes: this.#residueNames.subarray(0, count), values: this.residueNames.values },
        residueIndices: this.#residueIndices.subarray(0, count),
        formalCharges: this.#formalCharges.subarray(0, count),
        occupancies: this.#occupancies.subarray(0, count),
        bFactors: this.#bFactors.subarray(0, count),
      },
      residues: {
        count: this.#starts.length,
        starts,
        numbers: filled(memory.int32(residueCount), this.#numbers),
        insertionCodes: { codes: filled(memory.uint32(residueCount), this.#insertionCodes), values: this.insertionCodes.values },
        chains: { codes: filled(memory.uint32(residueCount), this.#chains), values: this.chains.values },
        segments: { codes: filled(memory.uint32(residueCount), this.#segments), values: this.segments.values },
        nonPolymer: filled(memory.uint8(residueCount), this.#nonPolymer),
      },
      statedBonds: this.statedBonds,
      ...extra,
    };
  }
}
