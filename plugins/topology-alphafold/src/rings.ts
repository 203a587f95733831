// A model's rings, from the templates.
import { TEMPLATE_STRIDE, residueTemplate, type Ring, type System } from '@tangere/core';

export function modelRings({ data, identity: { templates, templateAtoms }, memory }: System): Ring[] {
  const { starts } = data.residues;
  const rings: Ring[] = [];
  const atomAt = memory.int32(TEMPLATE_STRIDE);
  for (let residue = 0; residue < templates.length; residue++) {
    const ofTemplate = residueTemplate(templates[residue]).rings;
    for (let ring = 0; ring < ofTemplate.length; ring++) {
      for (let atom = starts[residue]; atom < starts[residue + 1]; atom++)
        atomAt[templateAtoms[atom] & (TEMPLATE_STRIDE - 1)] = atom;
      const positions = ofTemplate[ring].atoms;
      const atoms = new Array<number>(positions.length);
      for (let member = 0; member < atoms.length; member++) atoms[member] = atomAt[positions[member]];
      rings.push({ atoms, aromatic: ofTemplate[ring].aromatic });
    }
  }
  return rings;
}
