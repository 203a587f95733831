// Passes over the categories that nobody reads. Each function may stop short, and leaves every fault to the tokenizer.
import { LF, WINDOW, are, blanksOf, lineEnd, marksOf } from './text';

/** Where the first blank from `start` on is. */
function wordEnd(start: usize): usize {
  let at = start;
  let blanks = 0;
  for (; blanks === 0; at += 16) blanks = i8x16.bitmask(inline.always(blanksOf(v128.load(at))));
  return at - 16 + ctz(blanks);
}

/** Where the first character from `start` on is that isn't blank, or else `stop`. */
function wordStart(start: usize, stop: usize): usize {
  let at = start;
  let filled = 0;
  for (; filled === 0 && at < stop; at += 16) filled = i8x16.bitmask(v128.not(inline.always(blanksOf(v128.load(at)))));
  return filled === 0 ? stop : min(stop, at - 16 + ctz(filled));
}

/** Where the value at `start` ends. 0 if it is an open quotation, or may be a tag, keyword, comment or text field. */
function valueEnd(start: usize, stop: usize): usize {
  const first = load<u8>(start);
  if (first === 34 || first === 39) {
    for (let at = start + 1; at < stop; at++) if (load<u8>(at) === first && load<u8>(at + 1) <= 32) return at + 1;
    return 0;
  }
  const end = wordEnd(start);
  const initial = first | 32;
  const mayBeKeyword = end - start > 4 && load<u8>(start + 4) === 95 && (initial === 100 || initial === 108);
  return first === 35 || first === 59 || first === 95 || mayBeKeyword ? 0 : end;
}

/** From a tag, passes over the lines that hold a tag and nothing else, but for the last of them. */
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

function holdsOnlyValues(line: usize, stop: usize): bool {
  for (let at = wordStart(line, stop); at < stop; at = wordStart(at, stop)) {
    at = valueEnd(at, stop);
    if (at === 0) return false;
  }
  return true;
}

/** From the end of a value, passes over the lines, and the rest of its own, that hold only values. */
export function skipValueLines(from: i32, length: i32): i32 {
  const end = WINDOW + length;
  let line = WINDOW + from;
  while (line < end) {
    let at = line;
    let ends = 0;
    let marks = 0;
    for (; ends === 0; at += 16) {
      const block = v128.load(at);
      ends = i8x16.bitmask(inline.always(are(block, LF)));
      marks |= i8x16.bitmask(inline.always(marksOf(block))) & (ends - 1) & ~ends;
    }
    const stop = at - 16 + ctz(ends);
    if (stop >= end || (marks !== 0 && !holdsOnlyValues(line, stop))) break;
    line = stop + 1;
  }
  return i32(line - WINDOW);
}

/** From a tag, passes over the lines that hold a tag and one value, while the tag starts as the first does. */
export function skipItemLines(from: i32, length: i32, prefixLength: i32): i32 {
  const end = WINDOW + length;
  let line = WINDOW + from;
  while (line + prefixLength < end && memory.compare(line, WINDOW + from, prefixLength) === 0) {
    const stop = lineEnd(line);
    const value = wordStart(wordEnd(line), stop);
    const after: usize = stop >= end || value === stop ? 0 : valueEnd(value, stop);
    if (after === 0 || wordStart(after, stop) < stop) break;
    line = stop + 1;
  }
  return i32(line - WINDOW);
}
