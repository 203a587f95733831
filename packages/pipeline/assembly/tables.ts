// The tables by which a DEFLATE block's Huffman codes are decoded.

export const LITERAL_BITS = 12;
export const DISTANCE_BITS = 9;
/** Bits. A character with a longer code seldom leaves room for another symbol. */
const LONGEST_PAIRED: u32 = 8;
const LONGEST_CODE = 15;
export const LITERAL_SYMBOLS = 288;
export const DISTANCE_SYMBOLS = 32;
const END_OF_BLOCK = 256;

// A table's entry: in byte 0 the bits to consume, in byte 1 those of the code alone, then the value in nine bits, and in
// the last seven a character that comes before it, or 0.
export const IS_LITERAL: u32 = 0x8000;
/** The end of the block, a symbol that doesn't exist, or a code that is longer than the table's index. */
export const IS_RARE: u32 = 0x4000;
const LONG_CODE: u32 = IS_RARE;
export const END: u32 = IS_RARE | (1 << 16);
const UNUSED: u32 = IS_RARE | (2 << 16);

export const LITERAL_TABLE = u32(memory.data(4 << LITERAL_BITS, 16));
/** The literal table while each entry still holds one symbol. */
const SINGLE_TABLE = u32(memory.data(4 << LITERAL_BITS, 16));
export const DISTANCE_TABLE = u32(memory.data(4 << DISTANCE_BITS, 16));
/** Each symbol's entry, but for the length of its code. */
export const LITERAL_MEANINGS = u32(memory.data(4 * LITERAL_SYMBOLS, 4));
const DISTANCE_MEANINGS = u32(memory.data(4 * DISTANCE_SYMBOLS, 4));
/** A code in canonical form: how many symbols have each length, then their entries in the order of their codes. */
export const LITERAL_CODE = u32(memory.data(4 * (LONGEST_CODE + 1 + LITERAL_SYMBOLS), 4));
export const DISTANCE_CODE = u32(memory.data(4 * (LONGEST_CODE + 1 + DISTANCE_SYMBOLS), 4));
const NEXT_PLACES = u32(memory.data(4 * (LONGEST_CODE + 1), 4));
/** A last run may overshoot by 138. */
export const LENGTHS = u32(memory.data(LITERAL_SYMBOLS + DISTANCE_SYMBOLS + 138));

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
export function longEntry(bits: u64, code: u32): u32 {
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

/** From `LENGTHS`, which holds those of the literal code and then those of the distance code. */
export function buildTables(literals: i32, distances: i32): bool {
  if (!buildTable(LENGTHS, literals, LITERAL_MEANINGS, LITERAL_CODE, LITERAL_TABLE, LITERAL_BITS)) return false;
  pairSymbols();
  return buildTable(LENGTHS + literals, distances, DISTANCE_MEANINGS, DISTANCE_CODE, DISTANCE_TABLE, DISTANCE_BITS);
}

/** The code in which a block states its other two, from the first 19 of `LENGTHS`. It borrows the distance table. */
export function buildLengthTable(): bool {
  return buildTable(LENGTHS, 19, LITERAL_MEANINGS, DISTANCE_CODE, DISTANCE_TABLE, 7);
}
