// Passes over the categories that nobody reads. Each function may stop short.
import { WINDOW, blanksOf, lineEnd } from './text';

/** Where the first blank from `start` on is. */
function wordEnd(start: usize): usize {
  let at = start;
  let blanks = 0;
  for (; blanks === 0; at += 16) blanks = i8x16.bitmask(inline.always(blanksOf(v128.load(at))));
  return at - 16 + ctz(blanks);
}

/** Where the first character from `start` on is that isn't blank, or else `end`. */
function wordStart(start: usize, end: usize): usize {
  let at = start;
  while (at < end && load<u8>(at) <= 32) at++;
  return at;
}

/** Passes over the lines that hold a tag and nothing else, but for the last of them. */
export function skipTagLines(from: i32, length: i32): i32 {
  const end = WINDOW + length;
  let last = WINDOW + from;
  for (let line = last; line < end && load<u8>(line) === 95;) {
    const stop = lineEnd(line);
    if (stop >= end || wordStart(wordEnd(line), stop) < stop) break;
    last = line;
    line = stop + 1;
  }
  return i32(last - WINDOW);
}

/** Passes over the whole lines that start with no tag, keyword, text field, comment or blank. */
export function skipValueLines(from: i32, length: i32): i32 {
  const end = WINDOW + length;
  let line = WINDOW + from;
  while (line + 4 < end) {
    const first = load<u8>(line);
    if (first <= 33 || first === 35 || first === 95 || first === 59 || load<u8>(line + 4) === 95) break;
    const stop = inline.always(lineEnd(line));
    if (stop >= end || ((first === 34 || first === 39) && quotationEnd(line, stop) === 0)) break;
    line = stop + 1;
  }
  return i32(line - WINDOW);
}

/** Where a quoted value ends, or 0 if the line ends first. */
function quotationEnd(start: usize, stop: usize): usize {
  for (let at = start + 1; at < stop; at++)
    if (load<u8>(at) === load<u8>(start) && load<u8>(at + 1) <= 32) return at + 1;
  return 0;
}

/** Passes over the lines that hold a tag and one value, while the tag starts as the first does. */
export function skipItemLines(from: i32, length: i32, prefixLength: i32): i32 {
  const end = WINDOW + length;
  let line = WINDOW + from;
  while (line + prefixLength < end && memory.compare(line, WINDOW + from, prefixLength) === 0) {
    const stop = lineEnd(line);
    const value = wordStart(wordEnd(line), stop);
    const first = load<u8>(value);
    if (stop >= end || value === stop || first === 35 || first === 95 || load<u8>(value + 4) === 95) break;
    const valueEnd = first === 34 || first === 39 ? quotationEnd(value, stop) : wordEnd(value);
    if (valueEnd === 0 || wordStart(valueEnd, stop) < stop) break;
    line = stop + 1;
  }
  return i32(line - WINDOW);
}
