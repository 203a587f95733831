// Writes a frame's rows as bytes, by copying pieces that were spelt beforehand.
import { INTERACTION_TYPES } from '@tangere/core';
import type {
  ByteBuffer,
  ContactSet,
  ExtraColumn,
  FrameContacts,
  FrameEncoder,
  Scene,
  WriteSettings,
} from '@tangere/core';
import { LONGEST_NUMBER, putDistance, putInteger } from './digits.js';
import { Pieces, SPARE } from './pieces.js';
import { SideCells, SideLabels } from './side-labels.js';
import type { RowSyntax } from './syntax.js';

/** In TSV, after the source and the frame. */
const TYPICAL_ROW_BYTES = 72;
/** What a row has besides its extra columns: pieces of its own, pieces for each side, and numbers. */
const OWN_PIECES = 5;
const SIDE_PIECES = 4;
const NUMBERS = 5;

class RowEncoder {
  readonly #syntax: RowSyntax;
  readonly #columns: readonly ExtraColumn[];
  /** One for both sides, where they are spelt alike. */
  #sides: SideCells[] = [];
  readonly #pieces = new Pieces(1024);
  /** The pieces that are the same for every frame. */
  readonly #fixed: Record<'distance' | 'indexA' | 'indexB' | 'end' | 'count', number>;
  /** For each subtype and type: the piece with this frame's first four columns. */
  readonly #heads = new Int32Array(256 * INTERACTION_TYPES.length);
  /** Each extra column's last value and its piece. Most rows repeat it. */
  readonly #lastValues: unknown[] = [];
  readonly #lastPieces: Int32Array;

  constructor({ columns }: WriteSettings, syntax: RowSyntax) {
    this.#syntax = syntax;
    this.#columns = columns;
    const pieces = this.#pieces;
    const [distance, indexA, indexB] = ['distance', 'index_a', 'index_b'].map((name) => pieces.add(syntax.lead(name)));
    this.#fixed = { distance, indexA, indexB, end: pieces.add(syntax.end), count: pieces.count };
    this.#lastPieces = new Int32Array(columns.length);
  }

  /** Labels rest on names alone, so the frames of a trajectory share them. */
  #labelsOf(scene: Scene): SideLabels[] {
    const syntax = this.#syntax;
    if (this.#sides.length === 0 || this.#sides.some(({ isFull }) => isFull)) {
      const suffixes = syntax.lead('chain_a') === syntax.lead('chain_b') ? ['a'] : ['a', 'b'];
      this.#sides = suffixes.map((suffix) => new SideCells(syntax, suffix));
    }
    return this.#sides.map((side) => new SideLabels(scene, side));
  }

  #readExtras(contacts: ContactSet, row: number): void {
    const syntax = this.#syntax;
    for (let extra = 0; extra < this.#columns.length; extra++) {
      const column = this.#columns[extra];
      const value = column.value(contacts, row);
      if (this.#lastPieces[extra] !== 0 && value === this.#lastValues[extra]) continue;
      const cell = typeof value === 'string' ? syntax.text(value) : Number.isFinite(value) ? value : syntax.missing;
      this.#lastPieces[extra] = this.#pieces.add(syntax.lead(column.name) + cell);
      this.#lastValues[extra] = value;
    }
  }

  #head(origin: string, type: number, subtype: string): number {
    const syntax = this.#syntax;
    return this.#pieces.add(
      origin + syntax.text(INTERACTION_TYPES[type]) + syntax.lead('subtype') + syntax.text(subtype),
    );
  }

  #writeRows(contacts: ContactSet, origin: string, labelsA: SideLabels, labelsB: SideLabels, out: ByteBuffer): void {
    const { scene } = contacts;
    const { count, lhs, rhs, types, subtypes, subtypeNames, distanceSq } = contacts.columns;
    const { sourceIndices } = scene.system.data;
    const pieces = this.#pieces;
    const fixed = this.#fixed;
    const heads = this.#heads;
    const extras = this.#lastPieces;
    const typeCount = INTERACTION_TYPES.length;
    for (let row = 0; row < count; row++) {
      const kind = subtypes[2 * row] * typeCount + types[row];
      const head = (heads[kind] ||= this.#head(origin, types[row], subtypeNames[subtypes[2 * row]]));
      const a = scene.firstAtomOf(lhs[row]);
      const b = scene.firstAtomOf(rhs[row]);
      const namesA = labelsA.namesOf(lhs[row], a);
      const namesB = labelsB.namesOf(rhs[row], b);
      if (extras.length > 0) this.#readExtras(contacts, row);
      const sides = SIDE_PIECES * (labelsA.pieces.longest + labelsB.pieces.longest);
      const most = (OWN_PIECES + extras.length) * pieces.longest + sides + NUMBERS * LONGEST_NUMBER + SPARE;
      if (out.length + most > out.bytes.length) out.reserve(most);

      const to = out.view;
      let at = pieces.copy(head, to, out.length);
      at = labelsB.put(b, namesB, to, labelsA.put(a, namesA, to, at));
      at = putDistance(distanceSq, row, to, pieces.copy(fixed.distance, to, at));
      at = putInteger(sourceIndices ? sourceIndices[a] : a, to, pieces.copy(fixed.indexA, to, at));
      at = putInteger(sourceIndices ? sourceIndices[b] : b, to, pieces.copy(fixed.indexB, to, at));
      for (let extra = 0; extra < extras.length; extra++) at = pieces.copy(extras[extra], to, at);
      out.length = pieces.copy(fixed.end, to, at);
    }
  }

  encode({ source, frame, contacts }: FrameContacts, out: ByteBuffer): void {
    const { count, subtypeNames } = contacts.columns;
    const syntax = this.#syntax;
    const labels = contacts.scene.memo(this, (scene) => this.#labelsOf(scene));
    const origin = syntax.lead('source') + syntax.text(source) + syntax.lead('frame') + frame + syntax.lead('type');
    this.#pieces.truncate(this.#fixed.count);
    this.#heads.fill(0, 0, subtypeNames.length * INTERACTION_TYPES.length);
    this.#lastPieces.fill(0);
    // Growing step by step would touch twice the memory.
    out.reserve(count * (origin.length + TYPICAL_ROW_BYTES));
    this.#writeRows(contacts, origin, labels[0], labels[1] ?? labels[0], out);
  }
}

export function createRowEncoder(settings: WriteSettings, syntax: RowSyntax): FrameEncoder {
  const encoder = new RowEncoder(settings, syntax);
  return (frame, out) => encoder.encode(frame, out);
}
