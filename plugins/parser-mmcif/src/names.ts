// The names of categories, columns and keywords. Files use few, so the string for each is made once.
import { decodeText } from '@tangere/core';

const SLOTS = 1024;
const LONGEST_KEPT = 64;
/** By hash. Names that are not plain lower-case ASCII once decoded never match, and are decoded each time. */
const known = new Array<string>(SLOTS).fill('');

function lowerCase(byte: number): number {
  return byte >= 65 && byte <= 90 ? byte + 32 : byte;
}

/** The text in lower case. */
export function nameAt(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_KEPT || length === 0) return decodeText(bytes, start, end).toLowerCase();
  const ends = (length << 24) | (bytes[start] << 16) | (bytes[start + (length >> 1)] << 8) | bytes[end - 1];
  const slot = Math.imul(ends, 0x9e3779b1) >>> 22;
  const name = known[slot];
  let same = 0;
  while (same < name.length && same < length && name.charCodeAt(same) === (lowerCase(bytes[start + same]) << 24) >> 24)
    same++;
  if (same === length && same === name.length) return name;
  return (known[slot] = decodeText(bytes, start, end).toLowerCase());
}
