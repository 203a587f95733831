// Finds the atoms of different residues that are near enough to be bonded.
//
// A chain's residues come in order, so no grid is needed: a box around each residue, and one around each stretch of
// sixteen, rule out nearly all pairs. Boxes lie in fours, as six vectors: the least x, y and z, then the greatest.
import { CARBONYL_CARBON, Column, KINDS, LONGEST_SQ, NITROGEN, STRIDE, SULFUR, addressOf } from './model';

/** As `Joint` in src/bond-finder.ts. */
const PREVIOUS: u8 = 1;
const NEXT: u8 = 2;
const DISULFIDE: u8 = 4;

const FOUR_BOXES = 96;
let axisBytes: usize = 0;
let cysteine = 0;

function placeOf(boxes: usize, index: i32): usize {
  return boxes + FOUR_BOXES * (index >> 2) + 4 * (index & 3);
}

function storeBox(place: usize, least: v128, greatest: v128): void {
  v128.store32_lane(place, least, 0);
  v128.store32_lane(place, least, 1, 16);
  v128.store32_lane(place, least, 2, 32);
  v128.store32_lane(place, greatest, 0, 48);
  v128.store32_lane(place, greatest, 1, 64);
  v128.store32_lane(place, greatest, 2, 80);
}

/** Also fills the axes. The boxes that round the residues up to a multiple of 64 are empty. */
function measureBoxes(residueCount: i32): void {
  const positions = addressOf(Column.Positions);
  const starts = addressOf(Column.Starts);
  const axes = addressOf(Column.Axes);
  const stride = axisBytes;
  const nothing = f32x4.splat(Infinity);
  for (let stretch = 0; stretch < ((residueCount + 63) >> 6) << 2; stretch++) {
    let stretchLeast = nothing;
    let stretchGreatest = f32x4.neg(nothing);
    for (let residue = 16 * stretch; residue < 16 * stretch + 16; residue++) {
      let least = nothing;
      let greatest = f32x4.neg(nothing);
      const end = residue < residueCount ? load<i32>(starts + 4 * residue, 4) : 0;
      for (let atom = load<i32>(starts + 4 * min(residue, residueCount)); atom < end; atom++) {
        const position = v128.load(positions + 12 * atom);
        least = f32x4.pmin(least, position);
        greatest = f32x4.pmax(greatest, position);
        v128.store32_lane(axes + 4 * atom, position, 0);
        v128.store32_lane(axes + 4 * atom + stride, position, 1);
        v128.store32_lane(axes + 4 * atom + 2 * stride, position, 2);
      }
      inline.always(storeBox(placeOf(addressOf(Column.ResidueBoxes), residue), least, greatest));
      stretchLeast = f32x4.pmin(stretchLeast, least);
      stretchGreatest = f32x4.pmax(stretchGreatest, greatest);
    }
    storeBox(placeOf(addressOf(Column.StretchBoxes), stretch), stretchLeast, stretchGreatest);
  }
}

/** Notes a peptide bond or a disulfide. False if the two atoms make any other bond. */
function join(a: i32, b: i32, from: i32, to: i32): bool {
  const first = i32(load<u16>(addressOf(Column.TemplateAtoms) + 2 * a));
  const second = i32(load<u16>(addressOf(Column.TemplateAtoms) + 2 * b));
  const firstKind = i32(load<u8>(KINDS + first));
  const secondKind = i32(load<u8>(KINDS + second));
  const p = addressOf(Column.Positions) + 12 * a;
  const q = addressOf(Column.Positions) + 12 * b;
  const x = f64(load<f32>(q)) - f64(load<f32>(p));
  const y = f64(load<f32>(q, 4)) - f64(load<f32>(p, 4));
  const z = f64(load<f32>(q, 8)) - f64(load<f32>(p, 8));
  const distanceSq = x * x + y * y + z * z;
  if (distanceSq > load<f64>(LONGEST_SQ + 8 * (4 * firstKind + secondKind))) return true;
  if (distanceSq === 0) return false;

  const joints = addressOf(Column.Joints);
  const isPeptide =
    (first & (STRIDE - 1)) === CARBONYL_CARBON && (second & (STRIDE - 1)) === NITROGEN && to === from + 1;
  const isDisulfide =
    firstKind === SULFUR && secondKind === SULFUR && first / STRIDE === cysteine && second / STRIDE === cysteine;
  if (!isPeptide && (!isDisulfide || (load<u8>(joints + from) | load<u8>(joints + to)) & DISULFIDE)) return false;
  store<u8>(joints + from, load<u8>(joints + from) | (isPeptide ? NEXT : DISULFIDE));
  store<u8>(joints + to, load<u8>(joints + to) | (isPeptide ? PREVIOUS : DISULFIDE));
  store<i32>(addressOf(Column.Joined) + 4 * a, b);
  return true;
}

/** A bit for each of the four atoms at `at` that is near enough to the point. */
function nearFour(at: usize, x: v128, y: v128, z: v128, limit: v128): i32 {
  const dx = f32x4.sub(v128.load(at), x);
  const dy = f32x4.sub(v128.load(at + axisBytes), y);
  const dz = f32x4.sub(v128.load(at + 2 * axisBytes), z);
  return i32x4.bitmask(f32x4.le(f32x4.add(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), f32x4.mul(dz, dz)), limit));
}

/** Tries atom `b` of residue `to` against those of residue `from`. */
function joinAtom(b: i32, from: i32, to: i32, reach: f32): bool {
  const axes = addressOf(Column.Axes);
  const start = load<i32>(addressOf(Column.Starts) + 4 * from);
  const count = load<i32>(addressOf(Column.Starts) + 4 * from, 4) - start;
  const x = v128.load32_splat(axes + 4 * b);
  const y = v128.load32_splat(axes + 4 * b + axisBytes);
  const z = v128.load32_splat(axes + 4 * b + 2 * axisBytes);
  const limit = f32x4.splat(reach * reach);
  const at = axes + 4 * start;
  let near = inline.always(nearFour(at, x, y, z, limit)) | (inline.always(nearFour(at + 16, x, y, z, limit)) << 4);
  if (count > 8) near |= inline.always(nearFour(at + 32, x, y, z, limit)) << 8;
  if (count > 12) near |= inline.always(nearFour(at + 48, x, y, z, limit)) << 12;
  for (near &= (1 << count) - 1; near !== 0; near &= near - 1) if (!join(start + ctz(near), b, from, to)) return false;
  return true;
}

/** The box that is being looked for, as six vectors of one value each. */
const QUERY = memory.data(FOUR_BOXES, 16);

function setQuery(box: usize, reach: f32): void {
  for (let axis: usize = 0; axis < 48; axis += 16) {
    const least = v128.load32_splat(box + axis);
    const greatest = v128.load32_splat(box + axis, 48);
    // Far from the origin, adding the reach rounds coarsely.
    const margin = f32x4.add(f32x4.splat(reach), f32x4.mul(f32x4.abs(least), f32x4.splat(1e-6)));
    v128.store(QUERY + axis, f32x4.sub(least, margin));
    v128.store(QUERY + axis, f32x4.add(greatest, margin), 48);
  }
}

function meetsAlong(axis: usize, least: v128, greatest: v128): v128 {
  return v128.and(f32x4.le(least, v128.load(QUERY + 48 + 16 * axis)), f32x4.ge(greatest, v128.load(QUERY + 16 * axis)));
}

/** A bit for each of four boxes that meets the query. */
function boxesMet(boxes: usize): i32 {
  const x = inline.always(meetsAlong(0, v128.load(boxes), v128.load(boxes, 48)));
  const y = inline.always(meetsAlong(1, v128.load(boxes, 16), v128.load(boxes, 64)));
  const z = inline.always(meetsAlong(2, v128.load(boxes, 32), v128.load(boxes, 80)));
  return i32x4.bitmask(v128.and(v128.and(x, y), z));
}

/** A bit for each of the four atoms at `at` that lies in the query. */
function insideFour(at: usize): i32 {
  const x = v128.load(at);
  const y = v128.load(at + axisBytes);
  const z = v128.load(at + 2 * axisBytes);
  const alongBoth = v128.and(inline.always(meetsAlong(0, x, x)), inline.always(meetsAlong(1, y, y)));
  return i32x4.bitmask(v128.and(alongBoth, inline.always(meetsAlong(2, z, z))));
}

/** Tries the atoms of residue `to` that lie in the query. Testing twelve costs less than a branch that is guessed wrong. */
function joinResidue(from: i32, to: i32, reach: f32): bool {
  const start = load<i32>(addressOf(Column.Starts) + 4 * to);
  const count = load<i32>(addressOf(Column.Starts) + 4 * to, 4) - start;
  const at = addressOf(Column.Axes) + 4 * start;
  let inside =
    inline.always(insideFour(at)) |
    (inline.always(insideFour(at + 16)) << 4) |
    (inline.always(insideFour(at + 32)) << 8);
  if (count > 12) inside |= inline.always(insideFour(at + 48)) << 12;
  for (inside &= (1 << count) - 1; inside !== 0; inside &= inside - 1) {
    if (!inline.always(joinAtom(start + ctz(inside), from, to, reach))) return false;
  }
  return true;
}

function joinStretch(from: i32, stretch: i32, reach: f32): bool {
  const boxes = addressOf(Column.ResidueBoxes) + 4 * FOUR_BOXES * stretch;
  let met =
    inline.always(boxesMet(boxes)) |
    (inline.always(boxesMet(boxes + FOUR_BOXES)) << 4) |
    (inline.always(boxesMet(boxes + 2 * FOUR_BOXES)) << 8) |
    (inline.always(boxesMet(boxes + 3 * FOUR_BOXES)) << 12);
  if (stretch === from >> 4) met &= -2 << (from & 15);
  for (; met !== 0; met &= met - 1) if (!inline.always(joinResidue(from, 16 * stretch + ctz(met), reach))) return false;
  return true;
}

/** The longest bond that any of these kinds can make, and a little more for single precision. */
function reachOf(lastKind: i32): f32 {
  let longestSq: f64 = 0;
  for (let pair = 0; pair < 4 * (lastKind + 1); pair++) longestSq = max(longestSq, load<f64>(LONGEST_SQ + 8 * pair));
  return f32(sqrt(longestSq) * 1.0001);
}

/** Fills the Joints and Joined columns. False if two residues meet in anything but a peptide bond or a disulfide. */
export function findJoints(atomCount: i32, residueCount: i32, cysteineTemplate: i32, withSulfur: i32): bool {
  axisBytes = 4 * atomCount;
  cysteine = cysteineTemplate;
  memory.fill(addressOf(Column.Joints), 0, residueCount);
  memory.fill(addressOf(Column.Joined), 0, 4 * atomCount);
  measureBoxes(residueCount);
  const lightReach = reachOf(SULFUR - 1);
  const sulfurReach = reachOf(SULFUR);
  for (let from = 0; from < residueCount; from++) {
    const start = load<i32>(addressOf(Column.Starts) + 4 * from);
    const template = i32(load<u16>(addressOf(Column.TemplateAtoms) + 2 * start)) / STRIDE;
    const reach = (withSulfur >> template) & 1 ? sulfurReach : lightReach;
    setQuery(placeOf(addressOf(Column.ResidueBoxes), from), reach);
    let later = -1 << ((from >> 4) & 3);
    for (let four = from >> 6; four << 6 < residueCount; four++) {
      let met = inline.always(boxesMet(addressOf(Column.StretchBoxes) + FOUR_BOXES * four)) & later;
      for (; met !== 0; met &= met - 1) if (!joinStretch(from, 4 * four + ctz(met), reach)) return false;
      later = -1;
    }
  }
  return true;
}
