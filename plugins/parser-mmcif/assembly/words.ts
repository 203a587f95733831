// Gives each distinct short value an id, so that no string is made for a row.
import { giveUp, isEmpty, lengthAt } from './text';

const MOST_SPELLINGS = 1024;
/** One row may add this many more. */
const SPARE = 16;
const SLOTS = 2048;

/** By id: up to eight bytes, padded with zeros. Id 0 is the empty word. */
export const WORDS = memory.data(8 * (MOST_SPELLINGS + SPARE), 8);
/** A hash table of values as they are spelt, quotes and all, and their ids. */
const SPELLINGS = memory.data(8 * SLOTS, 8);
const IDS = memory.data(2 * SLOTS, 2);

export let wordCount = 1;

export function forgetWords(): void {
  memory.fill(SPELLINGS, 0, 8 * SLOTS);
  wordCount = 1;
}

export function hasRoomForWords(): bool {
  return wordCount < MOST_SPELLINGS;
}

function searchFrom(first: u32, spelling: u64): i32 {
  let slot = first;
  for (; load<u64>(SPELLINGS + 8 * slot) !== 0; slot = (slot + 1) & (SLOTS - 1)) {
    if (load<u64>(SPELLINGS + 8 * slot) === spelling) return load<u16>(IDS + 2 * slot);
  }
  let word = isEmpty(spelling) ? 0 : spelling;
  if (u8(word) === 34 || u8(word) === 39) word = (word & (u64.MAX_VALUE >> ((clz(word) & 56) + 8))) >> 8;
  store<u64>(SPELLINGS + 8 * slot, spelling);
  store<u16>(IDS + 2 * slot, word === 0 ? 0 : wordCount);
  store<u64>(WORDS + 8 * wordCount++, word);
  return load<u16>(IDS + 2 * slot);
}

export function wordAt(start: usize): i32 {
  const length = inline.always(lengthAt(start));
  if (length > 8) giveUp();
  const spelling = load<u64>(start) & (u64.MAX_VALUE >> u64(64 - 8 * length));
  const slot = (u32(spelling ^ (spelling >> 32)) * 0x9e3779b1) >> 21;
  if (load<u64>(SPELLINGS + 8 * slot) === spelling) return load<u16>(IDS + 2 * slot);
  return searchFrom(slot, spelling);
}
