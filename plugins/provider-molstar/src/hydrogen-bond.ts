// Hydrogen bonds, and weak ones from carbon. Each is added with its donor first.
import { AtomType, Element, angstroms, toggle, type ContactRun, type ParameterValues, type Scene } from '@tangere/core';
import { GEOMETRY_PARAMETERS, hydrogenBondGeometry } from './hydrogen-bond-geometry.js';
import type { Pairs } from './pairs.js';

export const HYDROGEN_BOND = {
  distanceMax: angstroms(3.5, 'Longest distance from donor to acceptor'),
  sulfurDistanceMax: angstroms(4.1, 'The same where either is sulfur'),
  water: toggle(false, 'Include bonds between two waters'),
  ...GEOMETRY_PARAMETERS,
};

export const WEAK_HYDROGEN_BOND = {
  distanceMax: angstroms(3.5, 'Longest distance from carbon to acceptor'),
  ...GEOMETRY_PARAMETERS,
};

/** Sulfur is rare and reaches farther, so it is searched apart. */
function roles(scene: Scene): Record<'donors' | 'acceptors', [others: Int32Array, sulfur: Int32Array]> {
  const { elements } = scene.system.data.atoms;
  const split = (atoms: Int32Array): [Int32Array, Int32Array] => {
    const sorted = scene.system.memory.int32(atoms.length);
    let others = 0;
    let sulfur = atoms.length;
    for (let row = 0; row < atoms.length; row++)
      sorted[elements[atoms[row]] === Element.S ? --sulfur : others++] = atoms[row];
    return [sorted.subarray(0, others), sorted.subarray(others)];
  };
  return {
    donors: split(scene.atomsWith(AtomType.HbondDonor)),
    acceptors: split(scene.atomsWith(AtomType.HbondAcceptor)),
  };
}

export function findHydrogenBonds(
  run: ContactRun<unknown>,
  pairs: Pairs,
  limits: ParameterValues<typeof HYDROGEN_BOND>,
): void {
  const { scene, contacts, judge } = run;
  const { atomTypes } = scene;
  const type = contacts.type('HydrogenBond');
  const hasGeometry = hydrogenBondGeometry(run, pairs, limits);

  const scan = (donors: Int32Array, acceptors: Int32Array, distanceMax: number): void =>
    run.scan({
      types: ['HydrogenBond'],
      first: { name: 'hydrogen-bond donor', sites: donors },
      second: { name: 'hydrogen-bond acceptor', sites: acceptors },
      distanceMax,
      acrossResidues: pairs.acrossResidues,
      test(donor, acceptor, distanceSq) {
        if (
          pairs.eligible('HydrogenBond', donor, acceptor) &&
          judge.within('distance', distanceSq, distanceMax) &&
          judge.holds(
            'not two waters',
            limits.water || (atomTypes[donor] & atomTypes[acceptor] & AtomType.Water) === 0,
          ) &&
          pairs.inSomeConformer(donor, acceptor, hasGeometry)
        ) {
          contacts.add(type, donor, acceptor, distanceSq);
        }
      },
    });

  const { donors, acceptors } = scene.memo(roles, roles);
  scan(donors[0], acceptors[0], limits.distanceMax);
  scan(donors[0], acceptors[1], limits.sulfurDistanceMax);
  scan(donors[1], scene.atomsWith(AtomType.HbondAcceptor), limits.sulfurDistanceMax);
}

export function findWeakHydrogenBonds(
  run: ContactRun<unknown>,
  pairs: Pairs,
  limits: ParameterValues<typeof WEAK_HYDROGEN_BOND>,
): void {
  const { scene, contacts } = run;
  const type = contacts.type('WeakHydrogenBond');
  const hasGeometry = hydrogenBondGeometry(run, pairs, limits);
  run.scan({
    types: ['WeakHydrogenBond'],
    first: { name: 'weak hydrogen-bond donor', sites: scene.atomsWith(AtomType.WeakHbondDonor) },
    second: { name: 'hydrogen-bond acceptor', sites: scene.atomsWith(AtomType.HbondAcceptor) },
    distanceMax: limits.distanceMax,
    acrossResidues: pairs.acrossResidues,
    test(donor, acceptor, distanceSq) {
      if (
        pairs.admits('WeakHydrogenBond', donor, acceptor, distanceSq, limits.distanceMax) &&
        pairs.inSomeConformer(donor, acceptor, hasGeometry)
      ) {
        contacts.add(type, donor, acceptor, distanceSq);
      }
    },
  });
}
