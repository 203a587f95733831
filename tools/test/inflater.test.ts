// The WebAssembly inflater must give exactly what zlib gives, or else leave the file to it.
import { readFileSync } from 'node:fs';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Inflater } from '../../packages/pipeline/src/work/inflater.js';
import { compileKernel } from '../build/webassembly.js';

vi.stubGlobal('KERNEL_BASE64', await compileKernel('packages/pipeline', 2));
const inflater = Inflater.create();
const inflate = (gzip, limit = Infinity) => {
  const content = inflater.inflate(gzip, limit);
  return content && Buffer.from(content);
};
const text = readFileSync('fixtures/4cup.cif');
const STRATEGIES = ['Z_DEFAULT_STRATEGY', 'Z_FILTERED', 'Z_HUFFMAN_ONLY', 'Z_RLE', 'Z_FIXED'];

test.each(STRATEGIES)('a structure packed with %s, at every level', (strategy) => {
  for (let level = 0; level <= 9; level++) {
    const gzip = gzipSync(text, { level, strategy: constants[strategy], memLevel: 1 + (level % 9) });
    expect(inflate(gzip)?.equals(text), `level ${level}`).toBe(true);
  }
});

test('any bytes, with runs, far copies and rare values', () => {
  const part = fc.oneof(
    fc.uint8Array({ maxLength: 300, size: 'max' }),
    fc
      .tuple(fc.uint8Array({ minLength: 1, maxLength: 20 }), fc.nat(900))
      .map(([unit, size]) => Buffer.alloc(size, unit)),
    fc.tuple(fc.nat(100_000), fc.nat(30_000)).map(([start, size]) => text.subarray(start, start + size)),
  );
  const property = fc.property(fc.array(part), fc.nat(9), fc.constantFrom(...STRATEGIES), (parts, level, strategy) => {
    const content = Buffer.concat(parts);
    expect(inflate(gzipSync(content, { level, strategy: constants[strategy] }))?.equals(content)).toBe(true);
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test('the checksum holds at every length, and sees a change in any byte', () => {
  for (const around of [4800, 9600, 4800 + 16_384]) {
    for (let size = around - 20; size < around + 20; size++)
      expect(inflate(gzipSync(text.subarray(0, size)))?.length).toBe(size);
  }
  // Level 0 stores the text as it is, so nothing but the checksum can tell.
  const stored = gzipSync(text.subarray(0, 22_003), { level: 0 });
  for (let at = 15; at < stored.length - 8; at += 7) {
    stored[at] ^= 1 << (at % 8);
    expect(inflate(stored), `byte ${at}`).toBeUndefined();
    stored[at] ^= 1 << (at % 8);
  }
  expect(inflate(stored).length).toBe(22_003);
});

test('a file that names itself in its header', () => {
  const gzip = gzipSync(text);
  const named = Buffer.concat([gzip.subarray(0, 10), Buffer.from('4cup.cif\0'), gzip.subarray(10)]).fill(8, 3, 4);
  expect(inflate(named).equals(gunzipSync(named))).toBe(true);
});

test('it never accepts a damaged file that zlib refuses or reads otherwise', () => {
  const gzip = gzipSync(text.subarray(0, 40_000));
  let declined = 0;
  // Half of the faults fall among the first block's code lengths.
  const place = fc.oneof(fc.nat(120), fc.nat(gzip.length - 1));
  const property = fc.property(place, fc.integer({ min: 1, max: 255 }), (at, flips) => {
    const damaged = Buffer.from(gzip).fill(gzip[at] ^ flips, at, at + 1);
    const content = inflate(damaged);
    if (content) expect(content.equals(gunzipSync(damaged))).toBe(true);
    else declined++;
  });
  fc.assert(property, { seed: 8, numRuns: 3000 });
  expect(declined).toBeGreaterThan(2000);
  expect(inflate(gzip).length).toBe(40_000);
});

test('it declines several members, a cut file, plain text, and what is over the limit or its memory', () => {
  const gzip = gzipSync(text);
  const large = gzipSync(Buffer.alloc(3 << 20));
  for (const bytes of [Buffer.concat([gzip, gzip]), gzip.subarray(0, -9), gzip.subarray(0, 5), text, large])
    expect(inflate(bytes)).toBeUndefined();
  expect([inflate(gzip, text.length - 1), inflate(gzip, text.length).length]).toEqual([undefined, text.length]);
});
