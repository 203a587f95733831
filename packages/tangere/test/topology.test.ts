// The stages of a topology, its records, and the AlphaFold pathway.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  AtomType,
  TopologyComputers,
  computeContacts,
  createTangere,
  loadSystem,
  partnersOf,
  standardPlugins,
} from 'tangere';
import { atomsOf, residue, systemOf } from './structures.js';

const STAGES = ['Neighbors', 'Bonds', 'NonStandardBonds', 'Residues', 'Rings', 'AtomTyping'];
const computed = (topology) => STAGES.filter((stage) => topology.hasComputed(TopologyComputers[stage]));
const ubiquitin = () => loadSystem('fixtures/1ubi.pdb');

describe('stages', () => {
  test.each([
    [TopologyComputers.Neighbors, ['Neighbors']],
    [TopologyComputers.Bonds, ['Neighbors', 'Bonds']],
    [
      [TopologyComputers.Residues, 'Neighbors'],
      ['Neighbors', 'Residues'],
    ],
    [TopologyComputers.Rings, ['Neighbors', 'Bonds', 'Residues', 'Rings']],
    ['Basic', STAGES.slice(0, 3)],
    ['Standard', STAGES.slice(0, 4)],
    [TopologyComputers.Extended, STAGES.slice(0, 5)],
    [undefined, STAGES],
  ])('include %j computes %j', async (include, stages) => {
    expect(computed((await ubiquitin()).buildTopology({ include }))).toEqual(stages);
  });

  test('a later call adds only what is missing', async () => {
    const system = await ubiquitin();
    const first = system.buildTopology({ include: 'Bonds' });
    const { bonds } = first;
    expect(system.buildTopology()).toBe(first);
    expect(system.getTopology().bonds).toBe(bonds);
  });

  test('without autoHeal a missing prerequisite is named', async () => {
    const system = await ubiquitin();
    expect(() => system.buildTopology({ include: 'Rings', autoHeal: false })).toThrow('Rings needs Bonds and Residues');
    expect(() => system.buildTopology({ include: 'Neighbors', autoHeal: false }).bonds).toThrow(
      'Bonds is not computed',
    );
    expect(
      computed(system.buildTopology({ include: ['Bonds', 'Residues', 'Rings', 'AtomTyping'], autoHeal: false })),
    ).toContain('AtomTyping');
  });

  test('autoHeal is on again in a call that does not turn it off', async () => {
    const system = await ubiquitin();
    expect(() => system.buildTopology({ include: 'Rings', autoHeal: false })).toThrow('Rings needs');
    expect(system.getTopology().residues.length).toBe(system.residueCount);
    system.buildTopology({ include: 'Neighbors', autoHeal: false });
    expect(system.buildTopology({ include: 'Rings' }).groups.length).toBeGreaterThan(0);
  });

  test('options that make no sense are refused', async () => {
    const system = await ubiquitin();
    expect(() => system.buildTopology({ include: 'Ring' })).toThrow('choose from');
    expect(() => system.buildTopology({ cutoff: -1 })).toThrow('cutoff');
    expect(() => system.buildTopology({ atomTypingMethod: 'molstr' })).toThrow('molstar');
  });

  test('cutoff bounds the bonds, and computeNonstandardBonds the links', () => {
    const atoms = [
      ...residue('LIG', 1, { C1: [0, 0, 0], S1: [1.8, 0, 0], O1: [0, 1.4, 0] }),
      ...residue('ZN', 2, { ZN: [4.1, 0, 0] }),
    ];
    expect(systemOf(atoms).buildTopology().bonds.count).toBe(2);
    expect(systemOf(atoms).buildTopology({ cutoff: 1.5 }).bonds.count).toBe(1);
    expect(systemOf(atoms).buildTopology().links).toMatchObject([{ first: 1, second: 3, kind: 'metal' }]);
    const without = systemOf(atoms).buildTopology({ computeNonstandardBonds: false });
    expect([without.links, without.hasComputed('NonStandardBonds')]).toEqual([[], false]);
  });

  test('atoms piled on one spot are refused', () => {
    const pile = Array.from({ length: 5000 }, (_, number) => residue('HOH', number, { O: [0, 0, 0] })).flat();
    expect(() => systemOf(pile).buildTopology()).toThrow('limits.crowding');
  });
});

describe('what is found', () => {
  test("ubiquitin's rings and bonds follow from its sequence", async () => {
    const topology = (await ubiquitin()).buildTopology();
    const rings = Array.from(
      topology.rings,
      ({ atoms, size, aromatic }) => `${topology.atomRecords.at(atoms[0]).resname} ${size} ${aromatic}`,
    );
    expect(rings).toEqual([
      'PHE 6 true',
      'PRO 5 false',
      'PRO 5 false',
      'PRO 5 false',
      'PHE 6 true',
      'TYR 6 true',
      'HIS 5 true',
    ]);
    // One molecule of 602 atoms is a tree, but for a bond for each ring.
    expect(topology.bonds.count).toBe(602 - 1 + 7);
    expect([...topology.residues].filter(({ kind }) => kind === 'protein')).toHaveLength(76);
  });

  test("a ring's centre is its atoms' mean, and its normal is square to its bonds", async () => {
    const topology = (await loadSystem('fixtures/1lcd.cif.gz')).buildTopology();
    const aromatic = [...topology.rings].filter((ring) => ring.aromatic);
    // 11 base pairs have three rings each.
    expect(aromatic.filter(({ atoms }) => topology.atomRecords.at(atoms[0]).resname.startsWith('D'))).toHaveLength(33);
    for (const { atoms, centre, normal } of aromatic) {
      const positions = atoms.map((atom) => topology.atomRecords.at(atom).position);
      centre.forEach((value, axis) =>
        expect(value).toBeCloseTo(positions.reduce((sum, position) => sum + position[axis], 0) / atoms.length, 4),
      );
      expect(Math.hypot(...normal)).toBeCloseTo(1, 6);
      expect(
        Math.abs(normal.reduce((sum, value, axis) => sum + value * (positions[1][axis] - positions[0][axis]), 0)),
      ).toBeLessThan(0.15);
    }
  });

  test('conformers are not bonded to each other, even where they are different amino acids', async () => {
    const system = await loadSystem('fixtures/1ejg.pdb');
    const { graph, atomRecords, rings } = system.buildTopology();
    const { altLocs } = system.props;
    for (const { index, altLoc } of atomRecords) {
      if (altLoc !== '')
        for (const partner of partnersOf(graph, index)) expect(['', altLoc]).toContain(altLocs[partner]);
    }
    // Residue 22 is proline in one conformer and serine in the others.
    expect([...rings].filter(({ atoms }) => atomRecords.at(atoms[0]).resid === 22)).toHaveLength(1);
    expect(system.residueCount).toBe(46);
  });

  test('an insertion code starts a residue', () => {
    const system = systemOf([
      ...residue('HOH', 5, { O: [0, 0, 0] }),
      ...residue('HOH', 5, { O: [3, 0, 0] }, { insertionCode: 'A' }),
    ]);
    expect(Array.from(system.buildTopology().residues, String)).toEqual(['A:HOH 5', 'A:HOH 5A']);
  });

  test('atoms are listed by type and by id', async () => {
    const topology = (await ubiquitin()).buildTopology();
    // Five aspartates and six glutamates.
    expect(topology.atomsWithType(AtomType.NegativeCharge)).toHaveLength(22);
    expect(topology.getAtomIds()).toHaveLength(683);
    expect(topology.atomRecords.at(-1).resname).toBe('HOH');
    expect(() => topology.groups.at(99)).toThrow(RangeError);
  });
});

describe('the AlphaFold pathway', async () => {
  const protein = atomsOf(await ubiquitin()).filter(({ residueName }) => residueName !== 'HOH');
  const crambin = atomsOf(await loadSystem('fixtures/1ejg.pdb'))
    .filter(({ element, altLoc }) => element > 1 && altLoc <= 'A')
    .map((atom) => ({ ...atom, altLoc: '' }));
  const clashing = protein.map((atom) =>
    atom.residueNumber === 48 && atom.name === 'NZ'
      ? { ...atom, x: protein[0].x + 1.2, y: protein[0].y, z: protein[0].z }
      : atom,
  );
  const reordered = protein.toSorted((a, b) => a.residueNumber - b.residueNumber || (a.name < b.name ? 1 : -1));

  describe.each([
    ['a whole chain', protein],
    ['disulfides', crambin],
    ['a chain break', protein.filter(({ residueNumber }) => residueNumber < 30 || residueNumber > 33)],
    ['another order of atoms', reordered],
    ['a clash', clashing],
  ])('with %s', (_name, atoms) => {
    test.each([
      ['molstar', 'auto'],
      ['arpeggio', 'auto'],
      ['arpeggio', 'file'],
      ['getcontacts', 'auto'],
      ['getcontacts', 'file'],
    ])('it gives the generic results under %s, hydrogens %s', (provider, hydrogens) => {
      const [fast, generic] = ['alphafold', 'generic'].map((inputType) => {
        const system = systemOf(atoms, { inputType });
        const contacts = computeContacts(system, { provider, hydrogens });
        return {
          isModel: system.isModel,
          bonds: system.getTopology().bonds,
          types: contacts.scene.atomTypes,
          rows: Array.from(contacts, (contact) => contact.toDict()),
        };
      });
      expect(generic.rows.length).toBeGreaterThan(40);
      expect(fast).toEqual({ ...generic, isModel: true });
    });
  });

  test.each(['', 'B'])('partly occupied cysteines of one number, in chains A and "%s", share no disulfide', (chain) => {
    const cysteine = crambin
      .filter(({ residueNumber }) => residueNumber === 3)
      .map((atom) => ({ ...atom, occupancy: 0.5 }));
    const partner = crambin.filter(({ residueNumber }) => residueNumber === 40);
    const bondsAt = (occupancy) =>
      systemOf([...cysteine, ...partner.map((atom) => ({ ...atom, chain, residueNumber: 3, occupancy }))], {
        inputType: 'alphafold',
      }).buildTopology().bonds.count;
    expect([bondsAt(0.5), bondsAt(1)]).toEqual([10, 11]);
  });

  test('it keeps to a low limit on crowding', () => {
    const { createSystem } = createTangere({ plugins: standardPlugins, params: { limits: { crowding: 1 } } });
    const system = createSystem(systemOf(protein).data, { inputType: 'alphafold' });
    expect(() => system.buildTopology()).toThrow('limits.crowding');
  });

  test('however residues and atoms are moved, it has the generic bonds, graph and neighbours', () => {
    const partsOf = (atoms, inputType, cutoff) => {
      const topology = systemOf(atoms, { inputType }).buildTopology({ include: 'Bonds', cutoff });
      const wasSearched = topology.snapshot().parts.neighbors !== undefined;
      const { first, second } = topology.neighbors;
      const neighbors = Array.from(first, (atom, pair) => `${atom} ${second[pair]}`).sort();
      return { wasSearched, parts: { bonds: topology.bonds, graph: topology.graph, neighbors } };
    };
    const step = fc.integer({ min: -2500, max: 2500 }).map((thousandths) => thousandths / 1000);
    const move = fc.record({ at: fc.nat(9999), isWhole: fc.boolean(), by: fc.tuple(step, step, step) });
    const searches = [];
    const property = fc.property(
      fc.constantFrom(protein, crambin, reordered),
      fc.array(move, { maxLength: 2 }),
      fc.constantFrom(0, 0, 3e4),
      fc.constantFrom(4.5, 4.5, 4.5, 1.9),
      (original, moves, origin, cutoff) => {
        const atoms = original.map((atom) => ({ ...atom, x: atom.x + origin }));
        for (const { at, isWhole, by } of moves) {
          const chosen = atoms[at % atoms.length];
          for (const atom of isWhole ? atoms.filter((each) => each.residueNumber === chosen.residueNumber) : [chosen])
            [atom.x, atom.y, atom.z] = [atom.x + by[0], atom.y + by[1], atom.z + by[2]];
        }
        const fast = partsOf(atoms, 'alphafold', cutoff);
        expect(fast.parts).toEqual(partsOf(atoms, 'generic', cutoff).parts);
        searches.push(fast.wasSearched);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 300 });
    // Both outcomes are tried: its own bonds, and handing over to the generic search.
    for (const outcome of [true, false]) expect(searches.filter((each) => each === outcome).length).toBeGreaterThan(50);
  });

  test.each([
    ['HOH 77 is not one of the twenty amino acids', [...protein, ...residue('HOH', 77, { O: [0, 0, 0] })]],
    ['MET 1 lacks the atom CB', protein.toSpliced(4, 1)],
    ['it has hydrogens', [...protein, ...residue('GLY', 76, { HXT: [0, 0, 0] })]],
    ['it has alternate locations', protein.with(5, { ...protein[5], altLoc: 'A' })],
    ['comes twice', protein.toSpliced(4, 0, protein[4])],
  ])('it refuses with "%s", and auto falls back', (reason, atoms) => {
    expect(() => systemOf(atoms, { inputType: 'alphafold' })).toThrow(reason);
    expect([systemOf(atoms).isModel, systemOf(protein).isModel]).toEqual([false, true]);
  });
});
