// A model's bonds: the templates', with peptide bonds and disulfides where atoms are near enough. This side moves
// columns in and out of assembly/kernel.ts, which does the work.
import { BondFlag, Element, LONGEST_STATED_BOND, TEMPLATE_STRIDE } from '@tangere/core';
import { loadKernel, longestBond, residueTemplate, templateIndex } from '@tangere/core';
import type { Adjacency, Bonds, KernelMemory, StructureData, System } from '@tangere/core';
import { AMINO_ACIDS } from './objection.js';

/** Filled in by the build. */
declare const KERNEL_BASE64: string;

interface Kernel extends Record<'ADDRESSES' | 'KINDS' | 'LONGEST_SQ' | 'TEMPLATE_BONDS' | 'HEAP', { value: number }> {
  readonly memory: KernelMemory;
  findJoints(atomCount: number, residueCount: number, cysteine: number, withSulfur: number): number;
  listBonds(residueCount: number, longest: number): number;
  listEdges(atomCount: number, bondCount: number): void;
}

/** How a residue is joined to others. */
export const Joint = { Previous: 1, Next: 2, Disulfide: 4 } as const;

export interface ResidueShapes {
  /** For each residue: its `Joint`s. */
  readonly joints: Uint8Array;
  /** For each residue: two numbers that tell which atoms of its template it has, and in which order. */
  readonly layouts: Int32Array;
}

// prettier-ignore
const Column = {
  Positions: 0, TemplateAtoms: 1, Starts: 2, Joints: 3, Layouts: 4, First: 5, Second: 6, Orders: 7, Flags: 8,
  Offsets: 9, Partners: 10, EdgeBonds: 11, Joined: 12, Axes: 13, ResidueBoxes: 14, StretchBoxes: 15, count: 16,
} as const;

const KINDS = [Element.C, Element.N, Element.O, Element.S] as readonly number[];
/** The kernel sets every residue against every 64, and its memory never shrinks. */
const MOST_RESIDUES = 100_000;
const PAGE = 65536;

/** In the order of `Column`. A tree has fewer bonds than atoms, and a residue adds at most two, for rings or a disulfide. */
function bytesOfColumns(atoms: number, residues: number): number[] {
  const bonds = atoms + 2 * residues;
  const boxes = 24 * (residues + 64);
  // prettier-ignore
  return [
    12 * atoms, 2 * atoms, 4 * residues, residues, 8 * residues, 4 * bonds, 4 * bonds, bonds, bonds,
    4 * atoms, 8 * bonds, 8 * bonds, 4 * atoms, 12 * atoms, boxes, boxes,
  ];
}

/** The generic pathway doesn't join partly occupied molecules that may be alternatives to each other. */
function mayHaveAlternatives({ atoms, residues }: StructureData): boolean {
  const { codes } = residues.segments;
  let other = 1;
  while (other < codes.length && codes[other] === codes[0]) other++;
  return other < codes.length && atoms.occupancies.some((share) => share > 0 && share < 1);
}

export class BondFinder {
  readonly #kernel: Kernel;
  /** A bit for each template that has sulfur. */
  #withSulfur = 0;
  #cutoff = 0;
  #bytes!: Uint8Array;
  #shorts!: Int16Array;
  #integers!: Int32Array;
  #floats!: Float32Array;
  #addresses!: Int32Array;

  private constructor(kernel: Kernel) {
    this.#kernel = kernel;
    this.#view();
    const [kinds, table] = [kernel.KINDS.value, kernel.TEMPLATE_BONDS.value];
    for (let template = 0; template < AMINO_ACIDS; template++) {
      const { elements, bonds } = residueTemplate(template);
      const base = template * TEMPLATE_STRIDE;
      elements.forEach((element, position) => (this.#bytes[kinds + base + position] = KINDS.indexOf(element)));
      if (elements.includes(Element.S)) this.#withSulfur |= 1 << template;
      for (const { first, second, order, aromatic } of bonds) {
        const entry = (order << 4) | BondFlag.OrderKnown | (aromatic ? BondFlag.Aromatic : 0);
        this.#bytes[table + (base + first) * TEMPLATE_STRIDE + second] = entry;
        this.#bytes[table + (base + second) * TEMPLATE_STRIDE + first] = entry;
      }
    }
  }

  /** Undefined where there is no WebAssembly. */
  static create(): BondFinder | undefined {
    const kernel = loadKernel<Kernel>(KERNEL_BASE64);
    return kernel && new BondFinder(kernel);
  }

  #view(): void {
    const { buffer } = this.#kernel.memory;
    this.#bytes = new Uint8Array(buffer);
    this.#shorts = new Int16Array(buffer);
    this.#integers = new Int32Array(buffer);
    this.#floats = new Float32Array(buffer);
    this.#addresses = new Int32Array(buffer, this.#kernel.ADDRESSES.value, Column.count);
  }

  #setCutoff(cutoff: number): void {
    const longestSq = new Float64Array(this.#kernel.memory.buffer, this.#kernel.LONGEST_SQ.value);
    longestSq.set(
      KINDS.flatMap((a) => KINDS.map((b) => Math.min(cutoff, longestBond(a, b))).map((limit) => limit * limit)),
    );
    this.#cutoff = cutoff;
  }

  #load({ data: { atoms, residues }, identity }: System): void {
    const sizes = bytesOfColumns(atoms.count, residues.count);
    let end = this.#kernel.HEAP.value;
    for (let column = 0; column < Column.count; column++) {
      this.#addresses[column] = end;
      // A column may be read or written a few vectors past its end.
      end += (sizes[column] + 79) & ~15;
    }
    if (end > this.#bytes.length) {
      this.#kernel.memory.grow(Math.ceil((1.25 * end - this.#bytes.length) / PAGE));
      this.#view();
    }
    this.#floats.set(atoms.positions, this.#addresses[Column.Positions] / 4);
    this.#shorts.set(identity.templateAtoms, this.#addresses[Column.TemplateAtoms] / 2);
    this.#integers.set(residues.starts, this.#addresses[Column.Starts] / 4);
  }

  #bytesOf(column: number, copy: Uint8Array): Uint8Array {
    const start = this.#addresses[column];
    copy.set(this.#bytes.subarray(start, start + copy.length));
    return copy;
  }

  #integersOf(column: number, copy: Int32Array): Int32Array {
    const start = this.#addresses[column] >> 2;
    copy.set(this.#integers.subarray(start, start + copy.length));
    return copy;
  }

  /** Undefined if the model is so distorted that the generic pathway might see other bonds. That then takes over. */
  find(system: System, cutoff: number): { bonds: Bonds; graph: Adjacency; shapes: ResidueShapes } | undefined {
    const { atomCount, residueCount, memory } = system;
    if (residueCount > MOST_RESIDUES || mayHaveAlternatives(system.data)) return undefined;
    const kernel = this.#kernel;
    if (cutoff !== this.#cutoff) this.#setCutoff(cutoff);
    this.#load(system);
    if (!kernel.findJoints(atomCount, residueCount, templateIndex('CYS'), this.#withSulfur)) return undefined;
    const count = kernel.listBonds(residueCount, Math.min(cutoff, LONGEST_STATED_BOND));
    if (count < 0) return undefined;
    kernel.listEdges(atomCount, count);
    return {
      bonds: {
        count,
        first: this.#integersOf(Column.First, memory.int32(count)),
        second: this.#integersOf(Column.Second, memory.int32(count)),
        orders: this.#bytesOf(Column.Orders, memory.uint8(count)),
        flags: this.#bytesOf(Column.Flags, memory.uint8(count)),
      },
      graph: {
        offsets: this.#integersOf(Column.Offsets, memory.int32(atomCount + 1)),
        partners: this.#integersOf(Column.Partners, memory.int32(2 * count)),
        bonds: this.#integersOf(Column.EdgeBonds, memory.int32(2 * count)),
      },
      shapes: {
        joints: this.#bytesOf(Column.Joints, memory.uint8(residueCount)),
        layouts: this.#integersOf(Column.Layouts, memory.int32(2 * residueCount)),
      },
    };
  }
}
