// src/plain-grid.ts in AssemblyScript, testing four points at a time. That file explains the grid.
//
// Points lie in memory as four columns of 32-bit values, `stride` bytes apart: x, y, z and id. A first pass in single
// precision notes candidates without branching on them, and a second measures those exactly.

/** Hands the batch to the caller. */
declare function flush(count: i32): void;

const BATCH = 4096;
/** The first pass may overshoot a batch by one vector. */
const ROOM = BATCH + 4;

export const FIRST = memory.data(4 * ROOM, 16);
export const SECOND = memory.data(4 * ROOM, 16);
export const DISTANCE_SQ = memory.data(8 * ROOM, 16);
/** For each mask of four lanes, the numbers of those that are set, packed to the front. */
const PACKED_LANES = memory.data(16 * 16, 16);
export const HEAP: usize = (__heap_base + 15) & ~15;

for (let lanes = 0; lanes < 16; lanes++) {
  for (let lane = 0, at = 0; lane < 4; lane++)
    if (lanes & (1 << lane)) store<i32>(PACKED_LANES + 16 * lanes + 4 * at++, lane);
}

let starts: usize = 0;
let sorted: usize = 0;
let sortedStride: usize = 0;
let mask = 0;
let strideY = 0;
let strideZ = 0;
let scale: f64 = 0;

/** Adding this leaves a number's nearest integer in its low bits. */
const ROUNDER: f64 = 6755399441055744;

function cellOf(coordinate: f32): i32 {
  return i32(reinterpret<i64>(f64(coordinate) * scale + ROUNDER));
}

function slotOf(point: usize, stride: usize): i32 {
  const row = cellOf(load<f32>(point + stride)) * strideY + cellOf(load<f32>(point + 2 * stride)) * strideZ;
  return (cellOf(load<f32>(point)) + row) & mask;
}

function copyPoint(from: usize, fromStride: usize, to: usize, toStride: usize): void {
  store<i32>(to, load<i32>(from));
  store<i32>(to + toStride, load<i32>(from + fromStride));
  store<i32>(to + 2 * toStride, load<i32>(from + 2 * fromStride));
  store<i32>(to + 3 * toStride, load<i32>(from + 3 * fromStride));
}

/** Makes the first three columns of `count` points from the ids in the fourth, and every site's x, y and z in turn. */
export function gather(points: usize, count: i32, sites: usize): void {
  for (let point = points, end = points + 4 * count; point < end; point += 4) {
    const site = sites + 12 * load<i32>(point + 12 * count);
    store<i32>(point, load<i32>(site));
    store<i32>(point + 4 * count, load<i32>(site, 4));
    store<i32>(point + 8 * count, load<i32>(site, 8));
  }
}

export function configure(startsAt: usize, size: i32, alongY: i32, alongZ: i32, cellsPerAngstrom: f64): void {
  starts = startsAt;
  mask = size - 1;
  strideY = alongY;
  strideZ = alongZ;
  scale = cellsPerAngstrom;
}

/** Counts the points of each slot. Returns how many the first two have, which are repeated after the last. */
export function countSlots(points: usize, count: i32, slots: usize): i32 {
  const table = starts;
  memory.fill(table, 0, 4 * (mask + 1));
  for (let row = 0; row < count; row++) {
    const slot = slotOf(points + 4 * row, 4 * count);
    store<i32>(slots + 4 * row, slot);
    store<i32>(table + 4 * slot, load<i32>(table + 4 * slot) + 1);
  }
  return load<i32>(table) + load<i32>(table, 4);
}

export function sort(points: usize, count: i32, slots: usize, to: usize, toStride: usize): void {
  const table = starts;
  const end = table + 4 * (mask + 1);
  const repeated = load<i32>(table) + load<i32>(table, 4);
  store<i32>(end, count);
  store<i32>(end, count + load<i32>(table), 4);
  store<i32>(end, count + repeated, 8);
  const zero = i32x4.splat(0);
  let carry = zero;
  for (let at = table; at < end; at += 16) {
    let sums = v128.load(at);
    sums = i32x4.add(sums, v128.shuffle<i32>(zero, sums, 3, 4, 5, 6));
    sums = i32x4.add(i32x4.add(sums, v128.shuffle<i32>(zero, sums, 2, 3, 4, 5)), carry);
    v128.store(at, sums);
    carry = v128.shuffle<i32>(sums, sums, 3, 3, 3, 3);
  }
  for (let row = 0; row < count; row++) {
    const start = table + 4 * load<i32>(slots + 4 * row);
    const place = load<i32>(start) - 1;
    store<i32>(start, place);
    copyPoint(points + 4 * row, 4 * count, to + 4 * place, toStride);
  }
  for (let row = 0; row < repeated; row++) copyPoint(to + 4 * row, toStride, to + 4 * (count + row), toStride);
  sorted = to;
  sortedStride = toStride;
}

/** Takes the points as they come, for a search that tests every one. */
export function leaveUnsorted(points: usize, count: i32): void {
  sorted = points;
  sortedStride = 4 * count;
  starts = 0;
}

/** Turns the candidates (a query's row and a sorted row) into pairs of ids, and hands over those that are near enough. */
function measure(candidates: i32, queries: usize, stride: usize, radiusSq: f64): void {
  const others = sorted;
  const otherStride = sortedStride;
  let count = 0;
  for (let row = 0; row < candidates; row++) {
    const a = queries + 4 * load<i32>(FIRST + 4 * row);
    const b = others + 4 * load<i32>(SECOND + 4 * row);
    const dx = f64(load<f32>(b)) - f64(load<f32>(a));
    const dy = f64(load<f32>(b + otherStride)) - f64(load<f32>(a + stride));
    const dz = f64(load<f32>(b + 2 * otherStride)) - f64(load<f32>(a + 2 * stride));
    const distanceSq = dx * dx + dy * dy + dz * dz;
    store<i32>(FIRST + 4 * count, load<i32>(a + 3 * stride));
    store<i32>(SECOND + 4 * count, load<i32>(b + 3 * otherStride));
    store<f64>(DISTANCE_SQ + 8 * count, distanceSq);
    count += i32(distanceSq <= radiusSq);
  }
  if (count > 0) flush(count);
}

/** The offsets of the rows of cells around a slot. The last five are the slot's own and the half that lies ahead. */
const ROWS = memory.data(4 * 9);

/** With `isSelf` the queries are the sorted points themselves, and each pair is met from one of its ends. */
export function search(queries: usize, stride: usize, count: i32, isSelf: bool, radiusSq: f64): void {
  for (let row = 0; row < 9; row++) store<i32>(ROWS + 4 * row, ((row % 3) - 1) * strideY + (row / 3 - 1) * strideZ - 1);
  const table = starts;
  const slotMask = mask;
  const xs = sorted;
  const ys = xs + sortedStride;
  const zs = ys + sortedStride;
  const limit = f32x4.splat(f32(radiusSq * 1.00001));
  let found = 0;
  for (let query = 0; query < count; query++) {
    const point = queries + 4 * query;
    const slot = slotOf(point, stride);
    const x = v128.load32_splat(point);
    const y = v128.load32_splat(point + stride);
    const z = v128.load32_splat(point + 2 * stride);
    const queryRow = i32x4.splat(query);
    let row = 9;
    let from = 0;
    let to = i32(sortedStride >> 2);
    if (table !== 0) {
      const firstRun = table + 4 * (isSelf ? slot - 1 : (slot + load<i32>(ROWS)) & slotMask);
      row = isSelf ? 5 : 1;
      from = isSelf ? query + 1 : load<i32>(firstRun);
      to = load<i32>(firstRun + 12);
    }
    for (;;) {
      do {
        const dx = f32x4.sub(v128.load(xs + 4 * from), x);
        const dy = f32x4.sub(v128.load(ys + 4 * from), y);
        const dz = f32x4.sub(v128.load(zs + 4 * from), z);
        const distanceSq = f32x4.add(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), f32x4.mul(dz, dz));
        const lanes = i32x4.bitmask(f32x4.le(distanceSq, limit)) & ((1 << min(to - from, 4)) - 1);
        v128.store(FIRST + 4 * found, queryRow);
        v128.store(SECOND + 4 * found, i32x4.add(i32x4.splat(from), v128.load(PACKED_LANES + 16 * lanes)));
        found += popcnt(lanes);
        if (found >= BATCH) {
          measure(found, queries, stride, radiusSq);
          found = 0;
        }
        from += 4;
      } while (from < to);
      if (row === 9) break;
      const run = table + 4 * ((slot + load<i32>(ROWS + 4 * row++)) & slotMask);
      from = load<i32>(run);
      to = load<i32>(run, 12);
    }
  }
  measure(found, queries, stride, radiusSq);
}
