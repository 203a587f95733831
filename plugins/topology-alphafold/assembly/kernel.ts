// A model's bonds, in AssemblyScript. Where it declines, or can't run, the generic pathway gives the same bonds.
export { listBonds, listEdges } from './bonds';
export { findJoints } from './joints';
export { ADDRESSES, KINDS, LONGEST_SQ, TEMPLATE_BONDS } from './model';

export const HEAP: usize = (__heap_base + 15) & ~15;
