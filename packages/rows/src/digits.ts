// Writes numbers as text, three digits at a time. Each function returns where its text ends, and may spill three bytes.

/** The longest 32-bit integer, or a distance below that. */
export const LONGEST_NUMBER = 14;

const MINUS = 45;
const POINT = 46;

/** The three digits of a number below 1,000, with the first in the lowest byte. */
function threeDigits(value: number): number {
  const hundreds = (value / 100) | 0;
  const tens = (value / 10) | 0;
  return 0x303030 + hundreds + ((tens - 10 * hundreds) << 8) + ((value - 10 * tens) << 16);
}

function putNatural(value: number, to: DataView, at: number): number {
  const thousands = (value / 1000) | 0;
  const digits = threeDigits((value - 1000 * thousands) | 0);
  if (thousands > 0) {
    const next = putNatural(thousands, to, at);
    to.setInt32(next, digits, true);
    return next + 3;
  }
  const zeros = ((value - 10) >>> 31) + ((value - 100) >>> 31);
  to.setInt32(at, digits >> (8 * zeros), true);
  return at + 3 - zeros;
}

export function putInteger(value: number, to: DataView, at: number): number {
  if (value >= 0) return putNatural(value, to, at);
  to.setUint8(at, MINUS);
  return putNatural(-value, to, at + 1);
}

/** With three decimals. */
export function putDistance(distancesSq: Float64Array, row: number, to: DataView, at: number): number {
  const thousandths = Math.round(Math.sqrt(distancesSq[row]) * 1000);
  const whole = (thousandths / 1000) | 0;
  const point = putNatural(whole, to, at);
  to.setInt32(point, (threeDigits((thousandths - 1000 * whole) | 0) << 8) | POINT, true);
  return point + 4;
}
