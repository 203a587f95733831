// The piece of the file that is being read, and what all parts of the kernel ask of it.

const WINDOW_BYTES = 1 << 16;
export const LF: u8 = 10;

/** A piece of the file. The caller leaves an LF after it, and reading may go a row further. */
export const WINDOW = memory.data(WINDOW_BYTES + 512, 16);
/** Holds 1 once the row at hand has turned out not to be plain. */
export const IRREGULAR = memory.data(4, 4);

export function giveUp(): void {
  store<i32>(IRREGULAR, 1);
}

export function are(block: v128, character: u8): v128 {
  return i8x16.eq(block, i8x16.splat(i8(character)));
}

export function blanksOf(block: v128): v128 {
  return i8x16.le_u(block, i8x16.splat(32));
}

/** The characters that can make a value a quotation, comment, text field, tag or keyword. Quotes and # lie from ! to '. */
export function marksOf(block: v128): v128 {
  const punctuation = i8x16.gt_s(i8x16.add(block, i8x16.splat(127 - 39)), i8x16.splat(127 - 7));
  return v128.or(punctuation, v128.or(inline.always(are(block, 59)), inline.always(are(block, 95))));
}

/** At most 16. */
export function lengthAt(start: usize): i32 {
  return ctz(i8x16.bitmask(inline.always(blanksOf(v128.load(start)))) | 0x10000);
}

/** Whether a value's bytes are `?` or `.`. */
export function isEmpty(bytes: u64): bool {
  return bytes === 63 || bytes === 46;
}

/** Where the first LF from `start` on is. */
export function lineEnd(start: usize): usize {
  let at = start;
  let ends = 0;
  for (; ends === 0; at += 16) ends = i8x16.bitmask(inline.always(are(v128.load(at), LF)));
  return at - 16 + ctz(ends);
}
