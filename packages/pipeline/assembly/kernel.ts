// Inflates a DEFLATE stream (RFC 1951) that lies whole in memory, in AssemblyScript.
//
// It takes only streams that are sound and usual. At any other it gives up, and zlib, which makes every error message,
// reads the file. The caller checks the result's CRC.
import {
  LITERAL_BITS,
  DISTANCE_BITS,
  LITERAL_SYMBOLS,
  DISTANCE_SYMBOLS,
  IS_LITERAL,
  IS_RARE,
  END,
  LITERAL_TABLE,
  DISTANCE_TABLE,
} from './tables';
import {
  LITERAL_MEANINGS,
  LITERAL_CODE,
  DISTANCE_CODE,
  LENGTHS,
  longEntry,
  buildTables,
  buildLengthTable,
} from './tables';

export { REMAINDER, shrink } from './crc';

const LENGTH_ORDER = u32(memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]));
export const HEAP: u32 = (u32(__heap_base) + 15) & ~15;

/** The next bit to read, counted from the start of memory. */
let cursor: u32 = 0;
let inputEnd: u32 = 0;
let outputStart: u32 = 0;
let outputEnd: u32 = 0;
let written: u32 = 0;

/** At least 57 bits. */
function bitsAt(bit: u32): u64 {
  return load<u64>(bit >> 3) >> u64(bit & 7);
}

function take(count: u32): u32 {
  const value = u32(bitsAt(cursor)) & ((1 << count) - 1);
  cursor += count;
  return value;
}

function useFixedCodes(): bool {
  memory.fill(LENGTHS, 8, LITERAL_SYMBOLS);
  memory.fill(LENGTHS + 144, 9, 112);
  memory.fill(LENGTHS + 256, 7, 24);
  memory.fill(LENGTHS + LITERAL_SYMBOLS, 5, DISTANCE_SYMBOLS);
  return buildTables(LITERAL_SYMBOLS, DISTANCE_SYMBOLS);
}

function readCodes(): bool {
  const literals = i32(take(5)) + 257;
  const distances = i32(take(5)) + 1;
  const stated = i32(take(4)) + 4;
  if (literals > 286 || distances > 30) return false;
  for (let at = 0; at < 19; at++) store<u8>(LENGTHS + load<u8>(LENGTH_ORDER + at), at < stated ? take(3) : 0);
  if (!buildLengthTable()) return false;
  let count = 0;
  while (count < literals + distances && cursor >> 3 < inputEnd) {
    const entry = load<u32>(DISTANCE_TABLE + 4 * (u32(bitsAt(cursor)) & 127));
    const symbol = entry >> 16;
    cursor += entry & 63;
    if (symbol < 16) store<u8>(LENGTHS + count++, symbol);
    else if (symbol === 16 && count === 0) return false;
    else {
      const run = symbol === 16 ? 3 + take(2) : symbol === 17 ? 3 + take(3) : 11 + take(7);
      memory.fill(LENGTHS + count, symbol === 16 ? load<u8>(LENGTHS + count - 1) : 0, run);
      count += run;
    }
  }
  return count === literals + distances && buildTables(literals, distances);
}

/** A length or distance: the entry's value, plus the bits after its code. */
function valueOf(entry: u32, bits: u64): u32 {
  return (entry >> 16) + ((u32(bits) & ~(u32(-1) << entry)) >> (entry >> 8));
}

/**
 * Decodes until it meets something rare: a long code, a copy that overlaps itself, a fault or the block's end. Literals
 * and copies alternate unpredictably, so a literal is treated as a copy of one byte from its own entry.
 */
function decodeUsual(): void {
  const start = outputStart;
  const end = outputEnd;
  let bit = cursor;
  let out = written;
  let entry = load<u32>(LITERAL_TABLE + 4 * (u32(inline.always(bitsAt(bit))) & ((1 << LITERAL_BITS) - 1)));
  while (out < end) {
    const bits = inline.always(bitsAt(bit));
    const isCopy = ~(i32(entry << 16) >> 31);
    const rest = bits >> u64(entry);
    const far = load<u32>(DISTANCE_TABLE + 4 * (u32(rest) & ((1 << DISTANCE_BITS) - 1))) & isCopy;
    const distance = inline.always(valueOf(far, rest));
    if ((entry | far) & IS_RARE || i32(out - distance) < i32(start)) break;
    const value = inline.always(valueOf(entry, bits)) & 511;
    if (distance - 1 < min<u32>(value, 16) - 1) break;
    store<u8>(out, entry >> 25);
    out += u32(entry >> 25 !== 0);
    const length = ((value - 1) & isCopy) + 1;
    const from = ((out - distance) & isCopy) | ((LITERAL_MEANINGS + 4 * value + 2) & ~isCopy);
    bit += (entry + far) & 0xff;
    // The next entry is looked up from the bits left over, so that it needn't wait for fresh ones.
    entry = load<u32>(LITERAL_TABLE + 4 * (u32(rest >> u64(far)) & ((1 << LITERAL_BITS) - 1)));
    v128.store(out, v128.load(from));
    v128.store(out, v128.load(from, 16), 16);
    for (let done: u32 = 32; done < length; done += 16) v128.store(out + done, v128.load(from + done));
    out += length;
  }
  cursor = bit;
  written = out;
}

function takeValue(entry: u32): u32 {
  const value = valueOf(entry, bitsAt(cursor));
  cursor += entry & 0xff;
  return value;
}

function decodeBlock(): bool {
  while (true) {
    decodeUsual();
    const entry = longEntry(bitsAt(cursor), LITERAL_CODE);
    const value = takeValue(entry);
    if (entry & IS_RARE) return value === END >> 16;
    if (written >= outputEnd) return false;
    if (entry & IS_LITERAL) store<u8>(written++, value);
    else {
      const far = longEntry(bitsAt(cursor), DISTANCE_CODE);
      const distance = takeValue(far);
      if (far & IS_RARE || distance > written - outputStart) return false;
      const end = written + value;
      for (let out = written; out < end; out++) store<u8>(out, load<u8>(out - distance));
      written = end;
    }
  }
}

function copyStored(): bool {
  const at = (cursor + 7) >> 3;
  const length = u32(load<u16>(at));
  if ((length ^ load<u16>(at, 2)) !== 0xffff || at + 4 + length > inputEnd || written + length > outputEnd)
    return false;
  memory.copy(written, at + 4, length);
  written += length;
  cursor = 8 * (at + 4 + length);
  return true;
}

/** True if the bytes from `from` up to `to` are a whole stream of exactly `size` bytes, which then lie at `output`. */
export function inflate(from: u32, to: u32, output: u32, size: u32): bool {
  cursor = 8 * from;
  inputEnd = to;
  written = outputStart = output;
  outputEnd = output + size;
  for (let isLast = false; !isLast;) {
    if (cursor >> 3 >= to) return false;
    isLast = take(1) === 1;
    const kind = take(2);
    if (kind === 3 || !(kind === 0 ? copyStored() : (kind === 1 ? useFixedCodes() : readCodes()) && decodeBlock()))
      return false;
  }
  return written === outputEnd && (cursor + 7) >> 3 === to;
}
