// Ordinary decimals, rounded as a full parser would round them.
import { are, blanksOf, giveUp, isEmpty, lengthAt } from './text';

const MINUS: u8 = 45;
const POINT: u8 = 46;
const ZERO: u8 = 48;
const POWERS_OF_TEN = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
]);

/** Up to fifteen digits are exact in a double, so one division rounds correctly. */
export function decimalAt(signed: usize): f64 {
  const isNegative = i32(load<u8>(signed) === MINUS);
  const start = signed + isNegative;
  const length = inline.always(lengthAt(start));
  let digits: i64 = 0;
  let point = -1;
  for (let at = 0; at < length; at++) {
    const character = load<u8>(start + at);
    if (u32(character) - ZERO <= 9) digits = 10 * digits + character - ZERO;
    else if (character === POINT && point < 0) point = at;
    else giveUp();
  }
  if (length > 15 || length === (point < 0 ? 0 : 1)) giveUp();
  const magnitude = f64(digits) / load<f64>(POWERS_OF_TEN + 8 * (point < 0 ? 0 : length - point - 1));
  return isNegative ? -magnitude : magnitude;
}

export function numberAt(start: usize, otherwise: f64): f64 {
  return inline.always(isEmpty(load<u8>(start))) && load<u8>(start + 1) <= 32 ? otherwise : decimalAt(start);
}

export function integerAt(start: usize, otherwise: i32): i32 {
  const value = numberAt(start, otherwise);
  if (f64(i32(value)) !== value) giveUp();
  return i32(value);
}

/**
 * For each length, place of the point and sign of a short decimal: the places of its digits, right-aligned in eight,
 * then what to divide them by. The divisor is 0 where those three make no such decimal.
 */
const SHAPES = memory.data(16 * 10 * 9 * 2 + 16, 16);

for (let length = 2; length <= 8; length++) {
  for (let sign = 0; sign < 2 && sign + 2 <= length; sign++) {
    for (let point = sign; point < length; point++) {
      const shape = SHAPES + 16 * ((9 * length + point) * 2 + sign);
      let places = u64.MAX_VALUE;
      for (let at = sign; at < length; at++) if (at !== point) places = (places >> 8) | (u64(at) << 56);
      store<u64>(shape, places);
      store<f32>(shape, f32(f64(1 - 2 * sign) * load<f64>(POWERS_OF_TEN + 8 * (length - point - 1))), 8);
    }
  }
}

function shapeAt(start: usize): usize {
  const text = v128.load(start);
  const length = ctz(i8x16.bitmask(inline.always(blanksOf(text))) | 0x200);
  const point = ctz(i8x16.bitmask(inline.always(are(text, POINT))) | 0x100);
  return SHAPES + 16 * ((9 * length + point) * 2 + i32(load<u8>(start) === MINUS));
}

function digitsAt(start: usize, shape: usize): v128 {
  return i8x16.swizzle(i8x16.sub(v128.load(start), i8x16.splat(i8(ZERO))), v128.load(shape));
}

/** Sixteen digits as four numbers of four digits. */
function inFours(digits: v128): v128 {
  return i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(digits, i16x8.splat(0x0a01)), 8), i32x4.splat(0x00010064));
}

/** Å. The builder decides whether a position beyond this is usable. */
const FAR: f32 = 1e6;

function readSlowly(x: usize, y: usize, z: usize, bFactor: usize): v128 {
  const position = f32x4(f32(decimalAt(x)), f32(decimalAt(y)), f32(decimalAt(z)), 0);
  if (v128.any_true(f32x4.gt(f32x4.abs(position), f32x4.splat(FAR)))) giveUp();
  return f32x4.replace_lane(position, 3, f32(numberAt(bFactor, 0)));
}

/** x, y, z and the B-factor together. Seven digits are exact in a float, so here too one division rounds correctly. */
export function positionAt(x: usize, y: usize, z: usize, bFactor: usize): v128 {
  const ofX = inline.always(shapeAt(x));
  const ofY = inline.always(shapeAt(y));
  const ofZ = inline.always(shapeAt(z));
  const ofB = inline.always(shapeAt(bFactor));
  const low = v128.shuffle<i64>(inline.always(digitsAt(x, ofX)), inline.always(digitsAt(y, ofY)), 0, 2);
  const high = v128.shuffle<i64>(inline.always(digitsAt(z, ofZ)), inline.always(digitsAt(bFactor, ofB)), 0, 2);
  let divisors = v128.load32_lane(ofY, v128.load32_splat(ofX, 8), 1, 8);
  divisors = v128.load32_lane(ofB, v128.load32_lane(ofZ, divisors, 2, 8), 3, 8);
  const fours = i16x8.narrow_i32x4_s(inline.always(inFours(low)), inline.always(inFours(high)));
  const values = f32x4.div(f32x4.convert_i32x4_s(i32x4.dot_i16x8_s(fours, i32x4.splat(0x00012710))), divisors);
  // A divisor of 0 gives infinity or NaN, which isn't below the limit either.
  const isFar = v128.not(f32x4.lt(f32x4.abs(values), f32x4.splat(FAR)));
  if (!v128.any_true(v128.or(isFar, i8x16.sub_sat_u(i8x16.max_u(low, high), i8x16.splat(9))))) return values;
  return readSlowly(x, y, z, bFactor);
}
