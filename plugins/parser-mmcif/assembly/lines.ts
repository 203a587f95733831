// Finds where a row's values start. Most files align their columns, and then only the first row need be split.
import { LF, are, blanksOf, lengthAt, marksOf } from './text';

export const MOST_COLUMNS = 128;
const LONGEST_PATTERN = 256;

/** Where each value of the last line that was split starts. */
export const STARTS = memory.data(4 * (MOST_COLUMNS + 16), 4);
/** Two masks over that line's bytes: where values start, and which are watched. */
const PATTERN = memory.data(2 * LONGEST_PATTERN, 16);
const PATTERN_STARTS = 0;
const PATTERN_WATCHED = LONGEST_PATTERN;

/** Whether the row's values are all bare, or in quotes that close before the next blank, and none is a keyword or tag. */
export function arePlainValues(columnCount: i32, shift: usize): bool {
  for (let column = 0; column < columnCount; column++) {
    const start = load<u32>(STARTS + 4 * column) + shift;
    const first = load<u8>(start);
    if (first === 34 || first === 39) {
      const length = inline.always(lengthAt(start));
      if (length < 2 || length > 15 || load<u8>(start + length - 1) !== first) return false;
    } else if (first === 35 || first === 59 || first === 95) return false;
    else if (load<u8>(start + 4) === 95 && inline.always(lengthAt(start)) > 4) return false;
  }
  return true;
}

/** Notes where the line's values start. Returns the line's end, or 0 if it is no plain row. */
export function splitLine(start: usize, columnCount: i32): usize {
  const last = STARTS + 4 * columnCount;
  let next = STARTS;
  let afterBlank = 1;
  let marks = 0;
  for (let at = start; next <= last; at += 16) {
    const block = v128.load(at);
    const ends = i8x16.bitmask(inline.always(are(block, LF)));
    const inLine = (ends - 1) & ~ends & 0xffff;
    const blanks = i8x16.bitmask(inline.always(blanksOf(block)));
    marks |= i8x16.bitmask(inline.always(marksOf(block))) & inLine;
    for (let starts = ~blanks & ((blanks << 1) | afterBlank) & inLine; starts !== 0; starts &= starts - 1) {
      store<u32>(next, at + ctz(starts));
      next += 4;
    }
    afterBlank = blanks >> 15;
    if (ends === 0) continue;
    store<u32>(last, at + ctz(ends));
    return next === last && (marks === 0 || arePlainValues(columnCount, 0)) ? at + ctz(ends) : 0;
  }
  return 0;
}

/** Takes the last line that was split as the pattern for those after it. False if it is too long or short for that. */
export function takePattern(start: usize, length: usize, columnCount: i32): bool {
  if (length < 16 || i32(length) > LONGEST_PATTERN) return false;
  memory.fill(PATTERN, 0, 2 * LONGEST_PATTERN);
  for (let column = 0; column < columnCount; column++)
    store<u8>(PATTERN + PATTERN_STARTS + load<u32>(STARTS + 4 * column) - start, 0xff);
  return true;
}

/** Makes `compareWithPattern` tell when this column's value changes. */
export function watchColumn(start: usize, column: i32): void {
  const end = load<u32>(STARTS + 4 * column, 4);
  for (let at = load<u32>(STARTS + 4 * column); at < end; at++) store<u8>(PATTERN + PATTERN_WATCHED + at - start, 0xff);
}

export const MISFIT = 1;
export const HAS_MARKS = 2;
export const HAS_CHANGED = 4;

/** How a line of `length` bytes and an LF fits the pattern. The line before it must have fitted. */
export function compareWithPattern(start: usize, length: usize): i32 {
  let misfits = i32x4.splat(0);
  let marks = misfits;
  let changes = misfits;
  for (let next: usize = 0; next < length; next += 16) {
    // The last block overlaps the one before, so that it ends with the line.
    const at = min(next, length - 16);
    const block = v128.load(start + at);
    const starts = v128.andnot(inline.always(blanksOf(v128.load(start + at - 1))), inline.always(blanksOf(block)));
    const moved = v128.xor(starts, v128.load(PATTERN + at, PATTERN_STARTS));
    misfits = v128.or(misfits, v128.or(moved, inline.always(are(block, LF))));
    marks = v128.or(marks, inline.always(marksOf(block)));
    const differences = v128.xor(block, v128.load(start + at - length - 1));
    changes = v128.or(changes, v128.and(differences, v128.load(PATTERN + at, PATTERN_WATCHED)));
  }
  return (
    i32(v128.any_true(misfits)) * MISFIT +
    i32(v128.any_true(marks)) * HAS_MARKS +
    i32(v128.any_true(changes)) * HAS_CHANGED
  );
}
