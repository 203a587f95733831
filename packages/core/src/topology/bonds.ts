// Covalent bonds as a table and as adjacency lists.
import { Element } from '../chemistry/elements.js';
import { OWN_MEMORY, type Memory } from '../memory.js';
import type { System } from '../structure/system.js';

export const BondFlag = {
  Aromatic: 1,
  /** The order comes from a template, the file or perception, and is not merely the default of 1. */
  OrderKnown: 2,
} as const;

/** Each bond once, with `first` below `second`. */
export interface Bonds {
  readonly count: number;
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly orders: Uint8Array;
  readonly flags: Uint8Array;
}

/** The first `count` rows of columns that were made with room to spare. */
export function trimBonds(count: number, { first, second, orders, flags }: Omit<Bonds, 'count'>): Bonds {
  return {
    count,
    first: first.subarray(0, count),
    second: second.subarray(0, count),
    orders: orders.subarray(0, count),
    flags: flags.subarray(0, count),
  };
}

export class BondList {
  count = 0;
  /** Rows of first, second, and order and flags together. */
  #rows: Int32Array;
  readonly #memory: Memory;

  constructor(expected: number, memory: Memory = OWN_MEMORY) {
    this.#memory = memory;
    this.#rows = memory.int32(3 * Math.max(Math.ceil(expected), 16));
  }

  add(a: number, b: number, order: number, flags: number): void {
    const at = 3 * this.count++;
    if (at === this.#rows.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.#rows);
      this.#rows = larger;
    }
    this.#rows[at] = a < b ? a : b;
    this.#rows[at + 1] = a < b ? b : a;
    this.#rows[at + 2] = (order << 8) | flags;
  }

  /** The bonds sorted by first atom, then second, whatever order they were added in. */
  finish(atomCount: number): Bonds {
    const { count } = this;
    const rows = this.#rows;
    const memory = this.#memory;
    const next = memory.int32(atomCount + 1);
    for (let bond = 0; bond < count; bond++) next[rows[3 * bond] + 1]++;
    for (let atom = 0; atom < atomCount; atom++) next[atom + 1] += next[atom];
    const first = memory.int32(count).fill(-1);
    const second = memory.int32(count);
    const orders = memory.uint8(count);
    const flags = memory.uint8(count);
    for (let bond = 0; bond < count; bond++) {
      const a = rows[3 * bond];
      const b = rows[3 * bond + 1];
      let at = next[a]++;
      first[at] = a;
      for (; at > 0 && first[at - 1] === a && second[at - 1] > b; at--) {
        second[at] = second[at - 1];
        orders[at] = orders[at - 1];
        flags[at] = flags[at - 1];
      }
      second[at] = b;
      orders[at] = rows[3 * bond + 2] >> 8;
      flags[at] = rows[3 * bond + 2];
    }
    return { count, first, second, orders, flags };
  }
}

/** Atom `a` has the edges from `offsets[a]` up to `offsets[a + 1]`, in ascending order of partner. */
export interface Adjacency {
  readonly offsets: Int32Array;
  readonly partners: Int32Array;
  /** Each edge's row in `Bonds`. */
  readonly bonds: Int32Array;
}

export function adjacencyOf({ count, first, second }: Bonds, atomCount: number, memory: Memory = OWN_MEMORY): Adjacency {
  const offsets = memory.int32(atomCount + 2);
  for (let bond = 0; bond < count; bond++) {
    offsets[first[bond] + 2]++;
    offsets[second[bond] + 2]++;
  }
  for (let atom = 2; atom < offsets.length; atom++) offsets[atom] += offsets[atom - 1];
  const partners = memory.int32(2 * count);
  const bonds = memory.int32(2 * count);
  for (let bond = 0; bond < count; bond++) {
    const forth = offsets[first[bond] + 1]++;
    const back = offsets[second[bond] + 1]++;
    partners[forth] = second[bond];
    partners[back] = first[bond];
    bonds[forth] = bonds[back] = bond;
  }
  return { offsets: offsets.subarray(0, atomCount + 1), partners, bonds };
}

export function areBonded({ offsets, partners }: Adjacency, a: number, b: number): boolean {
  for (let edge = offsets[a]; edge < offsets[a + 1]; edge++) if (partners[edge] === b) return true;
  return false;
}

export function partnersOf({ offsets, partners }: Adjacency, atom: number): Int32Array {
  return partners.subarray(offsets[atom], offsets[atom + 1]);
}

/** The edges to heavy atoms, or to hydrogens, with an atom that has several conformers counted once, by its first. */
export function distinctPartners(system: System, graph: Adjacency, toHydrogens: boolean): Adjacency {
  const { memory } = system;
  const { hasHydrogens, hasAltLocs } = system.identity;
  if (!toHydrogens && !hasHydrogens && !hasAltLocs) return graph;
  const { count, elements, altLocs, names, residueIndices } = system.data.atoms;
  const offsets = memory.int32(count + 1);
  const partners = memory.int32(toHydrogens && !hasHydrogens ? 0 : graph.partners.length);
  const bonds = memory.int32(partners.length);
  let kept = 0;
  for (let atom = 0; atom < count && partners.length > 0; atom++) {
    edges: for (let edge = graph.offsets[atom]; edge < graph.offsets[atom + 1]; edge++) {
      const partner = graph.partners[edge];
      if ((elements[partner] === Element.H) !== toHydrogens) continue;
      for (let earlier = offsets[atom]; altLocs.codes[partner] !== 0 && earlier < kept; earlier++) {
        const other = partners[earlier];
        const sameAtom =
          names.codes[other] === names.codes[partner] && residueIndices[other] === residueIndices[partner];
        if (sameAtom && altLocs.codes[other] !== altLocs.codes[partner]) continue edges;
      }
      partners[kept] = partner;
      bonds[kept++] = graph.bonds[edge];
    }
    offsets[atom + 1] = kept;
  }
  return { offsets, partners: partners.subarray(0, kept), bonds: bonds.subarray(0, kept) };
}
