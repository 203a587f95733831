// Shrinks any content to under 5 kB that have the same CRC-32, with nothing but exclusive-or.
//
// CRC-32's polynomial divides y^300 + y^155 + y^117 + y^89 + 1 where y is x, and so also where y is x^128. So a word of
// 128 bits can be taken out if it is added to the words 145, 183, 211 and 300 places later.

const SPAN = 16 * 300;
const STEP = 16 * 1024;
/** The last words that were taken out, then room for those of one step. */
const TAKEN = u32(memory.data(SPAN + STEP, 16));
export const REMAINDER = u32(memory.data(SPAN + 16, 16));

/** A word with what the earlier ones add to it. The one 300 places before it is at `oldest`. */
function sum(word: u32, oldest: u32): v128 {
  const far = v128.xor(v128.load(oldest), v128.load(oldest, 16 * 89));
  const near = v128.xor(v128.load(oldest, 16 * 117), v128.load(oldest, 16 * 155));
  return v128.xor(v128.xor(far, near), v128.load(word));
}

/** Returns the remainder's length, or 0 if the content is too short. Its CRC must be taken from an empty register. */
export function shrink(content: u32, size: u32): u32 {
  if (size < u32(SPAN)) return 0;
  const last = content + (size & ~15) - SPAN;
  memory.fill(TAKEN, 0, SPAN);
  // A CRC's register starts full of ones, which is as if they were added to the first word.
  store<i32>(TAKEN, -1);
  for (let from = content; from < last; from += STEP) {
    const length = min<u32>(STEP, last - from);
    for (let at: u32 = 0; at < length; at += 16)
      v128.store(TAKEN + at, inline.always(sum(from + at, TAKEN + at)), SPAN);
    memory.copy(TAKEN, TAKEN + length, SPAN);
  }
  memory.fill(TAKEN + SPAN, 0, SPAN);
  for (let at: u32 = 0; at < u32(SPAN); at += 16) v128.store(REMAINDER + at, inline.always(sum(last + at, TAKEN + at)));
  memory.copy(REMAINDER + SPAN, last + SPAN, size & 15);
  return SPAN + (size & 15);
}
