// Inflates a DEFLATE stream (RFC 1951) that lies whole in memory, in AssemblyScript.
//
// It takes only streams that are sound and usual. At any other it gives up, and zlib, which makes every error message,
// reads the file. The caller checks the result's CRC.

const LITERAL_BITS = 12;
const DISTANCE_BITS = 9;
const LONGEST_PAIRED: u32 = 8;
const LONGEST_CODE = 15;
const LITERAL_SYMBOLS = 288;
const DISTANCE_SYMBOLS = 32;
const END_OF_BLOCK = 256;

// A table's entry: in byte 0 the bits to consume, in byte 1 those of the code alone, then the value in nine bits, and in
// the last seven a character that comes before it, or 0.
const IS_LITERAL: u32 = 0x8000;
/** The end of the block, a symbol that doesn't exist, or a code that is longer than the table's index. */
const IS_RARE: u32 = 0x4000;
const LONG_CODE: u32 = IS_RARE;
const END: u32 = IS_RARE | (1 << 16);
const UNUSED: u32 = IS_RARE | (2 << 16);

const LITERAL_TABLE = u32(memory.data(4 << LITERAL_BITS, 16));
/** The literal table while each entry still holds one symbol. */
const SINGLE_TABLE = u32(memory.data(4 << LITERAL_BITS, 16));
const DISTANCE_TABLE = u32(memory.data(4 << DISTANCE_BITS, 16));
/** Each symbol's entry, but for the length of its code. */
const LITERAL_MEANINGS = u32(memory.data(4 * LITERAL_SYMBOLS, 4));
const DISTANCE_MEANINGS = u32(memory.data(4 * DISTANCE_SYMBOLS, 4));
/** A code in canonical form: how many symbols have each length, then their entries in the order of their codes. */
const LITERAL_CODE = u32(memory.data(4 * (LONGEST_CODE + 1 + LITERAL_SYMBOLS), 4));
const DISTANCE_CODE = u32(memory.data(4 * (LONGEST_CODE + 1 + DISTANCE_SYMBOLS), 4));
const NEXT_PLACES = u32(memory.data(4 * (LONGEST_CODE + 1), 4));
/** A last run may overshoot by 138. */
const LENGTHS = u32(memory.data(LITERAL_SYMBOLS + DISTANCE_SYMBOLS + 138));
const LENGTH_ORDER = u32(memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]));
export const HEAP: u32 = (u32(__heap_base) + 15) & ~15;

for (let symbol: u32 = 0; symbol < 256; symbol++)
  store<u32>(LITERAL_MEANINGS + 4 * symbol, (symbol << 16) | IS_LITERAL);
for (let symbol: u32 = 0, length: u32 = 3, distance: u32 = 1; symbol < 31; symbol++) {
  const lengthBits: u32 = symbol < 8 ? 0 : (symbol >> 2) - 1;
  const distanceBits: u32 = symbol < 4 ? 0 : (symbol >> 1) - 1;
  const meaning: u32 = symbol < 28 ? (length << 16) | lengthBits : symbol === 28 ? 258 << 16 : UNUSED;
  store<u32>(LITERAL_MEANINGS + 4 * (END_OF_BLOCK + 1 + symbol), meaning);
  store<u32>(DISTANCE_MEANINGS + 4 * symbol, symbol < 30 ? (distance << 16) | distanceBits : UNUSED);
  length += 1 << lengthBits;
  distance += 1 << distanceBits;
}
store<u32>(LITERAL_MEANINGS + 4 * END_OF_BLOCK, END);
store<u32>(DISTANCE_MEANINGS + 4 * 31, UNUSED);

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

/** False unless the lengths make a complete code. */
function buildTable(lengths: u32, symbols: i32, meanings: u32, code: u32, table: u32, indexBits: u32): bool {
  memory.fill(code, 0, 4 * (LONGEST_CODE + 1));
  for (let symbol = 0; symbol < symbols; symbol++) {
    const count = code + 4 * u32(load<u8>(lengths + symbol));
    store<u32>(count, load<u32>(count) + 1);
  }
  const sorted = code + 4 * (LONGEST_CODE + 1);
  let place = sorted;
  let used: u32 = 0;
  for (let length: u32 = 1; length <= 15; length++) {
    store<u32>(NEXT_PLACES + 4 * length, place);
    place += 4 * load<u32>(code + 4 * length);
    used = 2 * used + load<u32>(code + 4 * length);
  }
  if (used !== 1 << LONGEST_CODE) return false;
  for (let symbol = 0; symbol < symbols; symbol++) {
    const length = u32(load<u8>(lengths + symbol));
    if (length === 0) continue;
    place = load<u32>(NEXT_PLACES + 4 * length);
    store<u32>(place, load<u32>(meanings + 4 * symbol) + 0x101 * length);
    store<u32>(NEXT_PLACES + 4 * length, place + 4);
  }
  // Codes arrive with their first bit lowest, so the table for one more bit starts as this one twice.
  store<u32>(table, LONG_CODE);
  let reversed: u32 = 0;
  place = sorted;
  for (let length: u32 = 1; length <= indexBits; length++) {
    memory.copy(table + (2 << length), table, 2 << length);
    for (let left = load<u32>(code + 4 * length); left > 0; left--) {
      store<u32>(table + 4 * reversed, load<u32>(place));
      place += 4;
      const highestZero: u32 = 0x80000000 >>> clz(reversed ^ ((1 << length) - 1));
      reversed = (reversed & (highestZero - 1)) | highestZero;
    }
  }
  return true;
}

/** The entry of any code, found bit by bit. */
function longEntry(bits: u64, code: u32): u32 {
  let rank: u32 = 0;
  let place = code + 4 * (LONGEST_CODE + 1);
  for (let counts = code + 4; ; counts += 4) {
    rank = 2 * rank + u32(bits & 1);
    if (rank < load<u32>(counts)) break;
    rank -= load<u32>(counts);
    place += 4 * load<u32>(counts);
    bits >>= 1;
  }
  return load<u32>(place + 4 * rank);
}

/** Where a character's code leaves room in the index for the next symbol's, one entry takes both. */
function pairSymbols(): void {
  memory.copy(SINGLE_TABLE, LITERAL_TABLE, 4 << LITERAL_BITS);
  for (let index: u32 = 0; index < 1 << LONGEST_PAIRED; index++) {
    const first = load<u32>(SINGLE_TABLE + 4 * index);
    const length = first & 0xff;
    const character = first >> 16;
    if (!(first & IS_LITERAL) || character - 1 >= 127 || length > LONGEST_PAIRED || index >> length !== 0) continue;
    const room = u32(LITERAL_BITS) - length;
    for (let rest: u32 = 0; rest < 1 << room; rest++) {
      const second = load<u32>(SINGLE_TABLE + 4 * rest);
      // A rare symbol's flag makes it too long.
      const fits = (second & 0x7f00) >> 8 <= room;
      store<u32>(
        LITERAL_TABLE + 4 * (index | (rest << length)),
        select(second + 0x101 * length + (character << 25), first, fits),
      );
    }
  }
}

function buildTables(literals: i32, distances: i32): bool {
  if (!buildTable(LENGTHS, literals, LITERAL_MEANINGS, LITERAL_CODE, LITERAL_TABLE, LITERAL_BITS)) return false;
  pairSymbols();
  return buildTable(LENGTHS + literals, distances, DISTANCE_MEANINGS, DISTANCE_CODE, DISTANCE_TABLE, DISTANCE_BITS);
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
  if (!buildTable(LENGTHS, 19, LITERAL_MEANINGS, DISTANCE_CODE, DISTANCE_TABLE, 7)) return false;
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
