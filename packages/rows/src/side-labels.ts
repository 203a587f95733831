// The six columns of one side of a row: pieces for its chain, residue name, insertion code and atoms, and a number.
import { sideFields, type Scene, type StringColumn } from '@tangere/core';
import { putInteger } from './digits.js';
import { Pieces } from './pieces.js';
import type { RowSyntax } from './syntax.js';

const MOST_PIECES_KEPT = 1 << 14;

type Field = 'chain' | 'resname' | 'icode' | 'atoms';

/** Spells one side's text cells, each with what comes before it. Escaping is slow, so each is spelt once. */
export class SideCells {
  readonly pieces = new Pieces(4096);
  readonly #syntax: RowSyntax;
  readonly #suffix: string;
  readonly #known: Record<Field, Map<string, number>> = {
    chain: new Map(),
    resname: new Map(),
    icode: new Map(),
    atoms: new Map(),
  };

  constructor(syntax: RowSyntax, suffix: string) {
    this.#syntax = syntax;
    this.#suffix = suffix;
  }

  /** Whether it has seen so many names that it is time for a new one. */
  get isFull(): boolean {
    return this.pieces.count > MOST_PIECES_KEPT;
  }

  #cell(column: string, value: string): string {
    return this.#syntax.lead(`${column}_${this.#suffix}`) + this.#syntax.text(value);
  }

  /** A residue's name comes with what leads to its number, and atoms with an empty altloc. */
  of(field: Field, value: string): number {
    let piece = this.#known[field].get(value);
    if (piece === undefined) {
      const after =
        field === 'resname'
          ? this.#syntax.lead(`resid_${this.#suffix}`)
          : field === 'atoms'
            ? this.#cell('altloc', '')
            : '';
      this.#known[field].set(value, (piece = this.pieces.add(this.#cell(field, value) + after)));
    }
    return piece;
  }

  ofConformer(atoms: string, altLoc: string): number {
    return this.pieces.add(this.#cell('atoms', atoms) + this.#cell('altloc', altLoc));
  }
}

export class SideLabels {
  readonly pieces: Pieces;
  readonly #cells: SideCells;
  readonly #scene: Scene;
  // Each holds pieces, by code.
  readonly #ofChain: number[];
  readonly #ofResidueName: number[];
  readonly #ofInsertionCode: number[];
  readonly #ofName: number[];
  /** For rings and groups, by their members' name codes. */
  readonly #ofNames = new Map<number, number>();
  readonly #ofConformer: Map<number, number> | undefined;

  constructor(scene: Scene, cells: SideCells) {
    const { atoms, residues } = scene.system.data;
    const piecesOf = (field: Field, { values }: StringColumn): number[] =>
      values.map((value) => cells.of(field, value));
    this.pieces = cells.pieces;
    this.#cells = cells;
    this.#scene = scene;
    this.#ofChain = piecesOf('chain', residues.chains);
    this.#ofResidueName = piecesOf('resname', atoms.residueNames);
    this.#ofInsertionCode = piecesOf('icode', residues.insertionCodes);
    this.#ofName = piecesOf('atoms', atoms.names);
    this.#ofConformer = atoms.altLocs.values.length > 1 ? new Map() : undefined;
  }

  #clusterPiece(site: number): number {
    const { codes, values } = this.#scene.system.data.atoms.names;
    const members = this.#scene.membersOf(site);
    let key = 1;
    for (let member = 0; member < members.length; member++) key = key * values.length + codes[members[member]];
    let piece = this.#ofNames.get(key);
    if (piece === undefined) {
      piece = this.#cells.of('atoms', distinctNames(members, codes, values));
      if (key <= Number.MAX_SAFE_INTEGER) this.#ofNames.set(key, piece);
    }
    return piece;
  }

  #conformerPiece(site: number, known: Map<number, number>): number {
    let piece = known.get(site);
    if (piece === undefined) {
      const { atoms, altloc } = sideFields(this.#scene.system.data, this.#scene.membersOf(site));
      known.set(site, (piece = this.#cells.ofConformer(atoms, altloc)));
    }
    return piece;
  }

  /** The piece with a site's atoms and altloc. `atom` is its first. */
  namesOf(site: number, atom: number): number {
    const { names, altLocs } = this.#scene.system.data.atoms;
    if (this.#ofConformer && (site !== atom || altLocs.codes[atom] !== 0))
      return this.#conformerPiece(site, this.#ofConformer);
    return site === atom ? this.#ofName[names.codes[atom]] : this.#clusterPiece(site);
  }

  /** Writes the side whose first atom and names these are, and returns where it ends. */
  put(atom: number, names: number, to: DataView, start: number): number {
    const { pieces } = this;
    const { atoms, residues } = this.#scene.system.data;
    const residue = atoms.residueIndices[atom];
    let at = pieces.copy(this.#ofChain[residues.chains.codes[residue]], to, start);
    at = pieces.copy(this.#ofResidueName[atoms.residueNames.codes[atom]], to, at);
    at = putInteger(residues.numbers[residue], to, at);
    at = pieces.copy(this.#ofInsertionCode[residues.insertionCodes.codes[residue]], to, at);
    return pieces.copy(names, to, at);
  }
}

/** Sorted and joined with commas. A group has few atoms, and the library's sort is slow to start. */
function distinctNames(members: readonly number[], codes: StringColumn['codes'], values: readonly string[]): string {
  const names: string[] = [];
  for (let member = 0; member < members.length; member++) {
    const name = values[codes[members[member]]];
    if (names.includes(name)) continue;
    let at = names.length;
    for (; at > 0 && names[at - 1] > name; at--) names[at] = names[at - 1];
    names[at] = name;
  }
  return names.join();
}
