// The tables that the caller fills once, and where one model's columns lie.

export const AMINO_ACIDS = 20;
/** As core has them: a template atom is `template * STRIDE + position`. */
export const STRIDE = 32;
export const NITROGEN = 0;
export const CARBONYL_CARBON = 2;
/** The kinds of atom are C, N, O and S. */
export const SULFUR = 3;

/** For each template atom: its kind. */
export const KINDS = memory.data(AMINO_ACIDS * STRIDE);
/** For each template atom and position: their bond's order times 16 plus its flags, or 0. */
export const TEMPLATE_BONDS = memory.data(AMINO_ACIDS * STRIDE * STRIDE);
/** For each two kinds: the square of their longest bond, as a double. */
export const LONGEST_SQ = memory.data(8 * 4 * 4, 8);

/** The address of each column, in the order of `Column` in src/bond-finder.ts. */
export const ADDRESSES = memory.data(4 * 16, 4);

export const enum Column {
  Positions,
  TemplateAtoms,
  Starts,
  Joints,
  Layouts,
  First,
  Second,
  Orders,
  Flags,
  Offsets,
  Partners,
  EdgeBonds,
  /** For each atom: its partner in a later residue, or 0. */
  Joined,
  /** All x, then all y, then all z. */
  Axes,
  ResidueBoxes,
  StretchBoxes,
}

export function addressOf(column: Column): usize {
  return load<u32>(ADDRESSES + 4 * column);
}
