// Lists a model's bonds in order, from the templates and the joints, and makes its adjacency lists.
import { AMINO_ACIDS, CARBONYL_CARBON, Column, KINDS, STRIDE, SULFUR, TEMPLATE_BONDS, addressOf } from './model';

/** Order 1, which is known. */
const SINGLE_BOND = 0x12;
/** In place of a plan's second offset: the atom's partner in a later residue, if it has one. */
const TO_JOINT = 255;

/**
 * For each template: the layout that it last had, where its bonds end, and for each its two atoms' offsets in that
 * layout and its order and flags. A layout is a 1, then each atom's position in four bits.
 */
const PLANS = memory.data(128 * AMINO_ACIDS, 8);

function makePlan(plan: usize, layout: u64, templateAtoms: usize, count: i32): void {
  let next = plan + 12;
  for (let a = 0; a < count; a++) {
    const atom = i32(load<u16>(templateAtoms + 2 * a));
    for (let b = a + 1; b < count; b++) {
      const bond = i32(load<u8>(TEMPLATE_BONDS + STRIDE * atom + (load<u16>(templateAtoms + 2 * b) & (STRIDE - 1))));
      store<i32>(next, a | (b << 8) | (bond << 16));
      if (bond !== 0) next += 4;
    }
    store<i32>(next, a | (TO_JOINT << 8) | (SINGLE_BOND << 16));
    if ((atom & (STRIDE - 1)) === CARBONYL_CARBON || i32(load<u8>(KINDS + atom)) === SULFUR) next += 4;
  }
  store<u64>(plan, layout);
  store<u32>(plan, u32(next), 8);
}

/** Returns how many there are, or −1 if one is longer than `longest`, or too near it to tell in single precision. */
export function listBonds(residueCount: i32, longest: f32): i32 {
  const positions = addressOf(Column.Positions);
  const joined = addressOf(Column.Joined);
  let longestSq = f32x4.splat(0);
  let count = 0;
  for (let residue = 0; residue < residueCount; residue++) {
    const start = load<i32>(addressOf(Column.Starts) + 4 * residue);
    const size = load<i32>(addressOf(Column.Starts) + 4 * residue, 4) - start;
    const templateAtoms = addressOf(Column.TemplateAtoms) + 2 * start;
    let layout: u64 = 1;
    for (let offset = 0; offset < size; offset++) layout = (layout << 4) | (load<u16>(templateAtoms + 2 * offset) & 15);
    store<u64>(addressOf(Column.Layouts) + 8 * residue, layout);
    const plan = PLANS + 128 * (i32(load<u16>(templateAtoms)) / STRIDE);
    if (load<u64>(plan) !== layout) makePlan(plan, layout, templateAtoms, size);

    for (let at = plan + 12, end: usize = load<u32>(plan, 8); at < end; at += 4) {
      const a = start + load<u8>(at);
      const partner = load<i32>(joined + 4 * a);
      const offset = i32(load<u8>(at, 1));
      const b = select(max(partner, a), start + offset, offset === TO_JOINT);
      const span = f32x4.sub(v128.load(positions + 12 * a), v128.load(positions + 12 * b));
      const squares = f32x4.mul(span, span);
      const others = f32x4.add(
        f32x4.shuffle(squares, squares, 1, 1, 1, 1),
        f32x4.shuffle(squares, squares, 2, 2, 2, 2),
      );
      longestSq = f32x4.pmax(longestSq, f32x4.add(squares, others));
      store<i32>(addressOf(Column.First) + 4 * count, a);
      store<i32>(addressOf(Column.Second) + 4 * count, b);
      store<u8>(addressOf(Column.Orders) + count, load<u8>(at, 2) >> 4);
      store<u8>(addressOf(Column.Flags) + count, load<u8>(at, 2) & 15);
      count += i32(b !== a);
    }
  }
  return f32x4.extract_lane(longestSq, 0) > 0.9999 * longest * longest ? -1 : count;
}

/** As core's `adjacencyOf`. The offsets need room for two more than the atoms. */
export function listEdges(atomCount: i32, bondCount: i32): void {
  const first = addressOf(Column.First);
  const second = addressOf(Column.Second);
  const offsets = addressOf(Column.Offsets);
  const partners = addressOf(Column.Partners);
  const edgeBonds = addressOf(Column.EdgeBonds);
  memory.fill(offsets, 0, 4 * (atomCount + 2));
  for (let bond = 0; bond < bondCount; bond++) {
    const a = offsets + 4 * load<i32>(first + 4 * bond);
    const b = offsets + 4 * load<i32>(second + 4 * bond);
    store<i32>(a, load<i32>(a, 8) + 1, 8);
    store<i32>(b, load<i32>(b, 8) + 1, 8);
  }
  for (let atom = 0, sum = 0; atom < atomCount; atom++) {
    sum += load<i32>(offsets + 4 * atom, 8);
    store<i32>(offsets + 4 * atom, sum, 8);
  }
  for (let bond = 0; bond < bondCount; bond++) {
    const a = load<i32>(first + 4 * bond);
    const b = load<i32>(second + 4 * bond);
    const forth = load<i32>(offsets + 4 * a, 4);
    const back = load<i32>(offsets + 4 * b, 4);
    store<i32>(offsets + 4 * a, forth + 1, 4);
    store<i32>(offsets + 4 * b, back + 1, 4);
    store<i32>(partners + 4 * forth, b);
    store<i32>(partners + 4 * back, a);
    store<i32>(edgeBonds + 4 * forth, bond);
    store<i32>(edgeBonds + 4 * back, bond);
  }
}
