// A structure's models as one record, laid out so that its columns are used where they lie.
//
//   bytes 0–3   CRC-32 of all that follows       then   the header, as JSON
//   bytes 4–7   the header's length              then   the columns, each at a multiple of 8, little-endian
//
// The header is the models themselves, and a list of repairs that put back what JSON can't hold.
import { crc32 } from 'node:zlib';
import type { StructureData } from '@tangere/core';

const ARRAYS = { Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array };
type ArrayKind = keyof typeof ARRAYS;
type Path = (string | number)[];

/** What stands at the path is a Map's entries, a number as text, or a column's offset and length. */
type Repair = [kind: 'Map' | 'number' | ArrayKind, ...path: Path];

const utf8 = new TextDecoder();
const aligned = (offset: number): number => 8 * Math.ceil(offset / 8);

/** Collects the columns. Those that the models of an ensemble have in common are kept once. */
class Columns {
  readonly placed: { bytes: Uint8Array; offset: number }[] = [];
  size = 0;
  readonly #latest = new Map<string, Columns['placed'][number]>();

  place(column: ArrayBufferView, name: string): number {
    const bytes = new Uint8Array(column.buffer, column.byteOffset, column.byteLength);
    const earlier = this.#latest.get(name);
    if (earlier && Buffer.compare(earlier.bytes, bytes) === 0) return earlier.offset;
    const entry = { bytes, offset: this.size };
    this.placed.push(entry);
    this.#latest.set(name, entry);
    this.size = aligned(this.size + bytes.length);
    return entry.offset;
  }
}

export function pack(models: readonly StructureData[]): Uint8Array {
  const columns = new Columns();
  const repairs: Repair[] = [];
  const plain = (value: unknown, path: Path): unknown => {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      repairs.push(['number', ...path]);
      return String(value);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item, index) => plain(item, [...path, index]));
    const kind = (value as Map<unknown, unknown>)[Symbol.toStringTag] as Repair[0] | undefined;
    if (kind === undefined) {
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, [...path, key])]));
    }
    if (kind !== 'Map' && !(kind in ARRAYS)) throw new Error(`a database can't hold the ${kind} at ${path.join('.')}`);
    const column = value as Uint8Array;
    const content =
      kind === 'Map' ? plain([...column], path) : [columns.place(column, path.slice(1).join()), column.length];
    repairs.push([kind, ...path]);
    return content;
  };
  const header = Buffer.from(JSON.stringify([plain(models, []), repairs]));
  const columnsAt = aligned(8 + header.length);
  const record = new Uint8Array(columnsAt + columns.size);
  record.set(header, 8);
  for (const { bytes, offset } of columns.placed) record.set(bytes, columnsAt + offset);
  const view = new DataView(record.buffer);
  view.setUint32(4, header.length, true);
  view.setUint32(0, crc32(record.subarray(4)), true);
  return record;
}

/** Undefined if the record is damaged. The columns are views of `stored`, unless it lies at an odd offset. */
export function unpack(stored: Uint8Array): StructureData[] | undefined {
  const record = stored.byteOffset % 8 === 0 ? stored : new Uint8Array(stored);
  const buffer = record.buffer as ArrayBuffer;
  const view = new DataView(buffer, record.byteOffset, record.length);
  if (record.length < 8 || view.getUint32(0, true) !== crc32(record.subarray(4))) return undefined;
  const headerEnd = 8 + view.getUint32(4, true);
  const columnsAt = record.byteOffset + aligned(headerEnd);
  const [models, repairs] = JSON.parse(utf8.decode(record.subarray(8, headerEnd)));
  for (const repair of repairs as Repair[]) {
    const kind = repair[0];
    let holder = models;
    let value = models;
    for (let step = 1; step < repair.length; step++) {
      if (!Object.hasOwn(value, repair[step])) return undefined;
      holder = value;
      value = holder[repair[step]];
    }
    if (kind === 'Map') value = new Map(value);
    else if (kind === 'number') value = Number(value);
    else value = new ARRAYS[kind](buffer, columnsAt + value[0], value[1]);
    holder[repair[repair.length - 1]] = value;
  }
  return models;
}
